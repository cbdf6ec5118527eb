package repomap.refine;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import repomap.model.Position;
import repomap.model.Symbol;

/** Finds the innermost of some of a file's symbols around a position. */
final class Enclosures {
  private final List<Symbol> symbols;
  private final Predicate<Symbol> wanted;
  private final NavigableMap<Position, Integer> byStart = new TreeMap<>();

  Enclosures(List<Symbol> symbols, Predicate<Symbol> wanted) {
    this.symbols = symbols;
    this.wanted = wanted;
    for (int index = 0; index < symbols.size(); index++) {
      if (wanted.test(symbols.get(index))) {
        byStart.put(symbols.get(index).range().start(), index);
      }
    }
  }

  /** Its index, or {@link Symbol#FILE}. */
  int around(Position position) {
    Map.Entry<Position, Integer> last = byStart.floorEntry(position);
    int index = last == null ? Symbol.FILE : last.getValue();
    while (index != Symbol.FILE
        && !(wanted.test(symbols.get(index)) && symbols.get(index).range().contains(position))) {
      index = symbols.get(index).parent();
    }
    return index;
  }
}
