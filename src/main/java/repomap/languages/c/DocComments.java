package repomap.languages.c;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import repomap.languages.Comments;

/** The comments that start their lines. The parser never sees them, so they are found by offset. */
final class DocComments {
  /** How far before a declaration its line may start: room for masked macros. */
  private static final int MAX_LEAD = 200;

  private final byte[] text;
  private int[] starts = new int[32];
  private int[] ends = new int[32];
  private int count;

  DocComments(byte[] text) {
    this.text = text;
  }

  void add(int start, int end) {
    if (count == starts.length) {
      starts = Arrays.copyOf(starts, count * 2);
      ends = Arrays.copyOf(ends, count * 2);
    }
    starts[count] = start;
    ends[count++] = end;
  }

  /** The text of the comments directly above the declaration that starts here, or empty. */
  String above(int offset) {
    int found = Arrays.binarySearch(ends, 0, count, offset);
    int last = found >= 0 ? found : -found - 2;
    if (last < 0 || !adjoins(ends[last], offset)) {
      return "";
    }
    int first = last;
    while (first > 0
        && isLineComment(first)
        && isLineComment(first - 1)
        && adjoins(ends[first - 1], starts[first])) {
      first--;
    }
    StringBuilder doc = new StringBuilder();
    for (int i = first; i <= last; i++) {
      String comment = new String(text, starts[i], ends[i] - starts[i], UTF_8);
      doc.append(Comments.withoutMarkers(comment)).append('\n');
    }
    return doc.toString().strip();
  }

  private boolean isLineComment(int comment) {
    return text[starts[comment] + 1] == '/';
  }

  /** Whether at most one line end, and no other declaration, lies between two offsets. */
  private boolean adjoins(int from, int to) {
    int lineEnds = 0;
    for (int i = from; i < to; i++) {
      lineEnds += text[i] == '\n' ? 1 : 0;
      if (lineEnds > 1 || i - from > MAX_LEAD || ";{},#".indexOf(text[i]) >= 0) {
        return false;
      }
    }
    return true;
  }
}
