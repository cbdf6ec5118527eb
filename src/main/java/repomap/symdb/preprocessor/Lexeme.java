package repomap.symdb.preprocessor;

/**
 * A preprocessing token or a comment, where it is written.
 *
 * @param text without line splices
 * @param offset of its first byte; -1 for one that a macro made up
 * @param length in bytes, line splices included
 * @param spaced whether white space or a comment comes before it
 * @param startsLine whether only white space and comments precede it on its logical line
 */
public record Lexeme(
    TokenKind kind,
    String text,
    int offset,
    int length,
    int line,
    boolean spaced,
    boolean startsLine) {

  static Lexeme madeUp(TokenKind kind, String text) {
    return new Lexeme(kind, text, -1, 0, 0, false, false);
  }

  public int end() {
    return offset + length;
  }

  /** The preprocessor makes no difference between identifiers and keywords. */
  boolean isName() {
    return kind == TokenKind.IDENTIFIER || kind == TokenKind.KEYWORD;
  }

  boolean is(String spelling) {
    return text.equals(spelling);
  }

  boolean isHash() {
    return is("#") || is("%:");
  }

  boolean isPaste() {
    return is("##") || is("%:%:");
  }
}
