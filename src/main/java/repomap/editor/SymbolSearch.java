package repomap.editor;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import repomap.graph.Codebase;
import repomap.graph.SymbolRef;
import repomap.model.Symbol;

/** Finds the symbols whose names resemble what has been typed so far, best first. */
public final class SymbolSearch {
  /** From best to worst. */
  private enum Likeness {
    SAME,
    SAME_LETTERS,
    STARTS,
    CONTAINS,
    SCATTERED
  }

  private record Hit(Likeness likeness, boolean inTest, int length, SymbolRef symbol) {}

  private static final Comparator<Hit> BEST_FIRST =
      Comparator.comparing(Hit::likeness)
          .thenComparing(Hit::inTest)
          .thenComparingInt(Hit::length)
          .thenComparing(Hit::symbol);

  private SymbolSearch() {}

  /** A query such as {@code user.val} also says what the symbol is a member of. */
  public static List<SymbolRef> find(Codebase code, String query, int most) {
    List<String> steps = List.of(query.strip().split("\\.|::", -1));
    String name = steps.get(steps.size() - 1);
    String owner = steps.size() == 1 ? "" : steps.get(steps.size() - 2);
    PriorityQueue<Hit> best = new PriorityQueue<>(BEST_FIRST.reversed());
    for (int file = 0; file < code.size(); file++) {
      List<Symbol> symbols = code.symbols(file);
      for (int index = 0; index < symbols.size(); index++) {
        Symbol symbol = symbols.get(index);
        Likeness likeness = symbol.isListed() ? likeness(symbol.name(), name) : null;
        if (likeness != null
            && (owner.isEmpty() || likeness(owner(symbol, symbols), owner) != null)) {
          best.add(
              new Hit(
                  likeness, code.isTest(file), symbol.name().length(), new SymbolRef(file, index)));
        }
        if (best.size() > most) {
          best.remove();
        }
      }
    }
    return best.stream().sorted(BEST_FIRST).map(Hit::symbol).toList();
  }

  private static String owner(Symbol symbol, List<Symbol> symbols) {
    return (symbol.parent() == Symbol.FILE ? "" : symbols.get(symbol.parent()).name())
        + symbol.signature().qualifier();
  }

  private static @Nullable Likeness likeness(String name, String query) {
    int matched = 0;
    for (int i = 0; i < name.length() && matched < query.length(); i++) {
      matched += name.regionMatches(true, i, query, matched, 1) ? 1 : 0;
    }
    if (matched < query.length()) {
      return null;
    }
    if (name.length() == query.length()) {
      return name.equals(query) ? Likeness.SAME : Likeness.SAME_LETTERS;
    }
    int at = name.toLowerCase(Locale.ROOT).indexOf(query.toLowerCase(Locale.ROOT));
    return at == 0 ? Likeness.STARTS : at > 0 ? Likeness.CONTAINS : Likeness.SCATTERED;
  }
}
