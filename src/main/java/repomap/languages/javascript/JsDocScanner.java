package repomap.languages.javascript;

import java.util.ArrayList;
import java.util.List;

/** Splits the text of a JSDoc comment into its tags. */
final class JsDocScanner {
  private final String text;
  private int at;

  JsDocScanner(String text) {
    this.text = text;
  }

  static boolean isNamePart(char c) {
    return c >= 0x80 || Character.isLetterOrDigit(c) || c == '_' || c == '$';
  }

  List<JsDoc.Tag> tags() {
    List<JsDoc.Tag> tags = new ArrayList<>();
    at = nextTag(0);
    while (at < text.length()) {
      tags.add(tag());
    }
    return tags;
  }

  private JsDoc.Tag tag() {
    at++;
    String title = word("");
    skipSpaces();
    if (title.equals("import")) {
      int start = at;
      at = nextTag(at);
      return new JsDoc.Tag(title, start, start, "", start, at, false);
    }
    int typeStart = at;
    int typeEnd = at;
    if (peek() == '{') {
      typeStart = ++at;
      typeEnd = closingBrace();
      skipSpaces();
    }
    boolean bracketed = peek() == '[';
    at += bracketed ? 1 : 0;
    int nameStart = at;
    String name = title.equals("template") ? names() : word(".");
    skipSpaces();
    if (typeStart == typeEnd && peek() == '{' && !text.startsWith("{@", at)) {
      typeStart = ++at;
      typeEnd = closingBrace();
    } else if (typeStart == typeEnd && (title.equals("extends") || title.equals("augments"))) {
      typeStart = nameStart;
      typeEnd = at;
    }
    boolean optional = bracketed || (typeEnd > typeStart && text.charAt(typeEnd - 1) == '=');
    at = nextTag(at);
    return new JsDoc.Tag(title, typeStart, typeEnd, JsDoc.decode(name), nameStart, at, optional);
  }

  /** Moves past the brace that closes a type, and returns its offset. */
  private int closingBrace() {
    for (int depth = 1; at < text.length(); at++) {
      depth += text.charAt(at) == '{' ? 1 : text.charAt(at) == '}' ? -1 : 0;
      if (depth == 0) {
        return at++;
      }
    }
    return at;
  }

  private String names() {
    StringBuilder names = new StringBuilder(word(""));
    while (peek() == ',') {
      at++;
      skipSpaces();
      names.append(',').append(word(""));
    }
    return names.toString();
  }

  private String word(String alsoAllowed) {
    int start = at;
    while (isNamePart(peek()) || alsoAllowed.indexOf(peek()) >= 0) {
      at++;
    }
    return text.substring(start, at);
  }

  private int nextTag(int from) {
    int next = text.indexOf('@', from);
    while (next > 0 && text.charAt(next - 1) > ' ') {
      next = text.indexOf('@', next + 1);
    }
    return next < 0 ? text.length() : next;
  }

  private void skipSpaces() {
    while (at < text.length() && text.charAt(at) <= ' ') {
      at++;
    }
  }

  private char peek() {
    return at < text.length() ? text.charAt(at) : 0;
  }
}
