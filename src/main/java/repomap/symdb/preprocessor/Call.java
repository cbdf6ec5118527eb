package repomap.symdb.preprocessor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A macro's name and the arguments that follow it.
 *
 * @param written every token taken, from the name to the closing parenthesis
 * @param omitsVariadic whether the variable arguments are absent, and not merely empty
 */
record Call(
    Macro macro,
    List<Token> written,
    List<List<Token>> arguments,
    boolean omitsVariadic,
    boolean isWellFormed) {

  /** For a function-like macro, the next token of the input must be the opening parenthesis. */
  static Call read(Macro macro, Token name, Supplier<@Nullable Token> input) {
    List<Token> written = new ArrayList<>(List.of(name));
    List<List<Token>> arguments = new ArrayList<>();
    List<String> parameters = macro.parameters();
    if (parameters == null) {
      return new Call(macro, written, arguments, false, true);
    }
    int depth = 0;
    for (Token token = input.get(); token != null; token = input.get()) {
      written.add(token);
      depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
      boolean takesRest = macro.variadic() && arguments.size() == parameters.size();
      if (depth == 0) {
        return closed(macro, parameters.size(), written, arguments);
      } else if (arguments.isEmpty() || (depth == 1 && token.is(",") && !takesRest)) {
        arguments.add(new ArrayList<>());
      } else {
        arguments.get(arguments.size() - 1).add(token);
      }
    }
    return new Call(macro, written, arguments, false, false);
  }

  private static Call closed(
      Macro macro, int expected, List<Token> written, List<List<Token>> arguments) {
    boolean isEmpty = arguments.size() == 1 && arguments.get(0).isEmpty();
    if (isEmpty && (expected == 0 || (expected == 1 && macro.variadic()))) {
      arguments.clear();
    }
    boolean omitsVariadic = macro.variadic() && arguments.size() == expected - 1;
    if (omitsVariadic) {
      arguments.add(List.of());
    }
    return new Call(macro, written, arguments, omitsVariadic, arguments.size() == expected);
  }

  /** A token of the macro's body, which counts as standing where the call ends. */
  Token bodyToken(Lexeme lexeme) {
    int line = written.get(written.size() - 1).line();
    return new Token(lexeme, lexeme.spaced(), false, false, line);
  }

  boolean isSystem() {
    return macro.system() || written.get(0).system();
  }
}
