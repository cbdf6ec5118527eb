package repomap.languages.javascript;

import org.jspecify.annotations.Nullable;

/** The tokens of one type in a JSDoc comment. */
final class JsDocCursor {
  private final String text;
  private final int end;
  private int at;

  JsDocCursor(String text, int from, int to) {
    this.text = text;
    this.at = from;
    this.end = to;
  }

  /** The offset of the next token. */
  int offset() {
    peek();
    return at;
  }

  /** The next token's first character, or 0 at the end. */
  char peek() {
    while (at < end && text.charAt(at) <= ' ') {
      at++;
    }
    return at < end ? text.charAt(at) : 0;
  }

  boolean take(String token) {
    boolean word = JsDocScanner.isNamePart(token.charAt(0));
    int after = offset() + token.length();
    boolean found =
        after <= end
            && text.startsWith(token, at)
            && !(word && after < end && JsDocScanner.isNamePart(text.charAt(after)));
    at = found ? after : at;
    return found;
  }

  /** The next name, or empty if something else is next. */
  String name() {
    int start = offset();
    while (at < end && JsDocScanner.isNamePart(text.charAt(at))) {
      at++;
    }
    return JsDoc.decode(text.substring(start, at));
  }

  boolean atString() {
    return peek() == '"' || peek() == '\'' || peek() == '`';
  }

  /** The content of the next string, or empty if something else is next. */
  String string() {
    if (!atString()) {
      return "";
    }
    char quote = text.charAt(at++);
    int start = at;
    while (at < end && text.charAt(at) != quote) {
      at++;
    }
    String content = text.substring(start, at);
    at = Math.min(end, at + 1);
    return JsDoc.decode(content);
  }

  /** Takes {@code name:} or {@code name?:} and returns the name; null if that is not next. */
  @Nullable String label() {
    int start = at;
    String name = atString() ? string() : name();
    take("?");
    if (!name.isEmpty() && take(":")) {
      return name;
    }
    at = start;
    return null;
  }

  /** Whether the parenthesis that was just taken opens an arrow function's parameters. */
  boolean atParameters() {
    int start = at;
    boolean found = take(")") || take("...") || label() != null;
    if (!found) {
      found = !name().isEmpty() && (take(",") || (take(")") && take("=>")));
    }
    at = start;
    return found;
  }

  /** Moves past one item of a list; false once the list is closed or cannot be read. */
  boolean more(String closing) {
    boolean separated = take(",") || take(";");
    return !take(closing) && peek() != 0 && (separated || closing.equals("}"));
  }

  /** Gives up on the rest of the type. */
  void stop() {
    at = end;
  }
}
