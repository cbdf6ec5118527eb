package repomap.languages.c;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Splits C or C++ text into tokens, one at a time, and notes where its comments are. */
final class Lexer {
  private static final int MAX_RAW_DELIMITER = 16;
  private static final boolean[] IN_WORD = new boolean[256];

  static {
    for (int c = 0; c < IN_WORD.length; c++) {
      IN_WORD[c] = c >= 0x80 || c == '_' || c == '$' || Character.isLetterOrDigit(c);
    }
  }

  /** A head that a semicolon ends was a forward declaration; a block ends with {@code @end}. */
  private enum ObjectiveC {
    OUTSIDE,
    HEAD,
    BLOCK
  }

  private final byte[] text;
  private final DocComments comments;
  private boolean atLineStart = true;
  private boolean inDirective;
  private ObjectiveC objectiveC = ObjectiveC.OUTSIDE;
  private int start;
  private int at;

  Lexer(byte[] text, DocComments comments) {
    this.text = text;
    this.comments = comments;
  }

  int start() {
    return start;
  }

  int end() {
    return at;
  }

  /** The next token. A directive ends with {@link Token#END}, as does the text. */
  Token next() {
    Token token = read();
    while (token != Token.END && !inDirective && isObjectiveC(token)) {
      token = read();
    }
    return token;
  }

  /** A header may be Objective-C's, whose declarations would be misread as C. */
  private boolean isObjectiveC(Token token) {
    if (text[start] == '@' && IN_WORD[peek(0)]) {
      word();
      String keyword = new String(text, start, at - start, StandardCharsets.ISO_8859_1);
      boolean inside = objectiveC != ObjectiveC.OUTSIDE;
      objectiveC =
          switch (keyword) {
            case "@interface", "@implementation" -> ObjectiveC.BLOCK;
            case "@protocol", "@class", "@import" -> inside ? objectiveC : ObjectiveC.HEAD;
            case "@end" -> ObjectiveC.OUTSIDE;
            default -> inside ? ObjectiveC.BLOCK : ObjectiveC.OUTSIDE;
          };
      return true;
    }
    if (objectiveC == ObjectiveC.HEAD && token == Token.SEMICOLON) {
      objectiveC = ObjectiveC.OUTSIDE;
      return true;
    }
    if (objectiveC == ObjectiveC.HEAD && token == Token.SIGN) {
      objectiveC = ObjectiveC.BLOCK;
    }
    return objectiveC != ObjectiveC.OUTSIDE;
  }

  private Token read() {
    skipSpace();
    start = at;
    if (at == text.length || text[at] == '\n') {
      inDirective = false;
      return Token.END;
    }
    boolean first = atLineStart;
    atLineStart = false;
    int c = text[at++] & 0xff;
    if (isDigit(c) || (c == '.' && isDigit(peek(0)))) {
      return number();
    }
    if (IN_WORD[c]) {
      return word();
    }
    if (c == '#' && first) {
      inDirective = true;
      return Token.DIRECTIVE;
    }
    return c == '"' || c == '\'' ? quoted(c) : punctuation(c);
  }

  /** Reads {@code <path>} as one token if it comes next: it may hold {@code //} or a quote. */
  boolean takeAngledPath() {
    skipSpace();
    int length = 1;
    while (peek(0) == '<' && peek(length) != '>' && peek(length) != '\n') {
      length++;
    }
    if (peek(0) != '<' || peek(length) != '>') {
      return false;
    }
    start = at;
    at += length + 1;
    return true;
  }

  private void skipSpace() {
    while (at < text.length) {
      byte c = text[at];
      if (c == '\n') {
        if (inDirective) {
          return;
        }
        atLineStart = true;
        at++;
      } else if (c >= 0 && c <= ' ') {
        at++;
      } else if (c == '\\' && splice() > 0) {
        at += splice();
      } else if (c == '/' && (peek(1) == '/' || peek(1) == '*')) {
        comment();
      } else {
        return;
      }
    }
  }

  /** The length of the backslash, blanks and line end that stand here, or 0. */
  private int splice() {
    int length = 1;
    while (peek(length) == ' ' || peek(length) == '\t') {
      length++;
    }
    return at + length < text.length && peek(length) == '\n' ? length + 1 : 0;
  }

  private void comment() {
    int from = at;
    if (peek(1) == '/') {
      while (at < text.length && (text[at] != '\n' || text[at - 1] == '\\')) {
        at++;
      }
    } else {
      at += 3;
      while (at < text.length && (text[at] != '/' || text[at - 1] != '*')) {
        at++;
      }
      at = Math.min(at + 1, text.length);
    }
    if (atLineStart) {
      comments.add(from, at);
    }
  }

  private Token number() {
    while (IN_WORD[peek(0)]
        || peek(0) == '.'
        || (peek(0) == '\'' && IN_WORD[peek(1)])
        || ((peek(0) == '+' || peek(0) == '-') && "eEpP".indexOf(text[at - 1]) >= 0)) {
      at++;
    }
    return Token.NUMBER;
  }

  private Token word() {
    while (at < text.length && IN_WORD[text[at] & 0xff]) {
      at++;
    }
    int quote = peek(0);
    if ((quote == '"' || quote == '\'') && isLiteralPrefix()) {
      at++;
      return quote == '"' && text[at - 2] == 'R' ? raw() : quoted(quote);
    }
    return Keywords.classify(text, start, at, true);
  }

  private boolean isLiteralPrefix() {
    int length = at - start - (text[at - 1] == 'R' ? 1 : 0);
    return length == 0
        || (length == 1 && "LuU".indexOf(text[start]) >= 0)
        || (length == 2 && text[start] == 'u' && text[start + 1] == '8');
  }

  /** A literal that is not closed ends with its line, as prose under {@code #if 0} needs. */
  private Token quoted(int quote) {
    while (peek(0) != quote && peek(0) != '\n') {
      at = Math.min(text.length, at + (text[at] == '\\' ? 2 : 1));
    }
    at += peek(0) == quote ? 1 : 0;
    if (peek(0) == '_' || (peek(0) >= 'a' && peek(0) <= 'z')) {
      while (IN_WORD[peek(0)]) {
        at++;
      }
    }
    return quote == '"' ? Token.STRING : Token.CHARACTER;
  }

  private Token raw() {
    int length = 0;
    while (length <= MAX_RAW_DELIMITER && peek(length) != '(' && peek(length) != '"') {
      length++;
    }
    if (peek(length) != '(') {
      return quoted('"');
    }
    int delimiter = at;
    for (at += length + 1; at < text.length; at++) {
      if (text[at] == ')'
          && peek(length + 1) == '"'
          && Arrays.equals(text, at + 1, at + 1 + length, text, delimiter, delimiter + length)) {
        at += length + 2;
        break;
      }
    }
    return Token.STRING;
  }

  private Token punctuation(int c) {
    if ("=!<+-*/%&|^".indexOf(c) >= 0 && take('=')) {
      return Token.OTHER;
    }
    return switch (c) {
      case '(' -> Token.OPEN_PAREN;
      case ')' -> Token.CLOSE_PAREN;
      case '[' -> Token.OPEN_BRACKET;
      case ']' -> Token.CLOSE_BRACKET;
      case '{' -> Token.OPEN_BRACE;
      case '}' -> Token.CLOSE_BRACE;
      case ';' -> Token.SEMICOLON;
      case ',' -> Token.COMMA;
      case '=' -> Token.ASSIGN;
      case '*' -> Token.STAR;
      case '~' -> Token.TILDE;
      case '?' -> Token.QUESTION;
      case '>' -> Token.GREATER;
      case ':' -> take(':') ? Token.SCOPE : Token.COLON;
      case '<' -> take('<') ? Token.OTHER : Token.LESS;
      case '+' -> take('+') ? Token.OTHER : Token.SIGN;
      case '-' -> take('>') ? Token.ARROW : take('-') ? Token.OTHER : Token.SIGN;
      case '.' -> peek(1) == '.' && take('.') && take('.') ? Token.ELLIPSIS : Token.DOT;
      case '&', '#' -> {
        take(c);
        yield c == '&' ? Token.AMPERSAND : Token.HASH;
      }
      default -> Token.OTHER;
    };
  }

  private boolean take(int c) {
    boolean found = peek(0) == c;
    at += found ? 1 : 0;
    return found;
  }

  /** The byte this far ahead; past the end, a line end. */
  private int peek(int ahead) {
    return at + ahead < text.length ? text[at + ahead] & 0xff : '\n';
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }
}
