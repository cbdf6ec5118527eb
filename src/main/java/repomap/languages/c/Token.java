package repomap.languages.c;

/** The sorts of token that the passes before the parse tell apart. */
enum Token {
  NAME,
  /** A keyword that names a type, such as {@code int}. */
  PRIMITIVE,
  /** {@code struct}, {@code union}, {@code enum} or {@code class}. */
  TAG,
  QUALIFIER,
  /** A keyword that starts a declaration and is no part of its type, such as {@code static}. */
  SPECIFIER,
  TYPEDEF,
  /** A keyword that, with the parentheses after it, says nothing that the map needs. */
  ATTRIBUTE,
  /** Such a keyword without parentheses. */
  NOISE,
  TYPEOF,
  DECLTYPE,
  /** {@code else} or {@code do}, after which a statement starts. */
  ELSE,
  TEMPLATE,
  NAMESPACE,
  ACCESS,
  OPERATOR,
  /** A keyword that may follow a parameter list, such as {@code noexcept}. */
  TRAILER,
  /** Any other keyword. */
  KEYWORD,
  NUMBER,
  STRING,
  CHARACTER,
  OPEN_PAREN,
  CLOSE_PAREN,
  OPEN_BRACKET,
  CLOSE_BRACKET,
  OPEN_BRACE,
  CLOSE_BRACE,
  SEMICOLON,
  COMMA,
  COLON,
  /** {@code ::} */
  SCOPE,
  DOT,
  ARROW,
  ELLIPSIS,
  ASSIGN,
  STAR,
  /** {@code &} or {@code &&}. */
  AMPERSAND,
  /** {@code +} or {@code -}. */
  SIGN,
  LESS,
  GREATER,
  TILDE,
  QUESTION,
  /** {@code #} or {@code ##} that does not start a directive. */
  HASH,
  /** The {@code #} that starts a directive. */
  DIRECTIVE,
  OTHER,
  /** The end of a directive or of the text, and whatever lies outside a list of tokens. */
  END;

  boolean isWord() {
    return compareTo(KEYWORD) <= 0;
  }

  boolean opens() {
    return this == OPEN_PAREN || this == OPEN_BRACKET || this == OPEN_BRACE;
  }

  boolean closes() {
    return this == CLOSE_PAREN || this == CLOSE_BRACKET || this == CLOSE_BRACE;
  }

  /** Whether only a type can start with it. */
  boolean startsType() {
    return this == PRIMITIVE || this == TAG || this == QUALIFIER;
  }

  boolean isPointer() {
    return this == STAR || this == AMPERSAND;
  }

  boolean isLiteral() {
    return this == NUMBER || this == STRING || this == CHARACTER;
  }
}
