package repomap.graph.rank;

import repomap.graph.FileGraph;

/**
 * How near each file is to some others in the reference graph, in either direction. A step through
 * a file with many neighbours counts for less, so that hubs are not near everything.
 */
final class Nearness {
  /** What a second step is worth beside the first. */
  private static final double SECOND_STEP = 0.3;

  private Nearness() {}

  /** {@code seeds} weighs the files to be near to. The scale of the result is arbitrary. */
  static double[] of(FileGraph graph, double[] seeds) {
    double[] near = step(graph, seeds);
    double[] further = step(graph, near);
    for (int file = 0; file < near.length; file++) {
      near[file] += seeds[file] > 0 ? 0 : SECOND_STEP * further[file];
    }
    return near;
  }

  private static double[] step(FileGraph graph, double[] from) {
    double[] to = new double[from.length];
    for (int file = 0; file < from.length; file++) {
      if (from[file] > 0) {
        spread(to, graph.dependencies(file), from[file]);
        spread(to, graph.dependents(file), from[file]);
      }
    }
    for (int file = 0; file < to.length; file++) {
      to[file] /= Math.sqrt(1 + graph.dependencies(file).length + graph.dependents(file).length);
    }
    return to;
  }

  private static void spread(double[] to, int[] neighbours, double amount) {
    double share = amount / Math.sqrt(1 + neighbours.length);
    for (int neighbour : neighbours) {
      to[neighbour] += share;
    }
  }
}
