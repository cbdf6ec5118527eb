package repomap.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import repomap.model.Link;
import repomap.model.Parameter;
import repomap.model.Role;
import repomap.model.Symbol;
import repomap.model.Target;
import repomap.model.Trait;

/** Finds where symbols are named, reading only the files that refer to theirs. Thread-safe. */
public final class References {
  private final Codebase code;
  private final FileGraph graph;

  public References(Codebase code) {
    this(code, new FileGraph(code));
  }

  References(Codebase code, FileGraph graph) {
    this.code = code;
    this.graph = graph;
  }

  /** The entity that a symbol is a place of. Overloads with other parameters are other entities. */
  public Entity entity(SymbolRef symbol) {
    SymbolRef declared = prototypes(code, symbol.file()).getOrDefault(symbol.symbol(), symbol);
    Set<SymbolRef> places = new HashSet<>(List.of(symbol, declared));
    for (int namesake : code.symbolIds(declared.file()).named(declared.in(code).name())) {
      SymbolRef other = new SymbolRef(declared.file(), namesake);
      if (repeats(declared.in(code), other.in(code))) {
        places.add(other);
      }
    }
    for (List<SymbolRef> bodies : bodies(places).values()) {
      places.addAll(bodies);
    }
    return Entity.of(code, places);
  }

  /** For each of these symbols that is a prototype with a body, the places of its bodies. */
  Map<SymbolRef, List<SymbolRef>> bodies(Set<SymbolRef> symbols) {
    Set<SymbolRef> prototypes = new HashSet<>(symbols);
    prototypes.removeIf(symbol -> !symbol.in(code).has(Trait.PROTOTYPE));
    Map<SymbolRef, List<SymbolRef>> bodies = new HashMap<>();
    for (Reference reference : all(prototypes)) {
      if (reference.link().role() == Role.DEFINES) {
        bodies
            .computeIfAbsent(reference.target(), prototype -> new ArrayList<>())
            .add(new SymbolRef(reference.file(), reference.link().enclosing()));
      }
    }
    return bodies;
  }

  private static boolean repeats(Symbol first, Symbol second) {
    return second.isListed()
        && first.parent() == second.parent()
        && first.kind() == second.kind()
        && first.signature().qualifier().equals(second.signature().qualifier())
        && (!first.kind().isFunction() || parameterTypes(first).equals(parameterTypes(second)));
  }

  private static List<String> parameterTypes(Symbol function) {
    return function.signature().parameters().stream().map(Parameter::typeText).toList();
  }

  /** For each definition in a file that has a prototype, that prototype. */
  static Map<Integer, SymbolRef> prototypes(Codebase code, int file) {
    Map<Integer, SymbolRef> prototypes = new HashMap<>();
    List<Target> targets = code.outgoing(file).targets();
    for (Link link : code.links(file)) {
      if (link.role() == Role.DEFINES) {
        prototypes.put(link.enclosing(), SymbolRef.of(code, targets.get(link.target())));
      }
    }
    return prototypes;
  }

  /**
   * Every use and import of an entity, in its own files too, in path and source order. Constructing
   * a class counts for its constructors.
   */
  public List<Reference> to(Entity entity) {
    Set<SymbolRef> classes = new HashSet<>();
    for (SymbolRef place : entity.places()) {
      Symbol symbol = place.in(code);
      if (symbol.has(Trait.CONSTRUCTOR) && symbol.parent() != Symbol.FILE) {
        SymbolRef parent = new SymbolRef(place.file(), symbol.parent());
        if (parent.in(code).kind().isClass()) {
          classes.add(parent);
        }
      }
    }
    Set<SymbolRef> wanted = new HashSet<>(entity.places());
    wanted.addAll(classes);
    List<Reference> found = all(wanted);
    found.removeIf(
        reference ->
            reference.link().role() == Role.DEFINES
                || (classes.contains(reference.target()) && !reference.link().role().isCall()));
    return found;
  }

  /**
   * Every use and import, in other files, of the symbols of a file, and of the prototypes that it
   * gives a body. They are in path and source order.
   */
  public List<Reference> toFile(int file) {
    Set<SymbolRef> wanted = new HashSet<>(prototypes(code, file).values());
    for (int symbol = code.facts(file).symbols().size() - 1; symbol >= 0; symbol--) {
      wanted.add(new SymbolRef(file, symbol));
    }
    List<Reference> found = all(wanted);
    found.removeIf(
        reference -> reference.file() == file || reference.link().role() == Role.DEFINES);
    return found;
  }

  /** Every link to any of these symbols, whatever its role. */
  List<Reference> all(Set<SymbolRef> wanted) {
    BitSet homes = new BitSet();
    Set<String> names = new HashSet<>();
    for (SymbolRef symbol : wanted) {
      homes.set(symbol.file());
      names.add(symbol.in(code).name());
    }
    BitSet referrers = (BitSet) homes.clone();
    for (int home = homes.nextSetBit(0); home >= 0; home = homes.nextSetBit(home + 1)) {
      for (int dependent : graph.dependents(home)) {
        referrers.set(dependent);
      }
    }
    List<Reference> found = new ArrayList<>();
    for (int file = referrers.nextSetBit(0); file >= 0; file = referrers.nextSetBit(file + 1)) {
      Map<Integer, SymbolRef> hits = new HashMap<>();
      List<Target> targets = code.outgoing(file).targets();
      for (int index = 0; index < targets.size(); index++) {
        Target target = targets.get(index);
        if (names.contains(target.name()) && homes.get(code.id(target.path()))) {
          hits.put(index, SymbolRef.of(code, target));
        }
      }
      hits.values().retainAll(wanted);
      for (Link link : hits.isEmpty() ? List.<Link>of() : code.links(file)) {
        SymbolRef target = hits.get(link.target());
        if (target != null) {
          found.add(new Reference(file, link, target));
        }
      }
    }
    return found;
  }
}
