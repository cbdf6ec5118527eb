package repomap.graph.rank;

import java.util.BitSet;

/** How much each symbol of one file matters. Symbols are indexes into the file's facts. */
public final class SymbolRanking {
  private final double[] importance;
  private final BitSet matching;

  SymbolRanking(double[] importance, BitSet matching) {
    this.importance = importance;
    this.matching = matching;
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
    return matching.get(symbol);
  }
}
