package repomap.graph.rank;

import static repomap.graph.rank.Bm25.SATURATION;
import static repomap.graph.rank.Bm25.rarity;
import static repomap.graph.rank.Bm25.saturate;
import static repomap.graph.rank.Bm25.stretch;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import repomap.graph.Codebase;
import repomap.model.RepoPaths;

/**
 * Scores files by a query's terms: BM25 over their text, their symbols' names, their paths and
 * their pairs of words, and a share of each triple that they have and name that they define. How
 * rare a term is goes by the project's own code.
 */
final class WordMatch {
  private static final List<Signal> SIGNALS =
      List.of(
          Signal.DEFINES, Signal.TEXT, Signal.NAMES, Signal.PATH, Signal.PHRASES, Signal.QUOTES);

  private static final double TEXT_SATURATION = 2;

  private static final double LENGTH_EFFECT = 0.75;

  /** For what a file either has or has not: a word in its path, or a pair. */
  private static final double SLIGHT_LENGTH_EFFECT = 0.3;

  private static final double USUAL_PATH_TERMS = 5;
  private static final int TERMS_SHOWN = 6;

  /** Takes what one term adds to one signal of a file. */
  private interface Tally {
    void add(Signal signal, int term, double amount);
  }

  private final Codebase code;
  private final Query query;
  private final Hits hits;
  private final int[] ownFiles;
  private final int[] allFiles;
  private final double[] worth;
  private final double[] specificity;
  private double textLength = 1;
  private double namesLength = 1;
  private int triples;

  WordMatch(Corpus corpus, Query query, Standing[] standings) {
    this.code = corpus.code();
    this.query = query;
    hits = new Hits(corpus, query);
    ownFiles = new int[query.size()];
    allFiles = new int[query.size()];
    int own = 0;
    boolean hasOwn = Arrays.asList(standings).contains(Standing.OWN);
    for (int file = 0; file < standings.length; file++) {
      own += count(file, !hasOwn || standings[file] == Standing.OWN ? 1 : 0);
    }
    textLength /= Math.max(1, own);
    namesLength /= Math.max(1, own);
    worth = new double[query.size()];
    specificity = new double[query.size()];
    for (int term = 0; term < worth.length; term++) {
      triples += query.term(term).form == Query.Form.TRIPLE ? 1 : 0;
      double rarity = rarity(ownFiles[term], own);
      worth[term] = query.term(term).weight() * rarity;
      specificity[term] = Math.min(1, rarity / rarity(1, Math.max(own, 2)));
    }
  }

  private int count(int file, int own) {
    textLength += own * hits.textLength(file);
    namesLength += own * hits.namesLength(file);
    for (int hit = 0; hit < hits.count(file); hit++) {
      ownFiles[hits.term(file, hit)] += own;
      allFiles[hits.term(file, hit)]++;
    }
    return own;
  }

  Query query() {
    return query;
  }

  /** A word's or a pair's weight in the query, times its rarity. */
  double worth(int term) {
    return worth[term];
  }

  /**
   * What each file gets that defines a name or has a triple. A common word as a name says little.
   */
  double share(int term) {
    Query.Term name = query.term(term);
    int definers = Math.max(1, ownFiles[term] > 0 ? ownFiles[term] : allFiles[term]);
    return name.weight() * (name.form == Query.Form.NAME ? specificity[name.last] : 1) / definers;
  }

  /** How much of the query a file has word for word, from 0 to 1. Three words are too few for 1. */
  double quotedPart(int file) {
    int found = 0;
    for (int hit = 0; hit < hits.count(file); hit++) {
      found += query.term(hits.term(file, hit)).form == Query.Form.TRIPLE ? 1 : 0;
    }
    return (double) found / Math.max(2, triples);
  }

  /** For each of {@link #SIGNALS}, every file's sum. */
  Map<Signal, double[]> scores() {
    Map<Signal, double[]> scores = new EnumMap<>(Signal.class);
    for (Signal signal : SIGNALS) {
      scores.put(signal, new double[code.size()]);
    }
    double[] sums = new double[Signal.values().length];
    Tally tally = (signal, term, amount) -> sums[signal.ordinal()] += amount;
    PathScanner paths = new PathScanner();
    for (int file = 0; file < code.size(); file++) {
      Arrays.fill(sums, 0);
      tally(file, paths, tally);
      for (Map.Entry<Signal, double[]> signal : scores.entrySet()) {
        signal.getValue()[file] = sums[signal.getKey().ordinal()];
      }
    }
    return scores;
  }

  /** The terms that add most to one signal of a file, as the query writes them. */
  String describe(int file, Signal wanted) {
    Map<Integer, Double> amounts = new TreeMap<>();
    tally(
        file,
        new PathScanner(),
        (signal, term, amount) -> {
          if (signal == wanted) {
            amounts.put(term, amount);
          }
        });
    return amounts.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Collections.reverseOrder()))
        .limit(TERMS_SHOWN)
        .map(entry -> query.term(entry.getKey()).text)
        .collect(Collectors.joining(", "));
  }

  private void tally(int file, PathScanner paths, Tally tally) {
    double text = stretch(hits.textLength(file) / textLength, LENGTH_EFFECT);
    double pairs = stretch(hits.textLength(file) / textLength, SLIGHT_LENGTH_EFFECT);
    double names = stretch(hits.namesLength(file) / namesLength, LENGTH_EFFECT);
    for (int hit = 0; hit < hits.count(file); hit++) {
      int term = hits.term(file, hit);
      int count = hits.inText(file, hit);
      Query.Form form = query.term(term).form;
      if (form == Query.Form.WORD) {
        tally.add(Signal.TEXT, term, worth[term] * saturate(count, TEXT_SATURATION * text));
        if (hits.inNames(file, hit) > 0) {
          tally.add(
              Signal.NAMES,
              term,
              worth[term] * saturate(hits.inNames(file, hit), SATURATION * names));
        }
      } else if (form == Query.Form.PAIR) {
        tally.add(Signal.PHRASES, term, worth[term] * saturate(count, SATURATION * pairs));
      } else if (form == Query.Form.TRIPLE) {
        tally.add(Signal.QUOTES, term, share(term));
      } else {
        tally.add(Signal.DEFINES, term, share(term) * count / FileWords.SYMBOL);
      }
    }
    paths.tally(code.path(file), tally);
  }

  private final class PathScanner extends Terms {
    private final BitSet found = new BitSet();
    private int length;

    void tally(String path, Tally tally) {
      found.clear();
      length = 0;
      scan(path.substring(0, path.length() - RepoPaths.extension(path).length()));
      double half = SATURATION * stretch(length / USUAL_PATH_TERMS, SLIGHT_LENGTH_EFFECT);
      for (int term = found.nextSetBit(0); term >= 0; term = found.nextSetBit(term + 1)) {
        tally.add(Signal.PATH, term, worth[term] * saturate(1, half));
      }
    }

    @Override
    void part(int term, int start, int end) {
      length++;
      if (query.find(term) >= 0) {
        found.set(query.find(term));
      }
    }

    @Override
    void word(int term, int start, int end) {
      part(term, start, end);
    }
  }
}
