package repomap.symdb.preprocessor;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import repomap.clang.InputFile;

/**
 * One {@code #define}.
 *
 * @param parameters null for an object-like macro
 * @param variadic whether the last parameter takes all remaining arguments
 * @param system whether a system header or the compiler defines it; {@code -D} is the user's
 */
record Macro(
    String name,
    @Nullable List<String> parameters,
    boolean variadic,
    List<Lexeme> body,
    InputFile file,
    int line,
    boolean system) {

  /**
   * From what follows {@code #define}; null if that is malformed, as the compiler will have said.
   */
  static @Nullable Macro parse(List<Lexeme> words, InputFile file, boolean system) {
    if (words.isEmpty() || !words.get(0).isName()) {
      return null;
    }
    Lexeme name = words.get(0);
    int line = file.isBuiltIn() ? 0 : name.line();
    if (words.size() == 1 || !words.get(1).is("(") || words.get(1).spaced()) {
      return new Macro(
          name.text(), null, false, words.subList(1, words.size()), file, line, system);
    }
    List<String> parameters = new ArrayList<>();
    for (int i = 2; i < words.size(); i++) {
      Lexeme word = words.get(i);
      if (word.is(")")) {
        List<Lexeme> body = words.subList(i + 1, words.size());
        return new Macro(
            name.text(), parameters, words.get(i - 1).is("..."), body, file, line, system);
      } else if (word.isName()) {
        parameters.add(word.text());
      } else if (word.is("...") && !words.get(i - 1).isName()) {
        parameters.add("__VA_ARGS__");
      }
    }
    return null;
  }

  /** -1 for anything but one of its parameters. */
  int parameterIndex(Lexeme lexeme) {
    return parameters != null && lexeme.isName() ? parameters.indexOf(lexeme.text()) : -1;
  }
}
