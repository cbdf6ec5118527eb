package repomap.osy;

/** 128 bits that stand for a node in a merge. The two halves are mixed independently. */
record Fingerprint(long high, long low) {
  static final Fingerprint NONE = new Fingerprint(0x243F6A8885A308D3L, 0x13198A2E03707344L);

  Fingerprint with(int first, int second) {
    long value = (long) first << 32 | Integer.toUnsignedLong(second);
    return with(new Fingerprint(value, value));
  }

  Fingerprint with(Fingerprint other) {
    return new Fingerprint(
        scramble(high * 0x9E3779B97F4A7C15L + other.high, 0xBF58476D1CE4E5B9L, 0x94D049BB133111EBL),
        scramble(low * 0xD1342543DE82EF95L + other.low, 0xFF51AFD7ED558CCDL, 0xC4CEB9FE1A85EC53L));
  }

  /** Combines without regard to order. */
  Fingerprint plus(Fingerprint other) {
    return new Fingerprint(high + other.high, low + other.low);
  }

  private static long scramble(long value, long first, long second) {
    long mixed = (value ^ value >>> 32) * first;
    mixed = (mixed ^ mixed >>> 29) * second;
    return mixed ^ mixed >>> 32;
  }
}
