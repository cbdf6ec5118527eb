package repomap.render;

import java.util.HexFormat;
import repomap.model.Texts;

/** Keeps text from the repository from reading as the map's own syntax. */
public final class Quoting {
  private Quoting() {}

  /** A path, quoted if it could be read any other way. */
  public static String path(String path) {
    return isPlainPath(path) ? path : quote(path);
  }

  /** A path that ends a line of a list, where only what breaks or pads the line needs quotes. */
  public static String pathInList(String path) {
    boolean plain =
        holdsNone(path, "")
            && path.strip().equals(path)
            && !path.startsWith("\"")
            && !path.startsWith("#");
    return plain ? path : quote(path);
  }

  static boolean isPlainPath(String path) {
    return !path.startsWith("@") && !path.startsWith("#") && holdsNone(path, ",: \"");
  }

  /**
   * An outside package's name; a scope such as {@code @types/} is no alias, and needs no quotes.
   */
  static String packageName(String name) {
    return holdsNone(name, ", \"") && aliasAt(name, 0) < 0 ? name : quote(name);
  }

  /** A symbol's or a parameter's name, which may come from a string literal. */
  static String name(String name) {
    boolean operator = name.startsWith("operator") && text(name).equals(name);
    return operator || (holdsNone(name, ",:( \"") && aliasAt(name, 0) < 0) ? name : quote(name);
  }

  /** A type or a base: on one line, with the map's own marks written as escapes. */
  static String text(String text) {
    if (holdsNone(text, "") && aliasAt(text, 0) < 0) {
      return text;
    }
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      appendEscaped(text, i, out);
    }
    return out.toString();
  }

  /** As a JSON string. */
  private static String quote(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      out.append(text.charAt(i) == '"' || text.charAt(i) == '\\' ? "\\" : "");
      if (text.charAt(i) == '@') {
        out.append('@');
      } else {
        appendEscaped(text, i, out);
      }
    }
    return out.append('"').toString();
  }

  private static void appendEscaped(String text, int index, StringBuilder out) {
    char c = text.charAt(index);
    if (c == '\n' || c == '\t') {
      out.append(c == '\n' ? "\\n" : "\\t");
    } else if (isReserved(c) || (c == '@' && aliasAt(text, index) == index)) {
      out.append("\\u").append(HexFormat.of().toHexDigits(c));
    } else {
      out.append(c);
    }
  }

  /** Where the first thing that looks like an alias stands, from an index on; or -1. */
  private static int aliasAt(String text, int from) {
    for (int at = text.indexOf('@', from); at >= 0; at = text.indexOf('@', at + 1)) {
      if (text.startsWith("/", at + 2) && Character.isDigit(text.charAt(at + 1))) {
        return at;
      }
    }
    return -1;
  }

  private static boolean holdsNone(String text, String special) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c < 'A' || c > 'z') && (isReserved(c) || special.indexOf(c) >= 0)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isReserved(char c) {
    return (c != ' ' && Texts.isBlank(c)) || c == '←' || c == '→' || c == '″';
  }
}
