package repomap.model;

import java.util.Set;

/** What several stages do with text, above all the one-line form in which signatures are kept. */
public final class Texts {
  private Texts() {}

  /** Each run of white space or control characters becomes one space, or none inside brackets. */
  public static String oneLine(String text) {
    StringBuilder line = new StringBuilder(text.length());
    boolean gap = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (isBlank(c)) {
        gap = line.length() > 0;
        continue;
      }
      if (gap && ")],".indexOf(c) < 0 && "([".indexOf(line.charAt(line.length() - 1)) < 0) {
        line.append(' ');
      }
      gap = false;
      line.append(c);
    }
    return line.toString();
  }

  /** Whether it is a space, or anything that a reader of lines could take for a line break. */
  public static boolean isBlank(char c) {
    return c <= ' ' || (c >= 0x7f && c <= 0x9f) || c == '\u2028' || c == '\u2029';
  }

  /** At most this many characters, the last of them an ellipsis if any were dropped. */
  public static String cut(String text, int most) {
    if (text.length() <= most || text.codePointCount(0, text.length()) <= most) {
      return text;
    }
    return text.substring(0, text.offsetByCodePoints(0, most - 1)).stripTrailing() + "…";
  }

  public static boolean isCapitalized(String name) {
    return !name.isEmpty() && Character.isUpperCase(name.charAt(0));
  }

  /** The words of a table that is written as one string, with white space between them. */
  public static Set<String> words(String table) {
    return Set.of(table.strip().replace('\n', ' ').split(" "));
  }
}
