package repomap.budget;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import repomap.graph.Codebase;
import repomap.model.RepoPaths;
import repomap.render.Quoting;
import repomap.source.PathOrder;
import repomap.tokens.TokenCounter;

/**
 * Accounts for every file that has no block, one line a folder: {@code app/db/ pool.py +12 files}.
 * A file is named, or counted in the nearest folder that has a line. It starts as one count and is
 * refined, most telling step first, while tokens last.
 */
final class Overview {
  /** What a name tells, against a folder line that covers as much. */
  private static final double NAME_VALUE = 0.7;

  /** How much sooner each level of folders is listed than the one below. */
  private static final double BREADTH = 3;

  private static final int PATIENCE = 30;

  /** A listed folder. {@code rest} files under it are neither named nor under another line. */
  private static final class Line {
    final Folder folder;
    final int level;
    final Iterator<Integer> unnamed;
    final List<String> names = new ArrayList<>();
    int rest;

    Line(Folder folder, int level, Iterator<Integer> unnamed, int rest) {
      this.folder = folder;
      this.level = level;
      this.unnamed = unnamed;
      this.rest = rest;
    }
  }

  /** Takes a folder, or else a file's name, out of a line's count. */
  private record Step(Line line, @Nullable Folder folder, String name, double priority) {}

  private final Codebase code;
  private final Weights weights;
  private final Folder root;
  private final BitSet shown;
  private final TokenCounter counter;
  private final Map<Folder, Integer> shownUnder = new HashMap<>();
  private final List<Line> lines = new ArrayList<>();
  private final PriorityQueue<Step> steps =
      new PriorityQueue<>(Comparator.comparingDouble(step -> -step.priority));

  /** {@code shown} has the files with a block. */
  Overview(
      Codebase code,
      Weights weights,
      Map<String, Folder> folders,
      BitSet shown,
      TokenCounter counter) {
    this.code = code;
    this.weights = weights;
    this.shown = shown;
    this.counter = counter;
    root = Objects.requireNonNull(folders.get(""));
    shown.stream()
        .forEach(
            file -> {
              for (Folder at = folders.get(RepoPaths.parent(code.path(file)));
                  at != null;
                  at = at.parent) {
                shownUnder.merge(at, 1, Integer::sum);
              }
            });
  }

  /**
   * Its heading always, even beyond {@code room}; empty if every file has a block. Call it once.
   */
  String write(int room) {
    if (left(root) == 0) {
      return "";
    }
    String heading =
        "# " + left(root) + " of " + root.count + " files left out to fit the budget\n";
    int spent = counter.count(heading) + cost(root, false, left(root));
    list(root, 0);
    boolean refined = false;
    for (int missed = 0; missed < PATIENCE && !steps.isEmpty(); ) {
      Step step = steps.remove();
      int cost = cost(step);
      if (spent + cost <= room) {
        spent += cost;
        refined = true;
        take(step);
      } else {
        missed++;
      }
    }
    StringBuilder text = new StringBuilder(heading);
    lines.sort(Comparator.comparing(line -> line.folder.path + "/", PathOrder.CODE_POINTS));
    for (Line line : refined ? lines : List.<Line>of()) {
      if (line.rest > 0 || !line.names.isEmpty()) {
        text.append(label(line.folder));
        line.names.stream().sorted(PathOrder.CODE_POINTS).forEach(text::append);
        text.append(ending(line.rest));
      }
    }
    return text.toString();
  }

  private int left(Folder folder) {
    return folder.count - shownUnder.getOrDefault(folder, 0);
  }

  private void list(Folder folder, int level) {
    Iterator<Integer> unnamed = folder.files.stream().filter(file -> !shown.get(file)).iterator();
    Line line = new Line(folder, level, unnamed, left(folder));
    lines.add(line);
    offerName(line);
    for (Folder child : folder.folders) {
      Folder fork = child.firstFork();
      if (left(fork) > 0) {

        double share = (fork.weight / root.weight + fork.size / root.size) / 2;
        double priority =
            level == 0
                ? 1 + share
                : share * Math.max(1, StrictMath.pow(BREADTH, 2 - level)) / BREADTH / BREADTH;
        steps.add(new Step(line, fork, "", priority));
      }
    }
  }

  private void offerName(Line line) {
    if (line.unnamed.hasNext()) {
      int file = line.unnamed.next();
      String name = " " + Quoting.path(RepoPaths.name(code.path(file)));
      // The last file's name is about as short as its count.
      double value =
          line.rest == 1 ? 1 : NAME_VALUE * weights.presence(file) * weights.of(file) / root.weight;
      steps.add(new Step(line, null, name, value));
    }
  }

  private int cost(Step step) {
    Line line = step.line;
    boolean named = !line.names.isEmpty();
    int before = cost(line.folder, named, line.rest);
    return step.folder == null
        ? counter.count(step.name) + cost(line.folder, true, line.rest - 1) - before
        : cost(step.folder, false, left(step.folder))
            + cost(line.folder, named, line.rest - left(step.folder))
            - before;
  }

  /** Of a line without its names. */
  private int cost(Folder folder, boolean named, int rest) {
    return named || rest > 0 ? counter.count(label(folder)) + counter.count(ending(rest)) : 0;
  }

  private void take(Step step) {
    Line line = step.line;
    if (step.folder == null) {
      line.names.add(step.name);
      line.rest--;
      offerName(line);
    } else {
      line.rest -= left(step.folder);
      // A folder that holds most of the code says nothing of the shape, so it adds no level.
      list(step.folder, step.folder.size > root.size / 2 ? line.level : line.level + 1);
    }
  }

  private static String label(Folder folder) {
    return folder.path.isEmpty() ? "./" : Quoting.path(folder.path + "/");
  }

  private static String ending(int rest) {
    return rest == 0 ? "\n" : " +" + rest + (rest == 1 ? " file\n" : " files\n");
  }
}
