package repomap.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import repomap.model.UnmappableException;
import repomap.model.UnmappableException.Reason;

/**
 * Turns a file's bytes into clean text: UTF-8 with no byte-order mark and only line feeds. No later
 * stage needs to know how the file was saved.
 */
public final class SourceText {
  /** Text may hold the odd control character, even a zero; random bytes are one in ten. */
  private static final int BINARY_ONE_IN = 32;

  private SourceText() {}

  /**
   * The clean text of a source file: the same array if it is clean already.
   *
   * @param codingLine whether the language lets a comment at the top name the encoding
   */
  public static byte[] decode(byte[] raw, boolean codingLine) throws UnmappableException {
    if (isClean(raw)) {
      return raw;
    }
    byte[] clean = clean(raw, codingLine);
    if (isBinary(clean)) {
      throw new UnmappableException(Reason.BINARY, "binary data");
    }
    return clean;
  }

  /** The clean text of a settings or ignore file. */
  public static String text(byte[] raw) {
    return new String(isClean(raw) ? raw : clean(raw, false), UTF_8);
  }

  /** Whether a minifier or a bundler, and not a person, laid this text out. */
  public static boolean isMinified(String path, byte[] clean) {
    return Minification.isMinified(path, clean);
  }

  /** Whether this is UTF-8 with no mark and no control characters but tab, feed and line feed. */
  private static boolean isClean(byte[] raw) {
    for (int i = 0; i < raw.length; i++) {
      byte b = raw[i];
      if (b >= ' ' || b == '\n' || b == '\t' || b == '\f') {
        continue;
      }
      int length = b < 0 ? Utf8.sequenceLength(raw, i) : 0;
      if (length == 0) {
        return false;
      }
      i += length - 1;
    }
    return !hasMark(raw, 0);
  }

  private static byte[] clean(byte[] raw, boolean codingLine) {
    byte[] utf8 = toUtf8(raw, codingLine);
    int start = 0;
    while (hasMark(utf8, start)) {
      start += 3;
    }
    // DOS editors end a file with control-Z.
    int end = utf8.length > start && utf8[utf8.length - 1] == 0x1a ? utf8.length - 1 : utf8.length;
    byte[] clean = new byte[end - start];
    int length = 0;
    for (int i = start; i < end; i++) {
      if (utf8[i] != '\r') {
        clean[length++] = utf8[i];
      } else if (i + 1 == end || utf8[i + 1] != '\n') {
        clean[length++] = '\n';
      }
    }
    return Arrays.equals(clean, 0, length, raw, 0, raw.length) ? raw : Arrays.copyOf(clean, length);
  }

  private static byte[] toUtf8(byte[] raw, boolean codingLine) {
    Charset wide = WideText.charsetOf(raw);
    if (wide != null) {
      return new String(raw, wide).getBytes(UTF_8);
    }
    // Valid UTF-8 is hardly ever anything else: a file is often converted and its coding line kept.
    Utf8.Census census = Utf8.census(raw);
    if (census.strays() == 0) {
      return raw;
    }
    Charset declared = codingLine ? CodingLine.charsetOf(raw) : null;
    if (hasMark(raw, 0) || UTF_8.equals(declared)) {
      return LegacyText.mend(raw).getBytes(UTF_8);
    }
    String text = declared != null ? new String(raw, declared) : LegacyText.decode(raw, census);
    return text.getBytes(UTF_8);
  }

  private static boolean hasMark(byte[] bytes, int at) {
    return bytes.length >= at + 3
        && bytes[at] == (byte) 0xef
        && bytes[at + 1] == (byte) 0xbb
        && bytes[at + 2] == (byte) 0xbf;
  }

  private static boolean isBinary(byte[] text) {
    int controls = 0;
    for (byte b : text) {
      if (b >= 0 && b < ' ' && (b < '\t' || b > '\r') && b != 0x1b) {
        controls++;
      }
    }
    return controls > 1 && controls > text.length / BINARY_ONE_IN;
  }
}
