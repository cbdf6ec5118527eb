package repomap.symdb.preprocessor;

import java.io.Serializable;
import java.util.Map;

/**
 * What the preprocessor did with one of the user's files, over all its readings in one unit.
 *
 * @param taken by a branch's start offset, in how many readings it was not skipped
 * @param uses in how many readings each use gave that result
 */
public record Preprocessed(int readings, Map<Integer, Integer> taken, Map<MacroUse, Integer> uses)
    implements Serializable {}
