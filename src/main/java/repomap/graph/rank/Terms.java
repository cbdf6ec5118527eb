package repomap.graph.rank;

/**
 * Cuts code and prose alike into terms, which are hashes. {@code readFileNames} and {@code
 * read_file_name} both give read, file, name and the whole. One instance serves one thread.
 */
abstract class Terms {
  /** Longer runs are data, such as base 64. */
  private static final int MAX_LENGTH = 80;

  private static final int GAP = 0;
  private static final int LOWER = 1;
  private static final int UPPER = 2;
  private static final int DIGIT = 3;
  private static final int UNDERSCORE = 4;

  /** A character of a script that is written without spaces; each is a word. */
  private static final int SYLLABLE = 5;

  private static final byte[] ASCII = new byte[128];

  static {
    for (char c = 0; c < ASCII.length; c++) {
      ASCII[c] = (byte) classify(c);
    }
  }

  private final char[] whole = new char[MAX_LENGTH];
  private final char[] part = new char[MAX_LENGTH];

  /** A part of an identifier that has several. */
  abstract void part(int term, int start, int end);

  /** A whole identifier or word, after its parts. */
  abstract void word(int term, int start, int end);

  /** The hash of one thing followed by another. */
  static int join(int first, int second) {
    int mixed = (Integer.rotateLeft(first, 13) + second + 0x7f4a7c15) * 0x9e3779b1;
    return mixed ^ mixed >>> 15;
  }

  /** The term that says that a file defines a symbol of exactly this name. */
  static int definition(String name) {
    int hash = 1;
    for (int i = 0; i < name.length(); i++) {
      hash = join(hash, name.charAt(i));
    }
    return hash;
  }

  final void scan(String text) {
    scan(text.toCharArray());
  }

  final void scan(char[] text) {
    for (int start = 0; start < text.length; ) {
      int first = type(text[start]);
      int end = start + 1;
      if (first != GAP) {
        while (first != SYLLABLE && end < text.length && continues(type(text[end]))) {
          end++;
        }
        if (first != DIGIT && end - start <= MAX_LENGTH) {
          identifier(text, start, end);
        }
      }
      start = end;
    }
  }

  private static boolean continues(int type) {
    return type != GAP && type != SYLLABLE;
  }

  private void identifier(char[] text, int start, int end) {
    int length = 0;
    int partStart = start;
    boolean compound = false;
    for (int at = start; at < end; at++) {
      int type = type(text[at]);
      if (type == DIGIT
          || type == UNDERSCORE
          || (type == UPPER && beginsPart(text, partStart, at, end))) {
        compound |= length > 0 && (type != UNDERSCORE || hasLetter(text, at, end));
        endPart(length, partStart, compound ? at : partStart);
        partStart = type == UPPER ? at : at + 1;
      }
      if (type != UNDERSCORE) {
        whole[length++] = type == UPPER ? Character.toLowerCase(text[at]) : text[at];
      }
    }
    endPart(length, partStart, compound ? end : partStart);
    if (length > 0) {
      word(Stems.hash(whole, length), start, end);
    }
  }

  private static boolean hasLetter(char[] text, int from, int end) {
    int at = from;
    while (at < end && text[at] == '_') {
      at++;
    }
    return at < end;
  }

  /** Whether a capital begins a part, as the last two do in {@code toHTTPServer}. */
  private static boolean beginsPart(char[] text, int partStart, int at, int end) {
    return at > partStart
        && (type(text[at - 1]) == LOWER || (at + 1 < end && type(text[at + 1]) == LOWER));
  }

  private void endPart(int lettersSoFar, int start, int end) {
    int length = end - start;
    if (length > 1) {
      System.arraycopy(whole, lettersSoFar - length, part, 0, length);
      part(Stems.hash(part, length), start, end);
    }
  }

  private static int type(char c) {
    return c < ASCII.length ? ASCII[c] : classify(c);
  }

  private static int classify(char c) {
    if (!Character.isLetter(c)) {
      return Character.isDigit(c) ? DIGIT : c == '_' ? UNDERSCORE : GAP;
    }
    boolean unspaced = Character.isIdeographic(c) || (c >= 0x3040 && c <= 0x30ff);
    return unspaced ? SYLLABLE : Character.isUpperCase(c) ? UPPER : LOWER;
  }
}
