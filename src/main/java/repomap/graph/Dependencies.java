package repomap.graph;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import repomap.model.Target;

/**
 * What a file needs, and what a change to it can affect. A prototype and its body are one symbol,
 * so whoever uses the prototype also depends on the file with the body.
 */
public final class Dependencies {
  private final Codebase code;
  private final FileGraph graph;
  private final References references;

  public Dependencies(Codebase code) {
    this.code = code;
    this.graph = new FileGraph(code);
    this.references = new References(code, graph);
  }

  /** The other files that a file refers to, in id order, each with its distance in steps. */
  public Map<Integer, Integer> of(int file, boolean transitive) {
    return reach(file, transitive, this::needed);
  }

  /** The other files that refer to a file, in id order, each with its distance in steps. */
  public Map<Integer, Integer> on(int file, boolean transitive) {
    return reach(file, transitive, this::affected);
  }

  private static Map<Integer, Integer> reach(
      int start, boolean transitive, Function<Set<Integer>, Set<Integer>> step) {
    Map<Integer, Integer> distances = new TreeMap<>(Map.of(start, 0));
    Set<Integer> frontier = Set.of(start);
    for (int distance = 1; !frontier.isEmpty() && (transitive || distance == 1); distance++) {
      frontier = step.apply(frontier);
      frontier.removeIf(distances::containsKey);
      for (int file : frontier) {
        distances.put(file, distance);
      }
    }
    distances.remove(start);
    return distances;
  }

  private Set<Integer> needed(Set<Integer> files) {
    Set<Integer> needed = new HashSet<>();
    Set<SymbolRef> used = new HashSet<>();
    for (int file : files) {
      Arrays.stream(graph.dependencies(file)).forEach(needed::add);
      for (Target target : code.outgoing(file).targets()) {
        if (target.firstLine() > 0) {
          used.add(SymbolRef.of(code, target));
        }
      }
    }
    for (List<SymbolRef> bodies : references.bodies(used).values()) {
      bodies.forEach(body -> needed.add(body.file()));
    }
    return needed;
  }

  private Set<Integer> affected(Set<Integer> files) {
    Set<Integer> affected = new HashSet<>();
    Set<SymbolRef> prototypes = new HashSet<>();
    for (int file : files) {
      Arrays.stream(graph.dependents(file)).forEach(affected::add);
      prototypes.addAll(References.prototypes(code, file).values());
    }
    for (Reference reference : references.all(prototypes)) {
      if (reference.link().role().isUse()) {
        affected.add(reference.file());
      }
    }
    return affected;
  }
}
