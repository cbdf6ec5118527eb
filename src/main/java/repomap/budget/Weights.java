package repomap.budget;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import repomap.graph.Codebase;
import repomap.graph.rank.Ranking;
import repomap.graph.rank.SymbolRanking;
import repomap.graph.rank.Task;

/** Turns an order of files into how many tokens each deserves, relative to the others. */
final class Weights {
  /** A task's first few files matter far more than the rest; without one the fall is gentler. */
  private static final double TASK_FALL = 0.9;

  private static final double CENTRAL_FALL = 0.6;
  private static final int CENTRAL_PLATEAU = 3;
  private static final int LEADING = 5;
  private static final double FOCUS = 8;
  private static final double UNRELATED = 0.6;
  private static final double ASIDE_PRESENCE = 0.15;

  private final Ranking ranking;
  private final Map<Integer, SymbolRanking> symbols = new HashMap<>();

  /** The files that may be shown, best first. */
  final List<Integer> files;

  /** Whether the task is about any of them. */
  final boolean aimed;

  private final double[] weights;
  private final List<Integer> leading;
  private final BitSet focused = new BitSet();

  Weights(Codebase code, Ranking ranking, Task task, Predicate<String> excluded) {
    this.ranking = ranking;
    files = ranking.files().stream().filter(file -> !excluded.test(code.path(file))).toList();
    weights = new double[code.size()];
    task.focus().stream().mapToInt(code::id).filter(file -> file >= 0).forEach(focused::set);
    aimed = files.stream().anyMatch(ranking::matches);
    leading = files.subList(0, Math.min(files.size(), LEADING));
    for (int rank = 0; rank < files.size(); rank++) {
      int file = files.get(rank);
      double relevance = focused.get(file) ? FOCUS : ranking.matches(file) ? 1 : UNRELATED;
      weights[file] =
          aimed
              ? relevance * StrictMath.pow(rank + 1.0, -TASK_FALL)
              : StrictMath.pow(rank + CENTRAL_PLATEAU, -CENTRAL_FALL);
    }
  }

  boolean matches(int file) {
    return ranking.matches(file);
  }

  /** Kept, because a map is fitted more than once and this may read the file. */
  SymbolRanking symbols(int file) {
    return symbols.computeIfAbsent(file, ranking::symbols);
  }

  double of(int file) {
    return weights[file];
  }

  /** How much of a file it counts for in the repository's shape, which tests would else swamp. */
  double presence(int file) {
    return ranking.isOwn(file) || matches(file) ? 1 : ASIDE_PRESENCE;
  }

  /** How many times its share a block may take in order to be whole: more for the very first. */
  double allowance(int file) {
    int rank = leading.indexOf(file);
    return 1.5 + (rank < 0 ? 0 : (aimed ? 0.5 : 3) / (rank + 1));
  }

  /** Whether the task names this very file as being worked on. */
  boolean isFocus(int file) {
    return focused.get(file);
  }
}
