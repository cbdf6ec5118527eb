package repomap.budget;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import repomap.graph.rank.SymbolRanking;
import repomap.render.BlockPrinter;
import repomap.tokens.TokenCounter;

/**
 * One file's claim on the budget: what it shows so far, and the steps by which it could show more.
 * A step's priority is the file's weight over the size that the step would give it, so sizes come
 * out in proportion to weights.
 */
final class Claim {
  /** A file gets a block only once it deserves this many characters; until then, its name. */
  private static final int LEAST_SIZE = 220;

  private static final double MATCHING_ROW = 3;
  private static final double LEAST_ROW = 0.2;
  private static final double BESIDE_MATCHES = 0.6;
  private static final double WHOLE_BLOCK = 1.5;
  private static final double DETAILS = 0.1;

  /** Spares counting a block that clearly does not fit. */
  private static final int MOST_CHARACTERS_PER_TOKEN = 8;

  /** Adding to a block that is already in the prompt costs the cache, so it comes last. */
  private static final double UNSETTLING = 1e-6;

  /**
   * One way to show more.
   *
   * @param row the row to show, or -1 for the whole block
   */
  record Step(Claim claim, int row, boolean inDetail, double priority) {}

  final int file;
  final Excerpt excerpt;
  private final double weight;
  private final boolean focus;
  private final BlockPrinter printer;
  private final TokenCounter counter;
  private final SymbolRanking symbols;
  private final List<Integer> order;
  private final double bestBeside;
  private final boolean hasMatches;
  private final int given;
  private int next;
  private int size;

  /** What the budget has been charged, or -1 before the first step. */
  private int paid = -1;

  /**
   * @param given -1, or if the excerpt is already in the prompt, the tokens that replacing it frees
   */
  Claim(
      int file,
      Excerpt excerpt,
      int given,
      Weights weights,
      BlockPrinter printer,
      TokenCounter counter) {
    this.file = file;
    this.excerpt = excerpt;
    this.given = given;
    this.printer = printer;
    this.counter = counter;
    weight = weights.of(file);
    focus = weights.isFocus(file);
    symbols = weights.ranking.symbols(file);
    order =
        IntStream.range(0, excerpt.block.rows().size())
            .boxed()
            .sorted(Comparator.comparingDouble(row -> -importance(row)))
            .toList();
    hasMatches = order.stream().anyMatch(this::matches);
    bestBeside =
        order.stream()
            .filter(row -> !bearsOnTask(row))
            .mapToDouble(this::importance)
            .max()
            .orElse(0);
    size = printer.print(excerpt.toBlock()).length();
  }

  /** No step of this file can have a higher one. */
  static double bestPriority(Weights weights, int file) {
    return weights.of(file)
        * (weights.ranking.matches(file) ? MATCHING_ROW : WHOLE_BLOCK)
        / LEAST_SIZE;
  }

  private double importance(int row) {
    return symbols.importance(excerpt.row(row).symbol());
  }

  private boolean matches(int row) {
    return symbols.matches(excerpt.row(row).symbol());
  }

  private boolean bearsOnTask(int row) {
    return importance(row) > 0.5;
  }

  boolean hasGrown() {
    return paid >= 0;
  }

  Step wholeStep() {
    return step(-1, true, WHOLE_BLOCK, printer.print(excerpt.block).length());
  }

  /** The most important row not yet shown; after all of them, the details of each. Else null. */
  @Nullable Step nextRowStep() {
    while (next < 2 * order.size()) {
      boolean first = next < order.size();
      int row = order.get(next++ % order.size());
      if (first && !excerpt.isShown(row)) {
        if (matches(row) || !mattersForItsMembers(row)) {
          return step(
              row, matches(row), value(row), size + printer.print(excerpt.brief(row)).length());
        }
      } else if (!first && !excerpt.isDetailed(row)) {
        return step(row, true, DETAILS, size);
      }
    }
    return null;
  }

  /** Such a class or namespace comes with its first member: alone it says little. */
  private boolean mattersForItsMembers(int row) {
    return bearsOnTask(row)
        || (excerpt.hasMembers(row)
            && excerpt.row(row).siteCount() == 0
            && excerpt.row(row).prefix().equals("c"));
  }

  private double value(int row) {
    if (matches(row)) {
      return MATCHING_ROW;
    }
    double relative = bestBeside == 0 ? 1 : importance(row) / bestBeside;
    return (LEAST_ROW + (1 - LEAST_ROW) * relative) * (hasMatches ? BESIDE_MATCHES : 1);
  }

  private Step step(int row, boolean inDetail, double value, int newSize) {
    boolean wanted = given < 0 || hasGrown() || focus || value == MATCHING_ROW;
    double priority = weight * value / Math.max(newSize, LEAST_SIZE);
    return new Step(this, row, inDetail, wanted ? priority : priority * UNSETTLING);
  }

  /** The same row in brief, for when its details do not fit. */
  @Nullable Step inBrief(Step step) {
    return step.row >= 0 && step.inDetail && !excerpt.isShown(step.row)
        ? new Step(this, step.row, false, step.priority)
        : null;
  }

  /** Takes the step if it costs at most {@code room}; returns whether it did. */
  boolean take(Step step, int room) {
    int before = charge();
    int total;
    if (step.row < 0) {
      String text = printer.print(excerpt.block);
      if (text.length() / MOST_CHARACTERS_PER_TOKEN > room + before + Math.max(given, 0)) {
        return false;
      }
      total = counter.count(text + "\n");
    } else {
      total = (hasGrown() ? paid : measure()) + growth(step, counter::count);
    }
    if (total - Math.max(given, 0) - before > room) {
      return false;
    }
    if (step.row < 0) {
      excerpt.showWhole();
    } else {
      size += growth(step, String::length);
      excerpt.show(step.row, step.inDetail);
    }
    paid = total;
    return true;
  }

  private int growth(Step step, java.util.function.ToIntFunction<String> measure) {
    int growth = 0;
    for (int row : excerpt.missingFor(step.row)) {
      growth += measure.applyAsInt(printer.print(excerpt.brief(row)));
    }
    if (step.inDetail) {
      growth += measure.applyAsInt(printer.print(excerpt.row(step.row)));
      growth -= measure.applyAsInt(printer.print(excerpt.brief(step.row)));
    }
    return growth;
  }

  /** What it costs the budget. */
  int charge() {
    return hasGrown() ? paid - Math.max(given, 0) : 0;
  }

  /** Replaces the sum of the steps, which knows no ditto marks, with the true count. */
  void settle() {
    paid = hasGrown() && !excerpt.isWhole() ? measure() : paid;
  }

  private int measure() {
    return counter.count(printer.print(excerpt.toBlock()) + "\n");
  }
}
