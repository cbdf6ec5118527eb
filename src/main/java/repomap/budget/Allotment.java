package repomap.budget;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import repomap.budget.Claim.Step;
import repomap.index.Index;
import repomap.render.Block;
import repomap.render.BlockPrinter;
import repomap.tokens.TokenCounter;

/**
 * Shares tokens out among blocks, best step first. Files are looked at only as their turn nears.
 */
final class Allotment {
  private final Index index;
  private final Weights weights;
  private final Given given;
  private final BlockPrinter printer;
  private final TokenCounter counter;
  private final List<Claim> claims = new ArrayList<>();
  private final PriorityQueue<Step> steps =
      new PriorityQueue<>(
          Comparator.comparingDouble((Step step) -> -step.priority())
              .thenComparingInt(step -> step.claim().file)
              .thenComparingInt(Step::row));
  private int nextRank;
  private int spent;

  Allotment(Index index, Weights weights, Given given, BlockPrinter printer, TokenCounter counter) {
    this.index = index;
    this.weights = weights;
    this.given = given;
    this.printer = printer;
    this.counter = counter;
  }

  /**
   * Takes steps until {@code limit} tokens are spent in all, or {@code patience} steps did not fit.
   * Returns whether it took any.
   */
  boolean spend(int limit, int patience) {
    List<Step> missed = new ArrayList<>();
    boolean took = false;
    for (Step step; missed.size() < patience && (step = nextStep()) != null; ) {
      Claim claim = step.claim();
      int before = claim.charge();
      Step brief = claim.inBrief(step);
      boolean taken =
          claim.take(step, limit - spent) || (brief != null && claim.take(brief, limit - spent));
      spent += claim.charge() - before;
      took |= taken;
      offer(claim.after(step, taken));
      if (!taken) {
        missed.add(step);
      }
    }
    steps.addAll(missed);
    claims.forEach(Claim::settle);
    spent = claims.stream().mapToInt(Claim::charge).sum();
    return took;
  }

  private @Nullable Step nextStep() {
    while (true) {
      Step best = steps.peek();
      if (best != null && best.claim().excerpt.isWhole()) {
        steps.remove();
      } else if (nextRank < weights.files.size()
          && (best == null
              || best.priority() < Claim.bestPriority(weights, weights.files.get(nextRank)))) {
        admit(weights.files.get(nextRank++));
      } else {
        return steps.poll();
      }
    }
  }

  private void admit(int file) {
    Extent extent = given.extents().get(index.path(file));
    if (extent != null && extent.whole()) {
      return;
    }
    Block block = index.block(file);
    Excerpt excerpt = extent == null ? new Excerpt(block) : new Excerpt(block, extent);
    int freed =
        extent == null
            ? -1
            : given.replaceable() ? counter.count(printer.print(excerpt.toBlock()) + "\n") : 0;
    Claim claim = new Claim(file, excerpt, freed, weights, printer, counter);
    claims.add(claim);
    offer(claim.wholeStep());
    offer(claim.nextRowStep());
  }

  private void offer(@Nullable Step step) {
    if (step != null) {
      steps.add(step);
    }
  }

  int spent() {
    return spent;
  }

  /** The files that it gave a block, or a larger one than the prompt has; best first. */
  List<Claim> grown() {
    return claims.stream().filter(Claim::hasGrown).toList();
  }
}
