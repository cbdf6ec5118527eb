package repomap.graph.rank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import repomap.graph.Codebase;
import repomap.graph.FileGraph;
import repomap.model.RepoPaths;
import repomap.model.Symbol;

/** Every mapped file's place for one task. Files are the ids of the codebase that was ranked. */
public final class Ranking {
  private final Codebase code;
  private final IntFunction<int[]> referrers;
  private final Set<String> words;
  private final double[] scores;
  private final BitSet matching = new BitSet();
  private final List<Integer> files = new ArrayList<>();

  /** {@code referrers} gives, for a file, how many other files use each of its symbols. */
  public Ranking(Codebase code, IntFunction<int[]> referrers, Task task) {
    this.code = code;
    this.referrers = referrers;
    words = new HashSet<>(Arrays.asList(task.query().split("\\W+", 0)));
    words.remove("");
    FileGraph graph = new FileGraph(code);
    scores = new double[code.size()];
    for (int file = 0; file < scores.length; file++) {
      String path = code.path(file);
      matching.set(file, task.focus().contains(path) || words.contains(RepoPaths.stem(path)));
      double degree = code.isTest(file) ? 1 : 2 + graph.dependents(file).length;
      scores[file] = degree / (degree + 20) / 2 + (matching.get(file) ? 0.5 : 0);
      files.add(file);
    }
    files.sort((first, second) -> Double.compare(scores[second], scores[first]));
  }

  /** All files, best first; equals in path order. */
  public List<Integer> files() {
    return Collections.unmodifiableList(files);
  }

  /** Above 0 and at most 1. */
  public double score(int file) {
    return scores[file];
  }

  /** Whether the task is about this file. With no task, none is. */
  public boolean matches(int file) {
    return matching.get(file);
  }

  /** Worked out at each call, from the file's facts. */
  public SymbolRanking symbols(int file) {
    List<Symbol> symbols = code.facts(file).symbols();
    int[] users = referrers.apply(file);
    double[] importance = new double[symbols.size()];
    BitSet named = new BitSet();
    for (int symbol = importance.length - 1; symbol >= 0; symbol--) {
      named.set(symbol, words.contains(symbols.get(symbol).name()));
      double own = (users[symbol] + 1.0) / (users[symbol] + 5) / 2 + (named.get(symbol) ? 0.5 : 0);
      importance[symbol] = Math.max(importance[symbol], own);
      int parent = symbols.get(symbol).parent();
      if (parent != Symbol.FILE) {
        importance[parent] = Math.max(importance[parent], importance[symbol]);
      }
    }
    return new SymbolRanking(importance, named);
  }
}
