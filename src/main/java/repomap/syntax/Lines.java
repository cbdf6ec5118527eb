package repomap.syntax;

import java.util.Arrays;
import repomap.model.Position;
import repomap.model.Range;

/** Turns byte offsets in clean UTF-8 text into lines and columns, quickly on long lines too. */
public final class Lines {
  private static final int BLOCK = 64;

  private final byte[] text;
  private final int[] starts;

  /** How many continuation bytes stand before each block; empty for ASCII text. */
  private final int[] continuations;

  public Lines(byte[] text) {
    this.text = text;
    int[] found = new int[text.length / 32 + 2];
    int count = 1;
    int highBits = 0;
    for (int i = 0; i < text.length; i++) {
      highBits |= text[i];
      if (text[i] == '\n') {
        found = count == found.length ? Arrays.copyOf(found, count * 2) : found;
        found[count++] = i + 1;
      }
    }
    starts = Arrays.copyOf(found, count);
    continuations = new int[highBits < 0 ? text.length / BLOCK + 1 : 0];
    for (int block = 1; block < continuations.length; block++) {
      continuations[block] = continuations[block - 1] + count((block - 1) * BLOCK, block * BLOCK);
    }
  }

  public int line(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  public int column(int line, int offset) {
    return characters(offset) - characters(starts[line - 1]) + 1;
  }

  public Position position(int offset) {
    int line = line(offset);
    return new Position(line, column(line, offset));
  }

  public Range range(int start, int end) {
    return new Range(position(start), position(end));
  }

  private int characters(int offset) {
    if (continuations.length == 0) {
      return offset;
    }
    int block = offset / BLOCK;
    return offset - continuations[block] - count(block * BLOCK, offset);
  }

  private int count(int from, int to) {
    int count = 0;
    for (int i = from; i < to; i++) {
      count += (text[i] & 0xc0) == 0x80 ? 1 : 0;
    }
    return count;
  }
}
