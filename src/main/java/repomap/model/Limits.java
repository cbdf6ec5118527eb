package repomap.model;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What one file may cost before it is left out of the map.
 *
 * @param maxFileBytes its size on disk
 * @param maxNesting the depth of its syntax tree, which bounds every recursion over that tree
 * @param parseMillis the time that one parse may take
 */
public record Limits(long maxFileBytes, int maxNesting, long parseMillis) {
  public static final Limits DEFAULT = new Limits(10L << 20, 10_000, 30_000);

  /** What {@link #parseSize} takes, for messages. */
  public static final String SIZE_SYNTAX = "a size of up to 1024M, such as 500000, 800K or 20M";

  /** The bytes that a size such as {@code 20M} means, or -1. */
  public static long parseSize(String text) {
    Matcher size = Pattern.compile("(?i)(\\d{1,10}) ?([km]?)i?b?").matcher(text.strip());
    if (!size.matches()) {
      return -1;
    }
    long bytes =
        Long.parseLong(size.group(1))
            << (size.group(2).isEmpty() ? 0 : size.group(2).equalsIgnoreCase("k") ? 10 : 20);
    return bytes <= 1 << 30 ? bytes : -1;
  }
}
