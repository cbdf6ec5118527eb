package repomap.graph.rank;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import repomap.model.Kind;
import repomap.model.Range;
import repomap.model.Symbol;
import repomap.model.Trait;

/**
 * Scores the symbols of one file by a query's words. A symbol's passage is its name, its doc
 * comment and those of its lines that belong to no member.
 */
final class Passages extends Terms {
  private static final double USUAL_LENGTH = 150;
  private static final double LENGTH_EFFECT = 0.4;

  /** How many words of the text one of the name counts for. */
  private static final int NAME_COUNT = 5;

  private final WordMatch words;
  private final List<Symbol> symbols;
  private final List<String> lines;
  private final int[] owners;

  /** By symbol in the high half and term number in the low. */
  private final Map<Long, Integer> counts = new TreeMap<>();

  private final int[] lengths;
  private int symbol;
  private int count;
  private int previous;
  private int previousPair;

  Passages(WordMatch words, List<Symbol> symbols, String text) {
    this.words = words;
    this.symbols = symbols;
    lines = text.lines().toList();
    lengths = new int[symbols.size()];
    owners = new int[lines.size() + 1];
    Arrays.fill(owners, Symbol.FILE);
    for (int index = 0; index < symbols.size(); index++) {
      Range range = symbols.get(index).range();
      int end = Math.min(owners.length, range.end().line() + 1);
      if (hasPassage(symbols.get(index)) && range.start().line() < end) {
        Arrays.fill(owners, range.start().line(), end, index);
      }
    }
  }

  /** An assignment to a field is a line of its method. */
  private static boolean hasPassage(Symbol symbol) {
    return symbol.isListed() && !symbol.has(Trait.ASSIGNED) && symbol.kind() != Kind.NAMESPACE;
  }

  /** The innermost symbol around a line, or {@link Symbol#FILE}. */
  int owner(int line) {
    return line < owners.length ? owners[line] : Symbol.FILE;
  }

  /** By symbol. Call it once. */
  double[] scores() {
    for (int line = 1; line < owners.length; line++) {
      read(owners[line], lines.get(line - 1), 1);
    }
    for (int index = 0; index < lengths.length; index++) {
      if (hasPassage(symbols.get(index))) {
        read(index, symbols.get(index).doc(), 1);
        read(index, symbols.get(index).name(), NAME_COUNT);
      }
    }
    double[] scores = new double[lengths.length];
    counts.forEach(
        (key, times) -> {
          int owner = (int) (key >> 32);
          double half =
              Bm25.SATURATION * Bm25.stretch(lengths[owner] / USUAL_LENGTH, LENGTH_EFFECT);
          scores[owner] += words.worth(key.intValue()) * Bm25.saturate(times, half);
        });
    return scores;
  }

  private void read(int owner, String text, int times) {
    symbol = owner;
    count = times;
    if (owner != Symbol.FILE) {
      scan(text);
    }
  }

  @Override
  void part(int term, int start, int end) {
    lengths[symbol]++;
    tally(term);
  }

  @Override
  void word(int term, int start, int end) {
    part(term, start, end);
    tally(join(previousPair, term));
    previousPair = join(previous, term);
    tally(previousPair);
    previous = term;
  }

  private void tally(int term) {
    int number = words.query().find(term);
    if (number >= 0) {
      counts.merge((long) symbol << 32 | number, count, Integer::sum);
    }
  }
}
