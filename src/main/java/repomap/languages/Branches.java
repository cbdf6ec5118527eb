package repomap.languages;

import java.util.Arrays;

/** The nested stretches of a file that may not run, asked about in source order. */
final class Branches {
  private long[] ranges = new long[16];
  private int count;
  private int[] open = new int[0];
  private int depth;
  private int next;

  void add(int start, int end) {
    ranges = count == ranges.length ? Arrays.copyOf(ranges, count * 2) : ranges;
    // Sorts by start, and the longer of two first.
    ranges[count++] = (long) start << 32 | (Integer.MAX_VALUE - end);
  }

  /** Where the innermost stretch around this offset starts, or -1. Offsets must not decrease. */
  int innermostStart(int offset) {
    if (open.length != count) {
      Arrays.sort(ranges, 0, count);
      open = new int[count];
    }
    while (next < count && start(next) <= offset) {
      open[depth++] = next++;
    }
    while (depth > 0 && Integer.MAX_VALUE - (int) ranges[open[depth - 1]] <= offset) {
      depth--;
    }
    return depth == 0 ? -1 : start(open[depth - 1]);
  }

  private int start(int range) {
    return (int) (ranges[range] >>> 32);
  }
}
