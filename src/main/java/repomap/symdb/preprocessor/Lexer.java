package repomap.symdb.preprocessor;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Splits UTF-8 source into preprocessing tokens and comments. C and C++ split alike, so that a
 * header has one list of tokens whoever reads it; a literal's user-defined suffix is thus a token
 * of its own.
 */
public final class Lexer {
  private static final int END = -1;
  private static final int MAX_RAW_DELIMITER = 16;
  private static final Pattern SPLICE = Pattern.compile("\\\\[ \\t]*(\\r\\n|\\r|\\n)");
  private static final Set<String> ENCODING_PREFIXES = Set.of("L", "u", "U", "u8");
  private static final Set<String> RAW_PREFIXES = Set.of("R", "LR", "uR", "UR", "u8R");
  private static final Set<String> INCLUDES = Set.of("include", "include_next", "import", "embed");
  private static final String PUNCTUATION = "{}[]()#;:?.,+-*/%^&|~!=<>";

  /** Longest first. */
  private static final List<String> OPERATORS =
      List.of(
          ("%:%: ... <<= >>= ->* <=> ## :: .* -> ++ -- << >> <= >= == != && || += -= *= /= %= &= |= ^="
                  + " <: :> <% %> %:")
              .split(" "));

  private final byte[] text;
  private final boolean cpp;
  private final List<Lexeme> lexemes = new ArrayList<>();

  /** Just past the last byte taken; a splice that follows belongs to the next token. */
  private int position;

  private int line = 1;
  private int lineCountedTo;

  private Lexer(byte[] text, boolean cpp) {
    this.text = text;
    this.cpp = cpp;
  }

  /** {@code cpp} decides only which identifiers are keywords. */
  public static List<Lexeme> lex(byte[] text, boolean cpp) {
    return new Lexer(text, cpp).all();
  }

  static List<Lexeme> lex(String text, boolean cpp) {
    return lex(text.getBytes(StandardCharsets.UTF_8), cpp);
  }

  private List<Lexeme> all() {
    position = byteAt(0) == 0xef && byteAt(1) == 0xbb && byteAt(2) == 0xbf ? 3 : 0;
    boolean spaced = false;
    boolean startsLine = true;
    for (int c = peek(0); c != END; c = peek(0)) {
      if (c <= ' ') {
        spaced = true;
        startsLine |= isNewline(c);
        take();
        continue;
      }
      int start = skipSplices(position);
      TokenKind kind = scan(c, start, startsLine);
      String spelling = spelling(start);
      boolean keyword = kind == TokenKind.IDENTIFIER && Keywords.contains(spelling, cpp);
      lexemes.add(
          new Lexeme(
              keyword ? TokenKind.KEYWORD : kind,
              spelling,
              start,
              position - start,
              lineOf(start),
              spaced,
              startsLine));
      spaced = kind == TokenKind.COMMENT;
      startsLine &= kind == TokenKind.COMMENT;
    }
    return lexemes;
  }

  private TokenKind scan(int c, int start, boolean startsLine) {
    if (c == '/' && (peek(1) == '/' || peek(1) == '*')) {
      return comment();
    } else if (isDigit(c) || (c == '.' && isDigit(peek(1)))) {
      return number();
    } else if (isWordCharacter(c) || startsUniversalName()) {
      return word(start);
    } else if (!startsLine && (c == '<' || c == '"') && followsInclude()) {
      take();
      return upTo(c == '<' ? '>' : '"', false) ? TokenKind.HEADER_NAME : TokenKind.OTHER;
    } else if (c == '"' || c == '\'') {
      return quoted();
    }
    return punctuator(c);
  }

  private TokenKind comment() {
    take();
    if (take() == '/') {
      while (peek(0) != END && !isNewline(peek(0))) {
        take();
      }
      return TokenKind.COMMENT;
    }
    int c = take();
    while (c != END && !(c == '*' && peek(0) == '/')) {
      c = take();
    }
    take();
    return TokenKind.COMMENT;
  }

  private TokenKind number() {
    int last = take();
    while (isWordCharacter(peek(0))
        || peek(0) == '.'
        || (peek(0) == '\'' && isWordCharacter(peek(1)))
        || ((peek(0) == '+' || peek(0) == '-') && "eEpP".indexOf(last) >= 0)) {
      last = take();
    }
    return TokenKind.NUMBER;
  }

  private TokenKind word(int start) {
    while (isWordCharacter(peek(0)) || startsUniversalName()) {
      take();
    }
    if (peek(0) == '"' && RAW_PREFIXES.contains(spelling(start)) && rawString()) {
      return TokenKind.STRING;
    }
    boolean quoteFollows = peek(0) == '"' || peek(0) == '\'';
    return quoteFollows && ENCODING_PREFIXES.contains(spelling(start))
        ? quoted()
        : TokenKind.IDENTIFIER;
  }

  /** As in Clang, a quote that is never closed makes one token of the rest of its line. */
  private TokenKind quoted() {
    int quote = take();
    if (!upTo(quote, true)) {
      return TokenKind.OTHER;
    }
    return quote == '"' ? TokenKind.STRING : TokenKind.CHARACTER;
  }

  private boolean upTo(int closer, boolean escapes) {
    while (peek(0) != END && !isNewline(peek(0))) {
      int c = take();
      if (c == closer) {
        return true;
      } else if (escapes && c == '\\' && !isNewline(peek(0))) {
        take();
      }
    }
    return false;
  }

  private boolean rawString() {
    int first = skipSplices(position) + 1;
    int open = first;
    while (open - first < MAX_RAW_DELIMITER && byteAt(open) > ' ' && byteAt(open) != '(') {
      open++;
    }
    if (byteAt(open) != '(') {
      return false;
    }
    int delimiter = open - first;
    int close = open;
    while (close < text.length && !closesRawString(close, first, delimiter)) {
      close++;
    }
    position = Math.min(close + delimiter + 2, text.length);
    return true;
  }

  private boolean closesRawString(int at, int first, int delimiter) {
    boolean closes = text[at] == ')' && byteAt(at + delimiter + 1) == '"';
    for (int i = 0; closes && i < delimiter; i++) {
      closes = text[at + 1 + i] == text[first + i];
    }
    return closes;
  }

  private TokenKind punctuator(int c) {
    int length = 1;
    boolean opensTemplate = looksAt("<::") && peek(3) != ':' && peek(3) != '>';
    if (PUNCTUATION.indexOf(peek(1)) >= 0 && !opensTemplate) {
      length = OPERATORS.stream().filter(this::looksAt).findFirst().orElse("?").length();
    }
    for (int i = 0; i < length; i++) {
      take();
    }
    return PUNCTUATION.indexOf(c) >= 0 ? TokenKind.PUNCTUATOR : TokenKind.OTHER;
  }

  private boolean followsInclude() {
    int size = lexemes.size();
    return size >= 2
        && lexemes.get(size - 2).startsLine()
        && lexemes.get(size - 2).isHash()
        && INCLUDES.contains(lexemes.get(size - 1).text());
  }

  private boolean startsUniversalName() {
    return peek(0) == '\\' && (peek(1) == 'u' || peek(1) == 'U');
  }

  private boolean looksAt(String expected) {
    for (int i = 0; i < expected.length(); i++) {
      if (peek(i) != expected.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private int peek(int ahead) {
    int at = skipSplices(position);
    for (int i = 0; i < ahead; i++) {
      at = skipSplices(at + 1);
    }
    return byteAt(at);
  }

  private int take() {
    int at = skipSplices(position);
    position = Math.min(at + 1, text.length);
    return byteAt(at);
  }

  private int skipSplices(int from) {
    int at = from;
    while (byteAt(at) == '\\') {
      int next = at + 1;
      while (byteAt(next) == ' ' || byteAt(next) == '\t') {
        next++;
      }
      if (!isNewline(byteAt(next))) {
        break;
      }
      at = byteAt(next) == '\r' && byteAt(next + 1) == '\n' ? next + 2 : next + 1;
    }
    return at;
  }

  private String spelling(int start) {
    String written = new String(text, start, position - start, StandardCharsets.UTF_8);
    return written.indexOf('\\') < 0 ? written : SPLICE.matcher(written).replaceAll("");
  }

  private int lineOf(int offset) {
    for (; lineCountedTo < offset; lineCountedTo++) {
      int c = text[lineCountedTo];
      line += c == '\n' || (c == '\r' && byteAt(lineCountedTo + 1) != '\n') ? 1 : 0;
    }
    return line;
  }

  private int byteAt(int at) {
    return at < text.length ? text[at] & 0xff : END;
  }

  private static boolean isNewline(int c) {
    return c == '\n' || c == '\r';
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isWordCharacter(int c) {
    return isDigit(c)
        || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z')
        || c == '_'
        || c == '$'
        || c >= 0x80;
  }
}
