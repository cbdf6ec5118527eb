package repomap.graph.rank;

import java.util.List;
import java.util.stream.IntStream;

/** How much each symbol of one file matters. Symbols are indexes into the file's facts. */
public final class SymbolRanking {
  private final double[] importance;
  private final double[] fit;

  SymbolRanking(double[] importance, double[] fit) {
    this.importance = importance;
    this.fit = fit;
  }

  /**
   * From 0 to 1; above 0.5 exactly for the symbols that match the task and those around them. No
   * symbol has more than the one around it.
   */
  public double importance(int symbol) {
    return importance[symbol];
  }

  /** Whether the task is about this symbol itself. */
  public boolean matches(int symbol) {
    return fit[symbol] > 0;
  }

  /** The symbols that the task is about, best first. */
  public List<Integer> matches() {
    return IntStream.range(0, fit.length)
        .filter(this::matches)
        .boxed()
        .sorted((first, second) -> Double.compare(fit[second], fit[first]))
        .toList();
  }
}
