package repomap.symdb.preprocessor;

import java.io.Serializable;
import java.util.List;

/**
 * A macro use that stands in no other, with one of its results.
 *
 * @param start the offset of its name
 * @param end the offset past its last token
 * @param tokenCount how many tokens the result replaces
 * @param definitionFile empty for a macro of the compiler or the command line
 */
public record MacroUse(
    String name,
    int start,
    int end,
    int tokenCount,
    String definitionFile,
    int definitionLine,
    boolean system,
    List<ResultToken> result)
    implements Serializable {}
