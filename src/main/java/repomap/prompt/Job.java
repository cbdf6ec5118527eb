package repomap.prompt;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import repomap.budget.Fit;
import repomap.budget.Fitter;
import repomap.budget.Given;
import repomap.index.Index;
import repomap.index.Reporter;
import repomap.model.InputException;
import repomap.render.Aliases;
import repomap.render.Block;
import repomap.render.BlockPrinter;
import repomap.render.Detail;
import repomap.render.Passage;

/** One request being answered: what every way of answering it needs. */
record Job(Index index, MapRequest request, Counting counter, Reporter reporter) {
  /** No block's header or row has fewer tokens. */
  private static final int LEAST_TOKENS_PER_LINE = 3;

  /** After these, a map within the budget is good enough, and one over it shrinks ever faster. */
  private static final int ATTEMPTS = 3;

  /** Frozen chunks have no line numbers. */
  Detail detail() {
    boolean frozen = request.split() instanceof Split.Tiers tiers && tiers.frozen();
    return frozen ? new Detail(false, request.detail().refs()) : request.detail();
  }

  /** In path order; null if a glance shows that the budget cannot hold them. */
  @Nullable List<Block> blocksIfFew(Predicate<String> excluded) {
    List<Integer> kept = new ArrayList<>();
    long least = 0;
    for (int id = 0; id < index.size() && least <= request.maxTokens(); id++) {
      if (!excluded.test(index.path(id))) {
        kept.add(id);
        least += request.hasBudget() ? leastTokens(index.block(id)) : 0;
      }
    }
    return least > request.maxTokens() ? null : index.blocks(kept);
  }

  private int leastTokens(Block block) {
    return LEAST_TOKENS_PER_LINE * (1 + block.rows().size());
  }

  /** In path order. */
  List<Passage> print(List<Block> blocks, Aliases aliases) {
    BlockPrinter printer = new BlockPrinter(detail(), aliases);
    return blocks.stream()
        .map(block -> new Passage(block.path(), printer.print(block)))
        .sorted(Passage.BY_FILE)
        .toList();
  }

  /** Of everything that will be printed. Chunks sent apart are allowed a token between each two. */
  long tokens(List<List<Passage>> chunks) {
    return request.divided()
        ? counter.count(Prompt.divided(chunks))
        : chunks.stream().mapToLong(counter::count).sum() + chunks.size() - 1;
  }

  boolean fits(List<List<Passage>> chunks) {
    return !request.hasBudget()
        || (!counter.reaches(Prompt.divided(chunks), 2L * request.maxTokens())
            && tokens(chunks) <= request.maxTokens());
  }

  Fitter fitter() {
    return new Fitter(index, request.task(), detail(), request.excluded(), counter, reporter);
  }

  /**
   * The fullest map within the budget. What {@code layout} adds depends on what it is given, so the
   * result is counted, and fitted again to other room if it is over or well under.
   */
  List<List<Passage>> fill(
      Fitter fitter, Aliases aliases, Given given, Function<Fit, List<List<Passage>>> layout) {
    int budget = request.maxTokens();
    long room = budget - tokens(layout.apply(Fit.NOTHING));
    List<List<Passage>> best = null;
    long most = 0;
    for (int attempt = 0;
        best == null || (attempt < ATTEMPTS && most < budget - budget / 50);
        attempt++) {
      List<List<Passage>> chunks =
          layout.apply(fitter.fit(aliases, given, (int) Math.max(room, 0)));
      long tokens = tokens(chunks);
      if (tokens <= budget && tokens > most) {
        best = chunks;
        most = tokens;
      } else if (best == null && room <= 0) {
        throw new InputException(
            "a budget of "
                + budget
                + " tokens is too small: the legend and the note of what is left out take "
                + tokens);
      }
      room =
          Math.min(budget, room + budget - tokens)
              - (attempt < ATTEMPTS ? 0 : 1L << (attempt - ATTEMPTS));
    }
    return best;
  }
}
