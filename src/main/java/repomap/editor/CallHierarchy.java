package repomap.editor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import repomap.graph.CallGraph;
import repomap.graph.Reference;
import repomap.graph.SymbolRef;

/** The calls into and out of a symbol, grouped by the symbol at their other end. */
public final class CallHierarchy {
  private CallHierarchy() {}

  /** The definitions of those subjects that can call or be called. */
  public static List<SymbolRef> roots(View view, List<Subject> subjects) {
    List<SymbolRef> roots = new ArrayList<>();
    for (Subject subject : subjects) {
      if (subject instanceof Subject.Declared declared
          && declared.entity().definition().in(view.index()).isListed()) {
        roots.add(declared.entity().definition());
      }
    }
    return roots;
  }

  /** The calls of a symbol, by caller. A file's top level is its symbol {@link Symbol#FILE}. */
  public static Map<SymbolRef, List<Span>> incoming(View view, SymbolRef callee) {
    Map<SymbolRef, List<Span>> byCaller = new LinkedHashMap<>();
    for (Reference call : new CallGraph(view.index()).callers(view.entity(callee))) {
      add(byCaller, new SymbolRef(call.file(), call.link().enclosing()), call);
    }
    return byCaller;
  }

  /** The calls that a symbol makes in its own file, by callee. */
  public static Map<SymbolRef, List<Span>> outgoing(View view, SymbolRef caller) {
    CallGraph graph = new CallGraph(view.index());
    List<Reference> calls = graph.callees(view.entity(caller));
    calls.removeIf(call -> call.file() != caller.file());
    Map<SymbolRef, List<Span>> byCallee = new LinkedHashMap<>();
    graph
        .byCallee(calls)
        .forEach((callee, sites) -> sites.forEach(call -> add(byCallee, callee, call)));
    return byCallee;
  }

  private static void add(Map<SymbolRef, List<Span>> groups, SymbolRef other, Reference call) {
    groups.computeIfAbsent(other, key -> new ArrayList<>()).add(Span.of(call.file(), call.link()));
  }
}
