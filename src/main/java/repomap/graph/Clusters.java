package repomap.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/** Groups the files that are joined by chains of references which run both ways. */
public final class Clusters {
  private Clusters() {}

  /**
   * The clusters, largest first and then by their first path, each with its file ids in order. A
   * file that has no mutual reference is in none.
   */
  public static List<List<Integer>> of(Codebase code) {
    FileGraph graph = new FileGraph(code);
    BitSet seen = new BitSet();
    List<List<Integer>> clusters = new ArrayList<>();
    for (int file = 0; file < graph.size(); file = seen.nextClearBit(file)) {
      List<Integer> cluster = grow(graph, file, seen);
      if (cluster.size() > 1) {
        Collections.sort(cluster);
        clusters.add(cluster);
      }
    }
    clusters.sort((first, second) -> second.size() - first.size());
    return clusters;
  }

  private static List<Integer> grow(FileGraph graph, int first, BitSet seen) {
    List<Integer> cluster = new ArrayList<>();
    cluster.add(first);
    seen.set(first);
    for (int next = 0; next < cluster.size(); next++) {
      int file = cluster.get(next);
      for (int other : graph.dependencies(file)) {
        if (!seen.get(other) && graph.refers(other, file)) {
          seen.set(other);
          cluster.add(other);
        }
      }
    }
    return cluster;
  }
}
