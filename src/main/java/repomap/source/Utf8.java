package repomap.source;

/** Tells well-formed UTF-8 from other bytes without decoding it. */
final class Utf8 {
  private Utf8() {}

  /** The length of the multi-byte character at this position, or 0 if it is malformed. */
  static int sequenceLength(byte[] bytes, int at) {
    int lead = bytes[at] & 0xff;
    int length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    if (lead < 0xc2 || lead > 0xf4 || at + length > bytes.length) {
      return 0;
    }
    // The second byte's range rules out overlong forms, surrogates and values past U+10FFFF.
    int second = bytes[at + 1] & 0xff;
    int low = lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80;
    int high = lead == 0xed ? 0x9f : lead == 0xf4 ? 0x8f : 0xbf;
    if (second < low || second > high) {
      return 0;
    }
    for (int i = 2; i < length; i++) {
      if ((bytes[at + i] & 0xc0) != 0x80) {
        return 0;
      }
    }
    return length;
  }

  /** How many multi-byte characters are well formed, and how many bytes belong to none. */
  record Census(int characters, int strays) {}

  static Census census(byte[] bytes) {
    int characters = 0;
    int strays = 0;
    for (int i = 0; i < bytes.length; i++) {
      if (bytes[i] < 0) {
        int length = sequenceLength(bytes, i);
        if (length == 0) {
          strays++;
        } else {
          characters++;
          i += length - 1;
        }
      }
    }
    return new Census(characters, strays);
  }
}
