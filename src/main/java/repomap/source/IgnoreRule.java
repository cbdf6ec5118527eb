package repomap.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import org.jspecify.annotations.Nullable;

/**
 * One line of an ignore file. Its literal head and tail reject most paths, and decide the commonest
 * rules ({@code name}, {@code *.ext}) outright.
 */
final class IgnoreRule {
  private final boolean negated;
  private final boolean foldersOnly;
  private final boolean anchored;
  private final boolean ignoreCase;
  private final String head;
  private final String tail;
  private final boolean literal;
  private final boolean suffix;
  private final @Nullable Wildcard wildcard;

  private IgnoreRule(String text, boolean ignoreCase) {
    this.ignoreCase = ignoreCase;
    negated = text.startsWith("!");
    foldersOnly = text.endsWith("/");
    String pattern = text.substring(negated ? 1 : 0, text.length() - (foldersOnly ? 1 : 0));
    anchored = pattern.contains("/");
    if (pattern.startsWith("/")) {
      pattern = pattern.substring(1);
    }
    int first = 0;
    while (first < pattern.length() && !Wildcard.isSpecial(pattern.charAt(first))) {
      first++;
    }
    int last = pattern.length();
    while (last > first && !endsTail(pattern.charAt(last - 1))) {
      last--;
    }
    head = pattern.substring(0, first);
    tail = pattern.substring(last);
    literal = first == pattern.length();
    suffix = !anchored && last == 1 && pattern.startsWith("*");
    wildcard = literal || suffix ? null : Wildcard.compile(bytewise(pattern), ignoreCase);
  }

  /** Null for a blank line or a comment. */
  static @Nullable IgnoreRule parse(String line, boolean ignoreCase) {
    int end = 0;
    for (int i = 0; i < line.length(); i++) {
      if (line.charAt(i) == '\\' && i + 1 < line.length()) {
        end = ++i + 1;
      } else if (line.charAt(i) != ' ') {
        end = i + 1;
      }
    }
    return end == 0 || line.startsWith("#")
        ? null
        : new IgnoreRule(line.substring(0, end), ignoreCase);
  }

  boolean isNegated() {
    return negated;
  }

  /**
   * @param base where, in the path, the part below the ignore file's folder starts
   * @param name where its last name starts
   */
  boolean matches(String path, int base, int name, boolean folder) {
    int start = anchored ? base : name;
    int length = path.length() - start;
    if ((foldersOnly && !folder)
        || (literal ? length != head.length() : length < head.length() + tail.length())
        || !hasAt(path, start, head)
        || !hasAt(path, path.length() - tail.length(), tail)) {
      return false;
    }
    return literal
        || suffix
        || (wildcard != null && wildcard.matches(bytewise(path.substring(start)), 0));
  }

  private boolean hasAt(String path, int at, String part) {
    return ignoreCase
        ? path.regionMatches(true, at, part, 0, part.length())
        : path.startsWith(part, at);
  }

  private static boolean endsTail(char c) {
    return Wildcard.isSpecial(c) || c == ']' || c == '/';
  }

  /** One character for each UTF-8 byte, because git's {@code ?} and classes match bytes. */
  private static String bytewise(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    return bytes.length == text.length() ? text : new String(bytes, ISO_8859_1);
  }
}
