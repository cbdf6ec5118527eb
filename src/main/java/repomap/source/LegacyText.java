package repomap.source;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Decodes text that is not valid UTF-8 and does not say what it is. */
final class LegacyText {
  private LegacyText() {}

  static String decode(byte[] raw, Utf8.Census census) {
    return census.characters() >= census.strays()
        ? mend(raw)
        : new String(raw, CodePages.guess(raw));
  }

  /** Reads UTF-8 into which single bytes of a Western code page have strayed. */
  static String mend(byte[] raw) {
    StringBuilder text = new StringBuilder(raw.length);
    int start = 0;
    int at = 0;
    while (at < raw.length) {
      int length = raw[at] >= 0 ? 1 : Utf8.sequenceLength(raw, at);
      if (length == 0) {
        text.append(new String(raw, start, at - start, UTF_8));
        text.append(new String(raw, at, 1, CodePages.WESTERN));
        start = ++at;
      }
      at += length;
    }
    return text.append(new String(raw, start, at - start, UTF_8)).toString();
  }
}
