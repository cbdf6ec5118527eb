package repomap.symdb.preprocessor;

/** The lexical kinds. The database stores a kind's ordinal, so new ones go at the end. */
public enum TokenKind {
  OTHER,
  IDENTIFIER,
  KEYWORD,
  NUMBER,
  CHARACTER,
  STRING,
  PUNCTUATOR,
  HEADER_NAME,
  COMMENT
}
