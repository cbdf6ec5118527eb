package repomap.languages.c;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import repomap.model.Space;

/**
 * The text that the parser is given: the file's code at its own offsets, without comments,
 * directives or attributes, and then with whatever repairs its macros call for.
 */
final class Mask {
  /** The tokens of the text before any repair. */
  final Tokens tokens;

  final byte[] text;

  /** The names that stand for a type among a macro's arguments, by offset. */
  final Map<Integer, Space> typeArguments = new HashMap<>();

  /** For a body whose head is masked, by the offset of its brace: the token of its name. */
  final Map<Integer, Integer> heads = new HashMap<>();

  private final List<Fragment> fragments;

  /** {@code code} must be paired. What is hidden but has uses is added to {@code fragments}. */
  Mask(Tokens code, boolean cpp, List<Fragment> fragments) {
    this.fragments = fragments;
    tokens = new Tokens(code.text, code.size());
    text = new byte[code.size() == 0 ? 0 : code.end(code.size() - 1)];
    Arrays.fill(text, (byte) ' ');
    for (int i = 0; i < code.size(); ) {
      int next = skip(code, i, cpp);
      if (next == i) {
        int start = code.start(i);
        tokens.add(code.is(i, Token.TYPEOF) ? Token.NAME : code.kind(i), start, code.end(i));
        System.arraycopy(code.text, start, text, start, code.end(i) - start);
      }
      i = Math.max(next, i + 1);
    }
  }

  /** The index after what starts here, if the parser is better off without it. */
  private int skip(Tokens code, int i, boolean cpp) {
    return switch (code.kind(i)) {
      case NOISE -> i + 1;
      case ATTRIBUTE -> skipAttribute(code, i);
      case OPEN_BRACKET ->
          code.is(i + 1, Token.OPEN_BRACKET) && code.after(i + 1) + 1 == code.after(i)
              ? code.after(i)
              : i;
      case OPEN_PAREN -> code.is(i - 1, Token.TYPEOF) ? hide(code, i, code.after(i), false) : i;
      case NAME -> {
        boolean beforeCondition = code.is(i - 1, "if") && code.is(i + 1, Token.OPEN_PAREN);
        boolean annotation =
            beforeCondition || isSparseQualifier(code, i) || qualifiesCast(code, i);
        int next = annotation ? hide(code, i, i + 1, false) : skipText(code, i);
        yield next == i && cpp ? skipCpp(code, i) : next;
      }
      default -> cpp ? skipCpp(code, i) : i;
    };
  }

  /** Whether it is the {@code FAR} of {@code (struct state FAR *)}. */
  private static boolean qualifiesCast(Tokens code, int i) {
    return code.is(i + 1, Token.STAR)
        && code.is(i + 2, Token.CLOSE_PAREN)
        && (code.is(i - 1, Token.NAME) || code.is(i - 1, Token.PRIMITIVE))
        && Spelling.doubt(code.text(i)) == Spelling.ANNOTATION;
  }

  /** The kernel's qualifiers of pointers, which also stand in casts. */
  private static boolean isSparseQualifier(Tokens code, int i) {
    return code.text[code.start(i)] == '_'
        && (code.is(i, "__force")
            || code.is(i, "__user")
            || code.is(i, "__iomem")
            || code.is(i, "__rcu")
            || code.is(i, "__percpu"));
  }

  /** Skips what the C++ grammar stumbles over, and what no fact depends on. */
  private int skipCpp(Tokens code, int i) {
    Token next = code.kind(i + 1);
    return switch (code.kind(i)) {
      case NAME -> {
        if (next == Token.SCOPE && code.is(i + 2, Token.STAR) && !code.is(i - 1, Token.SCOPE)) {
          yield hide(code, i, i + 2, false);
        }
        yield next == Token.NAME && code.is(i, "emit") ? i + 1 : i;
      }
      case DOT, ARROW -> next == Token.STAR ? i + 1 : i;
      case STAR -> {
        boolean array = next == Token.OPEN_BRACKET && !code.is(i + 2, Token.CLOSE_BRACKET);
        yield (array || next == Token.ASSIGN) && !code.is(i - 1, Token.OPERATOR) ? i + 1 : i;
      }
      case KEYWORD -> isConstraint(code, i) ? hide(code, i, afterConstraint(code, i), false) : i;
      default -> i;
    };
  }

  private static boolean isConstraint(Tokens code, int i) {
    Token before = code.kind(i - 1);
    return code.is(i, "requires")
        && (before == Token.GREATER || before == Token.CLOSE_PAREN || before.isWord());
  }

  private static int afterConstraint(Tokens code, int keyword) {
    int i = keyword;
    do {
      i += code.is(i, "|") ? 2 : 1;
      if (code.is(i, "requires")) {
        i = code.is(i + 1, Token.OPEN_PAREN) ? code.after(i + 1) : i + 1;
      }
      for (boolean more = true; more; i += more ? 1 : 0) {
        i = code.after(i);
        i = code.is(i, Token.LESS) ? Math.max(i, code.afterAngles(i)) : i;
        more = code.is(i, Token.SCOPE);
      }
    } while (code.is(i, "&&") || code.is(i, "|"));
    return Math.min(i, code.size());
  }

  private int skipAttribute(Tokens code, int keyword) {
    int open = keyword + 1;
    while (open < keyword + 3 && code.kind(open).isWord()) {
      open++;
    }
    if (!code.is(open, Token.OPEN_PAREN)) {
      return keyword;
    }
    boolean hasOwnWords = code.is(open + 1, Token.OPEN_PAREN) || code.is(keyword, "__declspec");
    return hasOwnWords ? code.after(open) : hide(code, open, code.after(open), false);
  }

  /** Skips a macro that is joined to a string, as in {@code "%" PRIu64}. */
  private int skipText(Tokens code, int name) {
    int end = code.is(name + 1, Token.OPEN_PAREN) ? code.after(name + 1) : name + 1;
    int last = tokens.size() - 1;
    boolean joined =
        code.is(end, Token.STRING)
            || (code.is(end, Token.NAME) && code.is(end + 1, Token.STRING))
            || (tokens.is(last, Token.STRING)
                && !tokens.is(last - 1, "extern")
                && !tokens.is(last - 1, Token.OPERATOR));
    return joined ? hide(code, name, end, true) : name;
  }

  private int hide(Tokens source, int from, int to, boolean runs) {
    fragments.add(new Fragment(source, from, to, runs));
    return to;
  }

  /** Blanks an annotation; its names are still uses. */
  void hide(int from, int to) {
    erase(from, hide(tokens, from, to, false));
  }

  /** Blanks code; its names are still uses, and its calls calls. */
  void hideCode(int from, int to) {
    erase(from, hide(tokens, from, to, true));
  }

  /** Blanks tokens for good. */
  void erase(int from, int to) {
    if (from < to && from < tokens.size()) {
      Arrays.fill(text, tokens.start(from), Math.min(text.length, tokens.end(to - 1)), (byte) ' ');
    }
  }

  /** Puts one character in place of a token. */
  void replace(int token, char replacement) {
    replace(token, String.valueOf(replacement));
  }

  /** Puts an ASCII word in place of a token that is no shorter. */
  void replace(int token, String word) {
    erase(token, token + 1);
    for (int i = 0; i < word.length(); i++) {
      text[tokens.start(token) + i] = (byte) word.charAt(i);
    }
  }
}
