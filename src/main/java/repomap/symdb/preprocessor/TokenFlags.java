package repomap.symdb.preprocessor;

/**
 * The bits of a token's {@code flag} in the database. The lowest eight are its {@link TokenKind}.
 */
public final class TokenFlags {
  /** In a macro's result: white space comes before it. */
  public static final int SPACED = 1 << 8;

  /** Part of a preprocessor directive. */
  public static final int DIRECTIVE = 1 << 9;

  /** Reaches the compiler as it is written. */
  public static final int COMMON = 1 << 16;

  /** A comment, a directive or skipped code. */
  public static final int ERASED = 1 << 17;

  /** The name or an argument of a macro use. */
  public static final int EXPANDED = 1 << 18;

  /** Part of a macro's result. */
  public static final int MACRO = 1 << 19;

  /** Part of a system macro's use or result. */
  public static final int SYSTEM = 1 << 20;

  private static final int KIND = 0xff;

  private TokenFlags() {}

  public static TokenKind kind(int flags) {
    TokenKind[] kinds = TokenKind.values();
    return (flags & KIND) < kinds.length ? kinds[flags & KIND] : TokenKind.OTHER;
  }
}
