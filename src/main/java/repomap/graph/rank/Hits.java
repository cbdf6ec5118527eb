package repomap.graph.rank;

import java.util.Arrays;
import java.util.BitSet;

/** Which of a query's terms each file has, found in one pass over the word index. */
final class Hits {
  private static final int[] NONE = {};

  private final Query query;

  /** For each file, two ints a hit: the term's number, and its counts in text and names. */
  private final int[][] hits;

  private final int[] textLengths;
  private final int[] namesLengths;

  Hits(Corpus corpus, Query query) {
    this.query = query;
    hits = new int[corpus.code().size()][];
    Arrays.fill(hits, NONE);
    textLengths = new int[hits.length];
    namesLengths = new int[hits.length];
    corpus.forEachFile(this::add);
  }

  private void add(FileWords words, int file) {
    textLengths[file] = words.textLength();
    namesLengths[file] = words.namesLength();
    int[] terms = words.terms();
    int[] found = new int[64];
    int size = 0;
    BitSet present = new BitSet();
    for (int index = 0; index < terms.length; index++) {
      int term = query.find(terms[index]);
      if (term >= 0) {
        present.set(term);
        found = put(found, size++, term, words.inText(index) | words.inNames(index) << 8);
      }
    }
    // Pairs join the hits as they are found, and so are tried in their turn for triples.
    for (int hit = 0; hit < size; hit++) {
      for (int run : query.term(found[hit * 2]).longer) {
        if (!present.get(run)
            && present.get(query.term(run).last)
            && words.mayHaveRun(query.hash(run))) {
          present.set(run);
          found = put(found, size++, run, 1);
        }
      }
    }
    hits[file] = Arrays.copyOf(found, size * 2);
  }

  private static int[] put(int[] found, int hit, int term, int counts) {
    int[] room = hit * 2 < found.length ? found : Arrays.copyOf(found, found.length * 2);
    room[hit * 2] = term;
    room[hit * 2 + 1] = counts;
    return room;
  }

  int count(int file) {
    return hits[file].length / 2;
  }

  /** The number of a hit's term in the query. */
  int term(int file, int hit) {
    return hits[file][hit * 2];
  }

  /** For a name, {@link FileWords#FIELD} or {@link FileWords#SYMBOL}; for a run, 1. */
  int inText(int file, int hit) {
    return hits[file][hit * 2 + 1] & 0xff;
  }

  int inNames(int file, int hit) {
    return hits[file][hit * 2 + 1] >> 8;
  }

  int textLength(int file) {
    return textLengths[file];
  }

  int namesLength(int file) {
    return namesLengths[file];
  }
}
