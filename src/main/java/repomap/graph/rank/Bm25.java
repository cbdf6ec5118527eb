package repomap.graph.rank;

/** The three curves of the BM25 ranking function. */
final class Bm25 {
  /** The count at which a term gives half of all that it can, in a text of the usual length. */
  static final double SATURATION = 1.2;

  private Bm25() {}

  /** The inverse document frequency of a term that {@code having} of {@code files} have. */
  static double rarity(int having, int files) {
    return StrictMath.log1p((files - having + 0.5) / (having + 0.5));
  }

  /** The factor by which a text of this length, relative to the usual, needs more repeats. */
  static double stretch(double relativeLength, double effect) {
    return 1 - effect + effect * relativeLength;
  }

  /** Rises from 0 towards 1, and is a half at {@code half}. */
  static double saturate(double count, double half) {
    return count / (count + half);
  }
}
