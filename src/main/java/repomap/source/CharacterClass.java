package repomap.source;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A bracket expression of a wildcard pattern, such as {@code [!a-z[:digit:]]}. */
final class CharacterClass {
  /** Pairs of first and last code point. */
  private final List<int[]> ranges = new ArrayList<>();

  private boolean negated;
  private int end;

  private CharacterClass() {}

  /** Reads the class whose bracket is at {@code open}; null if it is malformed. */
  static @Nullable CharacterClass parse(String pattern, int open) {
    CharacterClass parsed = new CharacterClass();
    return parsed.read(pattern, open + 1) ? parsed : null;
  }

  /** The position in the pattern after the closing bracket. */
  int end() {
    return end;
  }

  boolean contains(int c, boolean ignoreCase) {
    boolean lower = c >= 'a' && c <= 'z';
    return (covers(c) || (ignoreCase && lower && covers(c - 'a' + 'A'))) != negated;
  }

  private boolean covers(int c) {
    for (int[] range : ranges) {
      if (c >= range[0] && c <= range[1]) {
        return true;
      }
    }
    return false;
  }

  private boolean read(String pattern, int start) {
    negated = pattern.startsWith("!", start) || pattern.startsWith("^", start);
    int first = negated ? start + 1 : start;
    end = first;
    while (end < pattern.length()) {
      if (pattern.charAt(end) == ']' && end > first) {
        end++;
        return true;
      }
      int close = pattern.startsWith("[:", end) ? pattern.indexOf(']', end + 2) : -1;
      if (close > end + 2 && pattern.charAt(close - 1) == ':') {
        String bounds = named(pattern.substring(end + 2, close - 1));
        if (bounds == null) {
          return false;
        }
        for (int i = 0; i < bounds.length(); i += 2) {
          ranges.add(new int[] {bounds.charAt(i), bounds.charAt(i + 1)});
        }
        end = close + 1;
      } else {
        readRange(pattern);
      }
    }
    return false;
  }

  private void readRange(String pattern) {
    int low = next(pattern);
    int high = low;
    if (end + 1 < pattern.length()
        && pattern.charAt(end) == '-'
        && pattern.charAt(end + 1) != ']') {
      end++;
      high = Math.max(low, next(pattern));
    }
    ranges.add(new int[] {low, high});
  }

  private int next(String pattern) {
    if (pattern.charAt(end) == '\\' && end + 1 < pattern.length()) {
      end++;
    }
    int c = pattern.codePointAt(end);
    end += Character.charCount(c);
    return c;
  }

  private static @Nullable String named(String name) {
    return switch (name) {
      case "alnum" -> "09AZaz";
      case "alpha" -> "AZaz";
      case "blank" -> "\t\t  ";
      case "cntrl" -> "\0\37\177\177";
      case "digit" -> "09";
      case "graph" -> "!~";
      case "lower" -> "az";
      case "print" -> " ~";
      case "punct" -> "!/:@[`{~";
      case "space" -> "\t\n\r\r  ";
      case "upper" -> "AZ";
      case "xdigit" -> "09AFaf";
      default -> null;
    };
  }
}
