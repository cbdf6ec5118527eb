package repomap.budget;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import repomap.graph.rank.SymbolRanking;
import repomap.render.Block;
import repomap.render.BlockPrinter;
import repomap.tokens.TokenCounter;

/**
 * One file's claim on the budget: what it shows so far, and the steps by which it could show more.
 * A step's priority is the file's weight over the size that the step would give it, so sizes come
 * out in proportion to weights.
 */
final class Claim {
  /** A file gets a block only once it deserves this many characters; until then, its name. */
  private static final int LEAST_SIZE = 400;

  private static final double MATCHING_ROW = 3;
  private static final double LEAST_ROW = 0.2;
  private static final double BESIDE_MATCHES = 0.4;

  private static final double DETAILS = 0.1;

  /** Spares counting a block that clearly does not fit. */
  private static final int MOST_CHARACTERS_PER_TOKEN = 8;

  /** For steps that only use up a budget: part of the imports, or more of a block in the cache. */
  private static final double LAST_RESORT = 1e-6;

  private static final int WHOLE = -1;
  private static final int IMPORT = -2;

  /**
   * One way to show more.
   *
   * @param row the row to show, or {@code WHOLE}, or {@code IMPORT} for one more import
   */
  record Step(Claim claim, int row, boolean inDetail, double priority) {}

  final int file;
  final Excerpt excerpt;
  private final double weight;
  private final double allowance;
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
    allowance = weights.allowance(file);
    focus = weights.isFocus(file);
    symbols = weights.symbols(file);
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
    return weights.of(file) * (weights.matches(file) ? MATCHING_ROW : 1) / LEAST_SIZE;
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
    return step(WHOLE, true, allowance, printer.print(excerpt.block).length());
  }

  /** The most important row not yet shown; then the details of each; then imports. Else null. */
  @Nullable Step nextRowStep() {
    while (next < 2 * order.size()) {
      boolean first = next < order.size();
      int row = order.get(next++ % order.size());
      if (first && !excerpt.isShown(row)) {
        if (matches(row) || !mattersForItsMembers(row)) {
          return step(
              row,
              matches(row) && !holdsMatch(row),
              value(row),
              size + printer.print(excerpt.brief(row)).length());
        }
      } else if (!first && !excerpt.isDetailed(row)) {
        return step(row, true, DETAILS, size);
      }
    }
    return excerpt.hasMoreImports() ? step(IMPORT, true, DETAILS, size) : null;
  }

  /** Then the details of that member tell more than those of the class. */
  private boolean holdsMatch(int row) {
    return excerpt.members(row).anyMatch(this::matches);
  }

  /** Such a class or namespace comes with its first member: alone it says little. */
  private boolean mattersForItsMembers(int row) {
    return bearsOnTask(row)
        || (excerpt.members(row).findAny().isPresent()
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
    boolean matching = row >= 0 && matches(row);
    boolean wanted = given < 0 || hasGrown() || focus || matching;
    double priority = weight / Math.max(newSize / value, LEAST_SIZE / (matching ? value : 1));
    return new Step(
        this, row, inDetail, wanted && row != IMPORT ? priority : priority * LAST_RESORT);
  }

  /** The step that follows one which was taken or did not fit. Else null. */
  @Nullable Step after(Step step, boolean taken) {
    return step.row == WHOLE || (step.row == IMPORT && !taken) ? null : nextRowStep();
  }

  /** The same row in brief, for when its details do not fit. */
  @Nullable Step inBrief(Step step) {
    return step.row >= 0 && step.inDetail && !excerpt.isShown(step.row)
        ? new Step(this, step.row, false, step.priority)
        : null;
  }

  /** Takes the step if it costs at most {@code room}; returns whether it did. */
  boolean take(Step step, int room) {
    int most = room + (hasGrown() ? paid : Math.max(given, 0));
    int total =
        switch (step.row) {
          case WHOLE -> count(excerpt.block, most);
          case IMPORT ->
              excerpt.hasMoreImports() ? count(excerpt.toBlock(1), most) : Integer.MAX_VALUE;
          default -> (hasGrown() ? paid : measure()) + growth(step, counter::count);
        };
    if (total > most) {
      return false;
    }
    switch (step.row) {
      case WHOLE -> excerpt.showWhole();
      case IMPORT -> excerpt.showImport();
      default -> {
        size += growth(step, String::length);
        excerpt.show(step.row, step.inDetail);
      }
    }
    paid = total;
    return true;
  }

  /** Exact unless it is clearly more than {@code most}. */
  private int count(Block block, int most) {
    String text = printer.print(block) + "\n";
    int least = text.length() / MOST_CHARACTERS_PER_TOKEN;
    return least > most ? least : counter.count(text);
  }

  private int growth(Step step, ToIntFunction<String> measure) {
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
