package repomap.ccindex;

import java.io.Serializable;
import java.util.List;

/**
 * What one file declares. Every location is {@code path:line:column}.
 *
 * @param errors the compiler's warnings and errors, each as {@code location: severity: text}
 * @param timeParsing seconds spent in the compiler
 * @param timeTraversing seconds spent reading its tree
 * @param includes the headers read, but not those that system headers include
 */
public record CcIndex(
    List<String> errors,
    double timeParsing,
    double timeTraversing,
    List<Header> includes,
    List<CcSymbol> symbols)
    implements Serializable {

  /** A header; those that the file itself includes have depth 1. */
  public record Header(String file, int depth, String includedAt) implements Serializable {}
}
