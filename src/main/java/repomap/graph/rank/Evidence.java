package repomap.graph.rank;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import repomap.graph.Codebase;
import repomap.graph.FileGraph;
import repomap.model.RepoPaths;

/**
 * Gives every file its points from each {@link Signal}. All the weights of the ranking are here.
 */
final class Evidence {
  private static final double TEXT = 6;

  /** The points of the file that does best by a signal; the others get theirs in proportion. */
  private static final Map<Signal, Double> BEST_FILE =
      Map.of(Signal.TEXT, TEXT, Signal.NAMES, 2.5, Signal.PATH, 1.5, Signal.PHRASES, 2.0);

  private static final double DEFINES = 1.5;
  private static final double QUOTES = 0.8;

  /** For a file that has the query word for word. */
  private static final double WHOLE_QUOTE = 6;

  private static final double MENTION = 2.5;
  private static final double MENTION_IN_TITLE = 10;
  private static final double NEAR_MATCHES = 1;

  /** Half of it goes to every file that is one step from the focus. */
  private static final double NEAR_FOCUS = 8;

  private static final double NEAR_FOCUS_WITH_QUERY = 3;
  private static final double CENTRALITY_WITH_TASK = 0.5;
  private static final double SIDE_PENALTY = 4;

  /** The part of that penalty which tests keep when the title speaks of tests. */
  private static final double WANTED_TEST_SHARE = 0.3;

  /** Tests repeat a report's words and calls, so they do not set the scale of a signal alone. */
  private static final double SIDE_SHARE = 0.75;

  final FileGraph graph;
  final Standing[] standings;
  final BitSet focus = new BitSet();
  final @Nullable WordMatch words;
  final Map<Integer, Mentions.Mention> mentions;

  /** Every file's points, for the signals that the task calls on. */
  final Map<Signal, double[]> points = new EnumMap<>(Signal.class);

  /** How much each file counts as one to be near to. */
  final double[] seeds;

  private final int size;

  Evidence(Corpus corpus, Task task) {
    Codebase code = corpus.code();
    size = code.size();
    graph = new FileGraph(code);
    standings = Standing.of(corpus);
    seeds = new double[size];
    Query query = task.query().isBlank() ? null : new Query(task.query());
    words = query == null ? null : new WordMatch(corpus, query, standings);
    mentions = query == null ? Map.of() : Mentions.in(query.text, code);
    findFocus(code, Set.copyOf(task.focus()));
    if (words != null) {
      weighWords(words);
      weighMentions(words.query().title());
    }
    boolean hasTask = !focus.isEmpty() || max(total()) > 0;
    add(
        Signal.CENTRALITY,
        Centrality.of(corpus, graph, standings),
        hasTask ? CENTRALITY_WITH_TASK : 1);
    weighStandings(query != null && query.asksForTests());
    if (words != null && hasTask) {
      weighNearMatches();
    }
    if (!focus.isEmpty()) {
      weighFocus(words == null ? NEAR_FOCUS : NEAR_FOCUS_WITH_QUERY);
    }
  }

  private void findFocus(Codebase code, Set<String> paths) {
    for (int file = 0; file < size && !paths.isEmpty(); file++) {
      String path = code.path(file);
      while (!path.isEmpty() && !paths.contains(path)) {
        path = RepoPaths.parent(path);
      }
      focus.set(file, paths.contains(path));
    }
  }

  private void weighWords(WordMatch match) {
    Map<Signal, double[]> scores = match.scores();
    scores.forEach(
        (signal, values) -> {
          Double most = BEST_FILE.get(signal);
          double best = best(values);
          double[] weighed = of(signal);
          for (int file = 0; file < size; file++) {
            if (values[file] == 0) {
              continue;
            } else if (most != null) {
              weighed[file] = most * Math.min(1, values[file] / best);
            } else if (signal == Signal.DEFINES) {
              weighed[file] = DEFINES * StrictMath.log1p(values[file]);
            } else {
              double quoted = match.quotedPart(file);
              weighed[file] =
                  QUOTES * StrictMath.log1p(values[file]) + WHOLE_QUOTE * quoted * quoted;
            }
          }
        });
  }

  /** A file that is named need not have the query's words, so it gets those points in any case. */
  private void weighMentions(String title) {
    mentions.forEach(
        (file, mention) -> {
          double most = title.contains(mention.text()) ? MENTION_IN_TITLE : MENTION;
          of(Signal.MENTION)[file] = mention.strength() * (most + TEXT - of(Signal.TEXT)[file]);
        });
  }

  private double best(double[] values) {
    double best = 0;
    for (int file = 0; file < size; file++) {
      best = Math.max(best, values[file] * (standings[file] == Standing.OWN ? 1 : SIDE_SHARE));
    }
    return best;
  }

  private void weighStandings(boolean asksForTests) {
    double[] penalties = of(Signal.STANDING);
    for (int file = 0; file < size; file++) {
      double share = asksForTests && standings[file] == Standing.TEST ? WANTED_TEST_SHARE : 1;
      penalties[file] = standings[file] == Standing.OWN ? 0 : -SIDE_PENALTY * share;
    }
  }

  /** The fault is often one step from the file that a report's words fit best. */
  private void weighNearMatches() {
    double[] totals = total();
    double best = max(totals);
    for (int file = 0; file < size; file++) {
      seeds[file] = hasWords(file) ? StrictMath.exp(totals[file] - best) : 0;
    }
    double[] near = Nearness.of(graph, seeds);
    add(Signal.NEAR, near, max(near) > 0 ? NEAR_MATCHES / max(near) : 0);
  }

  private void weighFocus(double most) {
    double[] inFocus = new double[size];
    double[] adjacent = new double[size];
    for (int file = focus.nextSetBit(0); file >= 0; file = focus.nextSetBit(file + 1)) {
      inFocus[file] = 1;
      seeds[file] = 2;
      for (int[] neighbours : List.of(graph.dependencies(file), graph.dependents(file))) {
        for (int neighbour : neighbours) {
          adjacent[neighbour] = 1;
        }
      }
    }
    double[] near = Nearness.of(graph, inFocus);
    for (int file = 0; file < size; file++) {
      near[file] = focus.get(file) ? 0 : Math.sqrt(near[file]);
      adjacent[file] -= adjacent[file] * inFocus[file];
    }
    add(Signal.NEAR, adjacent, most / 2);
    add(Signal.NEAR, near, max(near) > 0 ? most / 2 / max(near) : 0);
    add(Signal.FOCUS, inFocus, Math.max(0, max(total())) + SIDE_PENALTY + 1);
  }

  /** Whether anything in the query points at the file itself. */
  boolean hasWords(int file) {
    return words != null
        && (of(Signal.TEXT)[file] > 0 || of(Signal.PATH)[file] > 0 || mentions.containsKey(file));
  }

  /** Every file's sum of points. */
  double[] total() {
    double[] totals = new double[size];
    for (double[] values : points.values()) {
      for (int file = 0; file < size; file++) {
        totals[file] += values[file];
      }
    }
    return totals;
  }

  private void add(Signal signal, double[] values, double weight) {
    double[] sums = of(signal);
    for (int file = 0; file < size; file++) {
      sums[file] += weight * values[file];
    }
  }

  private double[] of(Signal signal) {
    return points.computeIfAbsent(signal, unused -> new double[size]);
  }

  private static double max(double[] values) {
    double max = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      max = Math.max(max, value);
    }
    return max;
  }
}
