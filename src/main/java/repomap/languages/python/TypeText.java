package repomap.languages.python;

import static java.nio.charset.StandardCharsets.UTF_8;

/** A cursor over the text of a type, which may stand in code, in a string or in a comment. */
final class TypeText {
  private final byte[] text;
  private final int end;
  private int at;

  TypeText(byte[] text, int start, int end) {
    this.text = text;
    this.at = start;
    this.end = end;
  }

  /** The offset of what {@link #peek} last saw. */
  int offset() {
    return at;
  }

  /** The next byte past spaces and comments, or 0 at the end. */
  int peek() {
    boolean comment = false;
    for (; at < end; at++) {
      int c = text[at] & 0xff;
      comment = c == '#' || (comment && c != '\n');
      if (!comment && c > ' ' && c != '\\') {
        return c;
      }
    }
    return 0;
  }

  boolean take(char wanted) {
    boolean found = peek() == wanted;
    at += found ? 1 : 0;
    return found;
  }

  boolean atName() {
    int c = peek();
    return isNamePart(c) && (c < '0' || c > '9');
  }

  boolean atString() {
    return peek() == '"' || peek() == '\'';
  }

  String name() {
    int start = at;
    while (at < end && isNamePart(text[at] & 0xff)) {
      at++;
    }
    return new String(text, start, at - start, UTF_8).intern();
  }

  /** Whether the dotted name that starts here is being called. */
  boolean atCall() {
    int after = at;
    while (after < end && (isNamePart(text[after] & 0xff) || text[after] == '.')) {
      after++;
    }
    return after < end && text[after] == '(';
  }

  /** Passes the string that starts here, and returns a cursor over its content. */
  TypeText string() {
    byte quote = text[at];
    int width = at + 2 < end && text[at + 1] == quote && text[at + 2] == quote ? 3 : 1;
    int start = at + width;
    int close = start;
    while (close < end && !closes(close, quote, width)) {
      close += text[close] == '\\' ? 2 : 1;
    }
    at = Math.min(end, close + width);
    return new TypeText(text, start, Math.min(close, end));
  }

  /** Goes on to the comma or the closing bracket that ends the current item. */
  void skipItem() {
    int depth = 0;
    for (int c = peek(); c != 0; c = peek()) {
      boolean closing = c == ')' || c == ']' || c == '}';
      if (depth == 0 && (closing || c == ',')) {
        return;
      }
      if (atString()) {
        string();
      } else {
        depth += closing ? -1 : c == '(' || c == '[' || c == '{' ? 1 : 0;
        at++;
      }
    }
  }

  private boolean closes(int offset, byte quote, int width) {
    return text[offset] == quote
        && offset + width <= end
        && text[offset + width - 1] == quote
        && text[offset + width / 2] == quote;
  }

  private static boolean isNamePart(int c) {
    return c >= 0x80 || c == '_' || Character.isLetterOrDigit(c);
  }
}
