package repomap.budget;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import repomap.graph.Codebase;
import repomap.graph.rank.Ranking;
import repomap.graph.rank.Task;

/** Turns an order of files into how many tokens each deserves, relative to the others. */
final class Weights {
  /** A task's first few files matter far more than the rest; without one the fall is gentler. */
  private static final double TASK_FALL = 0.9;

  private static final double CENTRAL_FALL = 0.6;
  private static final int CENTRAL_PLATEAU = 3;
  private static final double FOCUS = 8;
  private static final double UNRELATED = 0.6;

  final Ranking ranking;

  /** The files that may be shown, best first. */
  final List<Integer> files;

  private final double[] weights;
  private final BitSet focused = new BitSet();

  Weights(Codebase code, Ranking ranking, Task task, Predicate<String> excluded) {
    this.ranking = ranking;
    files = ranking.files().stream().filter(file -> !excluded.test(code.path(file))).toList();
    weights = new double[code.size()];
    task.focus().stream().mapToInt(code::id).filter(file -> file >= 0).forEach(focused::set);
    boolean aimed = files.stream().anyMatch(ranking::matches);
    for (int rank = 0; rank < files.size(); rank++) {
      int file = files.get(rank);
      double relevance = focused.get(file) ? FOCUS : ranking.matches(file) ? 1 : UNRELATED;
      weights[file] =
          aimed
              ? relevance * StrictMath.pow(rank + 1.0, -TASK_FALL)
              : StrictMath.pow(rank + CENTRAL_PLATEAU, -CENTRAL_FALL);
    }
  }

  double of(int file) {
    return weights[file];
  }

  /** Whether the task names this very file as being worked on. */
  boolean isFocus(int file) {
    return focused.get(file);
  }
}
