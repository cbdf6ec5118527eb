package repomap.graph;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import repomap.model.Symbol;

/** Finds the defined names that a mistyped one may have meant. */
final class NearNames {
  private static final int MOST = 4;
  private static final int MAX_EDITS = 2;

  /** What it costs that one name is only a part of the other. */
  private static final int PART = MAX_EDITS + 1;

  private NearNames() {}

  /** The nearest few, nearest first. Case and underscores make no difference. */
  static List<String> of(Codebase code, String name) {
    String wanted = fold(name);

    Map<String, Integer> costs = new TreeMap<>();
    for (int file = 0; file < code.size(); file++) {
      for (Symbol symbol : code.symbols(file)) {
        int cost = symbol.isListed() ? cost(wanted, fold(symbol.name())) : -1;
        if (cost >= 0) {
          costs.put(symbol.name(), cost);
        }
      }
    }
    return costs.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .limit(MOST)
        .map(Map.Entry::getKey)
        .toList();
  }

  private static String fold(String name) {
    return name.toLowerCase(Locale.ROOT).replace("_", "");
  }

  /** Negative if they are not near. */
  private static int cost(String wanted, String other) {
    int allowed = Math.min(MAX_EDITS, wanted.length() / 3);
    int longer = other.length() - wanted.length();
    int edits = Math.abs(longer) <= allowed ? edits(wanted, other) : PART;
    if (edits <= allowed) {
      return edits;
    }
    return wanted.length() > 3 && other.contains(wanted) ? PART + longer : -1;
  }

  /** Insertions, deletions, replacements and swaps of neighbours. */
  private static int edits(String first, String second) {
    int[] older = new int[second.length() + 1];
    int[] old = new int[older.length];
    int[] row = new int[older.length];
    Arrays.setAll(old, column -> column);
    for (int i = 1; i <= first.length(); i++) {
      row[0] = i;
      for (int j = 1; j <= second.length(); j++) {
        int replaced = old[j - 1] + (first.charAt(i - 1) == second.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replaced, Math.min(old[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && first.charAt(i - 1) == second.charAt(j - 2)
            && first.charAt(i - 2) == second.charAt(j - 1)) {
          row[j] = Math.min(row[j], older[j - 2] + 1);
        }
      }
      int[] spare = older;
      older = old;
      old = row;
      row = spare;
    }
    return old[second.length()];
  }
}
