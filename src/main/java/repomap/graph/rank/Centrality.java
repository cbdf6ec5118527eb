package repomap.graph.rank;

import java.util.Set;
import repomap.graph.Codebase;
import repomap.graph.FileGraph;
import repomap.model.RepoPaths;

/**
 * How near each file is to the core of the project. PageRank alone puts small utilities first,
 * since everything leans on them; a core file is used much, itself draws on much, and has
 * substance.
 */
final class Centrality {
  private static final double DAMPING = 0.7;
  private static final int ROUNDS = 8;

  /** A file passes its rank on as if it had this many more references, so one is no windfall. */
  private static final double SMOOTHING = 3;

  /** The vote of a file that is not the project's own code. */
  private static final double SIDE_VOTE = 0.02;

  private static final double USED = 0.65;
  private static final double USING = 0.15;
  private static final double BULK = 0.55;

  /** The part of {@link #USED} that a file gets which refers to nothing, or is named a utility. */
  private static final double LEAF_SHARE = 0.65;

  private static final Set<String> UTILITIES = Set.of("util", "utils", "helpers", "compat");

  /** Below the first and above the second, {@link Corpus#bulk} makes little difference. */
  private static final double SMALL_FILE = 500;

  private static final double LARGE_FILE = 40_000;

  private Centrality() {}

  /** From 0 up, on a scale of logarithms. */
  static double[] of(Corpus corpus, FileGraph graph, Standing[] standings) {
    double[] votes = new double[graph.size()];
    for (int file = 0; file < votes.length; file++) {
      votes[file] = standings[file] == Standing.OWN ? 1 : SIDE_VOTE;
    }
    double[] used = pageRank(graph, votes, true);
    shareWithBodies(corpus.code(), graph, used);
    double[] using = pageRank(graph, votes, false);
    double[] scores = new double[votes.length];
    for (int file = 0; file < scores.length; file++) {
      String path = corpus.code().path(file);
      boolean isUtility =
          RepoPaths.isUnder(path, UTILITIES) || UTILITIES.contains(RepoPaths.stem(path));
      double depth = isUtility ? 0 : Bm25.saturate(graph.dependencies(file).length, 3);
      double bulk = LARGE_FILE * Bm25.saturate(corpus.bulk(file), LARGE_FILE);
      scores[file] =
          USED * (LEAF_SHARE + (1 - LEAF_SHARE) * depth) * StrictMath.log1p(SMOOTHING * used[file])
              + USING * StrictMath.log1p(SMOOTHING * using[file])
              + BULK * StrictMath.log1p(bulk / SMALL_FILE);
    }
    return scores;
  }

  /** The rank that each file receives, along references or against them, beyond its own 1. */
  private static double[] pageRank(FileGraph graph, double[] votes, boolean along) {
    double[] received = new double[votes.length];
    for (int round = 0; round < ROUNDS; round++) {
      double[] next = new double[received.length];
      for (int file = 0; file < next.length; file++) {
        int[] targets = along ? graph.dependencies(file) : graph.dependents(file);
        spread(next, targets, DAMPING * votes[file] * (1 + received[file]));
      }
      received = next;
    }
    return received;
  }

  private static void spread(double[] rank, int[] targets, double amount) {
    double share = amount / (targets.length + SMOOTHING);
    for (int target : targets) {
      rank[target] += share;
    }
  }

  /** Others refer to {@code table.h}, but what they use is in {@code table.c} too. */
  private static void shareWithBodies(Codebase code, FileGraph graph, double[] used) {
    for (int file = 0; file < used.length; file++) {
      if (graph.dependents(file).length == 0) {
        String name = RepoPaths.name(code.path(file));
        int stem = name.lastIndexOf('.') + 1;
        for (int header : stem == 0 ? new int[0] : graph.dependencies(file)) {
          String path = code.path(header);
          if (path.regionMatches(path.lastIndexOf('/') + 1, name, 0, stem)
              && !path.endsWith(name)) {
            used[file] = Math.max(used[file], Math.sqrt(1 + used[header]) - 1);
          }
        }
      }
    }
  }
}
