package repomap.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import repomap.model.Link;
import repomap.model.Symbol;
import repomap.model.Target;

/** Who calls a symbol and what it calls, as far as references resolve. */
public final class CallGraph {
  private final Codebase code;
  private final References references;

  public CallGraph(Codebase code) {
    this.code = code;
    this.references = new References(code);
  }

  /** The calls of an entity, in path and source order. */
  public List<Reference> callers(Entity entity) {
    List<Reference> calls = references.to(entity);
    calls.removeIf(reference -> !reference.link().role().isCall());
    return calls;
  }

  /** The calls that an entity and its members make, in path and source order. */
  public List<Reference> callees(Entity entity) {
    Map<Integer, BitSet> callers = new TreeMap<>();
    for (SymbolRef member : withMembers(entity.places())) {
      callers.computeIfAbsent(member.file(), file -> new BitSet()).set(member.symbol());
    }
    List<Reference> calls = new ArrayList<>();
    callers.forEach(
        (file, symbols) -> {
          List<Target> targets = code.outgoing(file).targets();
          for (Link link : code.links(file)) {
            if (link.role().isCall()
                && link.enclosing() != Symbol.FILE
                && symbols.get(link.enclosing())) {
              calls.add(new Reference(file, link, SymbolRef.of(code, targets.get(link.target()))));
            }
          }
        });
    return calls;
  }

  private Set<SymbolRef> withMembers(List<SymbolRef> places) {
    Set<SymbolRef> all = new HashSet<>(places);
    for (int file : places.stream().mapToInt(SymbolRef::file).distinct().toArray()) {
      List<Symbol> symbols = code.facts(file).symbols();
      for (int index = 0; index < symbols.size(); index++) {
        if (all.contains(new SymbolRef(file, symbols.get(index).parent()))) {
          all.add(new SymbolRef(file, index));
        }
      }
    }
    for (List<SymbolRef> bodies : references.bodies(all).values()) {
      all.addAll(bodies);
    }
    return all;
  }

  /** Groups calls by the symbol called, in call order. Its body stands for a prototype. */
  public Map<SymbolRef, List<Reference>> byCallee(List<Reference> calls) {
    Map<SymbolRef, List<SymbolRef>> bodies =
        references.bodies(calls.stream().map(Reference::target).collect(Collectors.toSet()));
    Map<SymbolRef, List<Reference>> byCallee = new LinkedHashMap<>();
    for (Reference call : calls) {
      List<SymbolRef> places = bodies.getOrDefault(call.target(), List.of());
      byCallee
          .computeIfAbsent(
              places.size() == 1 ? places.get(0) : call.target(), callee -> new ArrayList<>())
          .add(call);
    }
    return byCallee;
  }
}
