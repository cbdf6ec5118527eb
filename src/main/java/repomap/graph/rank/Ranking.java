package repomap.graph.rank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import repomap.graph.Codebase;
import repomap.graph.FileGraph;

/** Every mapped file's place for one task. Files are the ids of the codebase that was ranked. */
public final class Ranking {
  /** A file that is this many points behind another has about a third of its score. */
  private static final double SCORE_SCALE = 3;

  private static final int MOST_MATCHES = 20;

  /** A file further behind the best match than this is no match. */
  private static final double MATCH_MARGIN = 6;

  private static final double SMALLEST_REASON = 0.05;

  private final Codebase code;
  private final Evidence evidence;
  private final SymbolRanker symbols;
  private final double[] points;
  private final List<Integer> files;
  private final BitSet matches = new BitSet();

  public Ranking(Corpus corpus, Task task) {
    code = corpus.code();
    evidence = new Evidence(corpus, task);
    symbols = new SymbolRanker(corpus, evidence);
    points = evidence.total();
    Integer[] order = new Integer[points.length];
    Arrays.setAll(order, file -> file);
    Arrays.sort(order, (first, second) -> Double.compare(points[second], points[first]));
    files = List.of(order);
    findMatches();
  }

  private void findMatches() {
    double floor = Double.NEGATIVE_INFINITY;
    int count = 0;
    for (int file : files) {
      if (count == MOST_MATCHES || points[file] < floor) {
        break;
      }
      if (evidence.hasWords(file)) {
        floor = evidence.focus.get(file) ? floor : Math.max(floor, points[file] - MATCH_MARGIN);
        matches.set(file);
        count++;
      }
    }
  }

  /** All files, best first; equals in path order. */
  public List<Integer> files() {
    return files;
  }

  /** Above 0, and 1 for the best file. */
  public double score(int file) {
    return StrictMath.exp((points[file] - points[files.get(0)]) / SCORE_SCALE);
  }

  /** The sum of the file's {@link #reasons}. */
  public double points(int file) {
    return points[file];
  }

  /** Whether the task is about this file. With no task, none is. */
  public boolean matches(int file) {
    return matches.get(file) || evidence.focus.get(file);
  }

  /**
   * Whether it is the project's own working code: no test, example, or vendored or generated file.
   */
  public boolean isOwn(int file) {
    return evidence.standings[file] == Standing.OWN;
  }

  /** Whether some file has a word of the query. */
  public boolean hasQueryMatch() {
    return !matches.isEmpty();
  }

  /** Worked out at each call, from the file's facts and, for one of the best matches, its text. */
  public SymbolRanking symbols(int file) {
    return symbols.rank(file, matches.get(file));
  }

  /** Why the file stands where it does, the strongest reason first. */
  public List<Reason> reasons(int file) {
    List<Reason> reasons = new ArrayList<>();
    evidence.points.forEach(
        (signal, values) -> {
          if (Math.abs(values[file]) >= SMALLEST_REASON || signal == Signal.CENTRALITY) {
            reasons.add(new Reason(signal, values[file], detail(signal, file)));
          }
        });
    reasons.sort((first, second) -> Double.compare(second.points(), first.points()));
    return reasons;
  }

  private String detail(Signal signal, int file) {
    FileGraph graph = evidence.graph;
    return switch (signal) {
      case FOCUS -> "in focus";
      case MENTION -> Objects.requireNonNull(evidence.mentions.get(file)).text();
      case DEFINES, TEXT, NAMES, PATH, PHRASES, QUOTES ->
          Objects.requireNonNull(evidence.words).describe(file, signal);
      case NEAR -> nearest(file);
      case CENTRALITY ->
          "used by " + graph.dependents(file).length + ", uses " + graph.dependencies(file).length;
      case STANDING -> evidence.standings[file].description;
    };
  }

  private String nearest(int file) {
    FileGraph graph = evidence.graph;
    int best = -1;
    for (int[] neighbours : List.of(graph.dependencies(file), graph.dependents(file))) {
      for (int other : neighbours) {
        best = matches(other) && (best < 0 || points[other] > points[best]) ? other : best;
      }
    }
    return best < 0
        ? "through other files"
        : (graph.refers(file, best) ? "uses " : "used by ") + code.path(best);
  }
}
