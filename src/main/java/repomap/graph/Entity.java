package repomap.graph;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import repomap.model.Trait;

/**
 * What a programmer calls one symbol, with every place that declares or defines it: a prototype and
 * its body, a getter and its setter, a variable's assignments.
 *
 * @param places never empty; prototypes come last
 */
public record Entity(List<SymbolRef> places) {
  static Entity of(Codebase code, Collection<SymbolRef> places) {
    List<SymbolRef> ordered = new ArrayList<>(places.size());
    List<SymbolRef> prototypes = new ArrayList<>();
    for (SymbolRef place : new TreeSet<>(places)) {
      (place.in(code).has(Trait.PROTOTYPE) ? prototypes : ordered).add(place);
    }
    ordered.addAll(prototypes);
    return new Entity(List.copyOf(ordered));
  }

  /** The first place with a body, if there is one. */
  public SymbolRef definition() {
    return places.get(0);
  }
}
