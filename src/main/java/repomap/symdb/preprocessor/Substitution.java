package repomap.symdb.preprocessor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Puts one call's arguments into its macro's body, with {@code #}, {@code ##} and {@code
 * __VA_OPT__}.
 */
final class Substitution {
  /** Stands for an empty argument until the pasting is done. */
  private static final Lexeme PLACEMARKER = Lexeme.madeUp(TokenKind.OTHER, "");

  private final Call call;
  private final Macro macro;
  private final List<Lexeme> body;
  private final UnaryOperator<List<Token>> expander;
  private final Map<Integer, List<Token>> expanded = new HashMap<>();

  Substitution(Call call, UnaryOperator<List<Token>> expander) {
    this.call = call;
    this.macro = call.macro();
    this.body = macro.body();
    this.expander = expander;
  }

  List<Token> result() {
    List<Token> result = withoutPlacemarkers(substitute(0, body.size()));
    if (call.isSystem()) {
      result.replaceAll(Token::fromSystem);
    }
    if (!result.isEmpty()) {
      result.set(0, result.get(0).withSpace(false));
    }
    return result;
  }

  private List<Token> substitute(int from, int to) {
    List<Token> out = new ArrayList<>();
    boolean pastes = false;
    for (int at = from; at < to; ) {
      if (body.get(at).isPaste() && !out.isEmpty()) {
        pastes = true;
        at++;
        continue;
      }
      int end = Math.min(operandEnd(at), to);
      List<Token> operand = operand(at, end, pastes || (end < to && body.get(end).isPaste()));
      if (pastes && isVariadicAfterComma(at)) {
        out.subList(out.size() - (call.omitsVariadic() ? 1 : 0), out.size()).clear();
        out.addAll(operand);
      } else if (pastes) {
        out.addAll(paste(out.remove(out.size() - 1), operand.get(0)));
        out.addAll(operand.subList(1, operand.size()));
      } else {
        out.add(operand.get(0).withSpace(body.get(at).spaced()));
        out.addAll(operand.subList(1, operand.size()));
      }
      pastes = false;
      at = end;
    }
    return out;
  }

  private int operandEnd(int at) {
    if (stringifies(at)) {
      return operandEnd(at + 1);
    }
    int depth = 0;
    for (int i = at + 1; isOptional(at) && i < body.size(); i++) {
      depth += body.get(i).is("(") ? 1 : body.get(i).is(")") ? -1 : 0;
      if (depth == 0) {
        return i + 1;
      }
    }
    return at + 1;
  }

  /** Never empty. An argument beside {@code #} or {@code ##} is taken raw, any other expanded. */
  private List<Token> operand(int at, int end, boolean raw) {
    Token own = call.bodyToken(body.get(at));
    int parameter = macro.parameterIndex(body.get(at));
    List<Token> tokens;
    if (stringifies(at)) {
      tokens = List.of(own.replacedBy(stringify(withoutPlacemarkers(operand(at + 1, end, true)))));
    } else if (isOptional(at)) {
      tokens =
          expanded(call.arguments().size() - 1).isEmpty() ? List.of() : substitute(at + 2, end - 1);
    } else if (parameter >= 0) {
      tokens = raw ? call.arguments().get(parameter) : expanded(parameter);
    } else {
      tokens = List.of(own);
    }
    return tokens.isEmpty() ? List.of(call.bodyToken(PLACEMARKER)) : tokens;
  }

  private List<Token> expanded(int parameter) {
    return expanded.computeIfAbsent(parameter, i -> expander.apply(call.arguments().get(i)));
  }

  private boolean stringifies(int at) {
    return body.get(at).isHash()
        && at + 1 < body.size()
        && (macro.parameterIndex(body.get(at + 1)) >= 0 || isOptional(at + 1));
  }

  private boolean isOptional(int at) {
    return macro.variadic() && body.get(at).is("__VA_OPT__");
  }

  /**
   * GNU's {@code , ## __VA_ARGS__}, which pastes nothing and drops the comma with the arguments.
   */
  private boolean isVariadicAfterComma(int at) {
    return macro.variadic()
        && macro.parameterIndex(body.get(at)) == call.arguments().size() - 1
        && body.get(at - 2).is(",");
  }

  /** Two tokens that make no single one are an error to the compiler, which keeps them apart. */
  private List<Token> paste(Token left, Token right) {
    if (left.text().isEmpty() || right.text().isEmpty()) {
      return List.of(right.text().isEmpty() ? left : right.withSpace(left.spaced()));
    }
    List<Lexeme> joined = Lexer.lex(left.text() + right.text(), false);
    if (joined.size() != 1 || joined.get(0).kind() == TokenKind.COMMENT) {
      return List.of(left, right.withSpace(false));
    }
    Lexeme pasted = Lexeme.madeUp(joined.get(0).kind(), joined.get(0).text());
    return List.of(call.bodyToken(pasted).withSpace(left.spaced()));
  }

  private static Lexeme stringify(List<Token> tokens) {
    StringBuilder text = new StringBuilder();
    for (Token token : tokens) {
      TokenKind kind = token.lexeme().kind();
      boolean isQuoted = kind == TokenKind.STRING || kind == TokenKind.CHARACTER;
      text.append(token.spaced() && !text.isEmpty() ? " " : "");
      text.append(isQuoted ? escape(token.text()) : token.text());
    }
    return Lexeme.madeUp(TokenKind.STRING, "\"" + text + "\"");
  }

  /** Makes text fit to stand between double quotes. */
  static String escape(String text) {
    return text.replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("\r\n?|\n", "\\\\n");
  }

  private static List<Token> withoutPlacemarkers(List<Token> tokens) {
    List<Token> kept = new ArrayList<>(tokens.size());
    boolean spaced = false;
    for (Token token : tokens) {
      spaced |= token.spaced();
      if (!token.text().isEmpty()) {
        kept.add(token.withSpace(spaced));
        spaced = false;
      }
    }
    return kept;
  }
}
