package repomap.symdb.preprocessor;

import java.util.List;

/**
 * One logical line that starts with {@code #}.
 *
 * @param first the index of its {@code #} among the file's lexemes
 * @param end the index of the first lexeme after it
 * @param name such as {@code ifdef}; empty for a lone {@code #}
 * @param operands what follows the name, without comments
 */
public record Directive(int first, int end, String name, List<Lexeme> operands) {
  boolean opensGroup() {
    return name.equals("if") || name.equals("ifdef") || name.equals("ifndef");
  }

  boolean continuesGroup() {
    return name.startsWith("elif") || name.equals("else");
  }

  boolean closesGroup() {
    return name.equals("endif");
  }
}
