package repomap.source;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Recognises UTF-16 and UTF-32: by the mark, or else by where the zero bytes of ASCII fall. */
final class WideText {
  private static final int SAMPLE_BYTES = 8192;

  private WideText() {}

  static @Nullable Charset charsetOf(byte[] raw) {
    for (int width = 4; width >= 2; width -= 2) {
      if (raw.length >= width && unit(raw, 0, width, false) == 0xfeff) {
        return charset(width, false);
      }
      if (raw.length >= width && unit(raw, 0, width, true) == 0xfeff) {
        return charset(width, true);
      }
    }
    for (int width = 4; width >= 2; width -= 2) {
      int little = asciiUnits(raw, width, false);
      int big = asciiUnits(raw, width, true);
      // Even code with long comments in Chinese is one part in five ASCII.
      int units = Math.min(raw.length, SAMPLE_BYTES) / width;
      if (Math.max(little, big) > units / 5) {
        return charset(width, big > little);
      }
    }
    return null;
  }

  /** How many code units are ASCII text; 0 if any could not be in text at all. */
  private static int asciiUnits(byte[] raw, int width, boolean bigEndian) {
    int count = 0;
    for (int at = 0; at + width <= Math.min(raw.length, SAMPLE_BYTES); at += width) {
      int unit = unit(raw, at, width, bigEndian);
      if (unit < '\t' || unit > Character.MAX_CODE_POINT) {
        return 0;
      }
      count += unit < 0x7f ? 1 : 0;
    }
    return count;
  }

  private static int unit(byte[] raw, int at, int width, boolean bigEndian) {
    int unit = 0;
    for (int i = 0; i < width; i++) {
      unit = unit << 8 | (raw[at + (bigEndian ? i : width - 1 - i)] & 0xff);
    }
    return unit;
  }

  private static Charset charset(int width, boolean bigEndian) {
    if (width == 2) {
      return bigEndian ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    return Charset.forName(bigEndian ? "UTF-32BE" : "UTF-32LE");
  }
}
