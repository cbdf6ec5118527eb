package repomap.symdb.preprocessor;

/**
 * A lexeme on its way through macro expansion.
 *
 * @param painted whether it named a macro inside that macro's own expansion, and so never expands
 * @param system whether it has come out of a system macro
 * @param line what {@code __LINE__} gives here
 */
record Token(Lexeme lexeme, boolean spaced, boolean painted, boolean system, int line) {
  static Token of(Lexeme lexeme) {
    return new Token(lexeme, lexeme.spaced(), false, false, lexeme.line());
  }

  String text() {
    return lexeme.text();
  }

  boolean is(String spelling) {
    return lexeme.is(spelling);
  }

  Token withSpace(boolean space) {
    return space == spaced ? this : new Token(lexeme, space, painted, system, line);
  }

  Token paint() {
    return new Token(lexeme, spaced, true, system, line);
  }

  Token fromSystem() {
    return system ? this : new Token(lexeme, spaced, painted, true, line);
  }

  /** Another token in this one's place. */
  Token replacedBy(Lexeme other) {
    return new Token(other, spaced, false, system, line);
  }
}
