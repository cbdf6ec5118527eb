package repomap.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Translates between a file's symbol indexes and the names that {@link Target}s use. */
public final class SymbolIds {
  private final Map<String, List<Integer>> byName = new HashMap<>();
  private final int[] ordinals;

  public SymbolIds(List<Symbol> symbols) {
    ordinals = new int[symbols.size()];
    for (int index = 0; index < ordinals.length; index++) {
      List<Integer> namesakes = byName.get(symbols.get(index).name());
      if (namesakes == null) {
        namesakes = new ArrayList<>(1);
        byName.put(symbols.get(index).name(), namesakes);
      }
      ordinals[index] = namesakes.size();
      namesakes.add(index);
    }
  }

  public int ordinal(int index) {
    return ordinals[index];
  }

  /** The indexes of the symbols with this name, in order. */
  public List<Integer> named(String name) {
    return byName.getOrDefault(name, List.of());
  }

  /** The index of the symbol that a target in this file names. */
  public int index(Target target) {
    return named(target.name()).get(target.ordinal());
  }
}
