package repomap.languages.c;

import java.util.function.Predicate;

/**
 * Guesses whether a preprocessor condition holds in a usual build on Linux. The guess runs from
 * {@link #NEVER} through {@link #UNSURE} to its opposite, so that negation changes the sign.
 */
final class Condition {
  static final int NEVER = -2;
  static final int UNLIKELY = -1;
  static final int UNSURE = 0;
  static final int LIKELY = 1;
  static final int ALWAYS = 2;
  private static final int MAX_DEPTH = 50;

  private final Tokens tokens;
  private final Predicate<String> definedHere;
  private final int end;
  private int at;

  private Condition(Tokens tokens, int from, int end, Predicate<String> definedHere) {
    this.tokens = tokens;
    this.definedHere = definedHere;
    this.end = end;
    this.at = from;
  }

  /** Of the directive whose keyword is the token {@code word}. */
  static int of(Tokens tokens, int word, int end, Predicate<String> definedHere) {
    Condition condition = new Condition(tokens, word + 1, end, definedHere);
    String keyword = tokens.text(word);
    if (word + 1 >= end || keyword.equals("else")) {
      return ALWAYS;
    }
    if (keyword.endsWith("def")) {
      return (keyword.endsWith("ndef") ? -1 : 1) * condition.defined(word + 1);
    }
    return condition.either(0);
  }

  private int either(int depth) {
    int guess = both(depth);
    while (at < end && tokens.is(at, "|")) {
      at += tokens.is(at + 1, "|") ? 2 : 1;
      guess = Math.max(guess, both(depth));
    }
    return guess;
  }

  private int both(int depth) {
    int guess = term(depth);
    while (at < end && tokens.is(at, "&&")) {
      at++;
      guess = Math.min(guess, term(depth));
    }
    return guess;
  }

  private int term(int depth) {
    int sign = 1;
    for (; at < end && tokens.is(at, "!"); at++) {
      sign = -sign;
    }
    int from = at;
    int guess = UNSURE;
    if (tokens.is(at, "defined")) {
      boolean parenthesized = tokens.is(at + 1, Token.OPEN_PAREN);
      guess = defined(at + (parenthesized ? 2 : 1));
      at += parenthesized ? 4 : 2;
    } else if (tokens.is(at, Token.OPEN_PAREN) && depth < MAX_DEPTH) {
      at++;
      guess = either(depth + 1);
      at++;
    } else if (at < end && tokens.is(at, Token.NAME)) {
      guess = Platforms.isForeignMacro(tokens.text(at++)) ? NEVER : UNSURE;
    }
    // A comparison of another platform's version fails, whichever way it goes.
    return skipRest() && guess != NEVER ? Comparisons.guess(tokens, from, at) : sign * guess;
  }

  private boolean skipRest() {
    int from = at;
    for (int open = 0; at < end; at++) {
      boolean closes = tokens.is(at, Token.CLOSE_PAREN);
      if (open == 0 && (closes || tokens.is(at, "&&") || tokens.is(at, "|"))) {
        break;
      }
      open += closes ? -1 : tokens.is(at, Token.OPEN_PAREN) ? 1 : 0;
    }
    return at > from;
  }

  private int defined(int token) {
    if (token >= end) {
      return UNSURE;
    }
    String name = tokens.text(token);
    if (definedHere.test(name) || name.equals("__cplusplus")) {
      return UNSURE;
    }
    if (Spelling.isGuard(name)) {
      return UNLIKELY;
    }
    if (Platforms.isForeignMacro(name)) {
      return NEVER;
    }
    return CLibrary.definesMacro(name) ? ALWAYS : Platforms.isFeature(name) ? LIKELY : UNLIKELY;
  }
}
