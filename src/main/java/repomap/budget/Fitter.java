package repomap.budget;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import repomap.graph.rank.Task;
import repomap.index.Index;
import repomap.index.Rankings;
import repomap.index.Reporter;
import repomap.render.Aliases;
import repomap.render.BlockPrinter;
import repomap.render.Detail;
import repomap.render.Legend;
import repomap.tokens.TokenCounter;

/**
 * Fits a map for a task into a number of tokens: whole blocks, then their important symbols, then
 * names, then folders with counts. Its work grows with the budget, and hardly with the repository.
 */
public final class Fitter {
  /** Good enough to learn which paths will be printed, while the tokenizer is still loading. */
  private static final TokenCounter ESTIMATE = text -> text.length() * 3 / 10 + 1;

  /** The overview gets so many times the root of the room, or this share of it if that is more. */
  private static final double OVERVIEW_ROOTS = 9;

  private static final double OVERVIEW_SHARE = 0.14;
  private static final double OVERVIEW_BESIDE_TASK = 0.55;
  private static final int PATIENCE = 8;
  private static final int ROUNDS = 8;

  private final Index index;
  private final Detail detail;
  private final TokenCounter counter;
  private final Weights weights;
  private final Map<String, Folder> folders;

  public Fitter(
      Index index,
      Task task,
      Detail detail,
      Predicate<String> excluded,
      TokenCounter counter,
      Reporter reporter) {
    this.index = index;
    this.detail = detail;
    this.counter = counter;
    weights = new Weights(index, Rankings.of(index, task, reporter), task, excluded);
    folders = Folder.all(index, weights);
  }

  /**
   * The aliases for a map of about this many tokens. Of those that save characters it keeps the
   * ones that save tokens too: {@code @1/} is no shorter to a model than {@code src/}.
   */
  public Aliases aliases(int room) {
    Allotment sketch =
        new Allotment(index, weights, Given.NONE, new BlockPrinter(detail, Aliases.NONE), ESTIMATE);
    sketch.spend(room - overviewShare(room), PATIENCE);
    Legend legend = new Legend(detail);
    sketch.grown().forEach(claim -> legend.add(claim.excerpt.toBlock()));
    List<String> kept = new ArrayList<>(legend.head().aliases().prefixes());
    for (String prefix : List.copyOf(kept)) {
      List<String> others = kept.stream().filter(other -> !other.equals(prefix)).toList();
      if (cost(legend, new Aliases(others)) <= cost(legend, new Aliases(kept))) {
        kept.remove(prefix);
      }
    }
    return new Aliases(kept);
  }

  private long cost(Legend legend, Aliases aliases) {
    return counter.count(aliases.legendLine())
        + legend.sumOverPaths(path -> counter.count(aliases.apply(path)));
  }

  private int overviewShare(int room) {
    double share = Math.max(OVERVIEW_ROOTS * Math.sqrt(Math.max(room, 0)), OVERVIEW_SHARE * room);
    return (int) (weights.aimed ? OVERVIEW_BESIDE_TASK * share : share);
  }

  /** The most that {@code room} tokens hold; at least the line that says what is left out. */
  public Fit fit(Aliases aliases, Given given, int room) {
    Allotment blocks =
        new Allotment(index, weights, given, new BlockPrinter(detail, aliases), counter);
    blocks.spend(room - overviewShare(room), PATIENCE);
    String overview = overview(blocks, given, room);
    // An overview that names every file leaves tokens over, and each new block shortens it.
    for (int round = 0; round < ROUNDS; round++) {
      int limit = room - counter.count(overview);
      if (limit - blocks.spent() <= room / 100 || !blocks.spend(limit, room)) {
        break;
      }
      overview = overview(blocks, given, room);
    }
    Map<String, Extent> extents = new LinkedHashMap<>();
    blocks.grown().forEach(claim -> extents.put(index.path(claim.file), claim.excerpt.extent()));
    return new Fit(
        blocks.grown().stream().map(claim -> claim.excerpt.toBlock()).toList(), extents, overview);
  }

  private String overview(Allotment blocks, Given given, int room) {
    BitSet shown = new BitSet();
    blocks.grown().forEach(claim -> shown.set(claim.file));
    given.extents().keySet().stream()
        .mapToInt(index::id)
        .filter(file -> file >= 0 && weights.of(file) > 0)
        .forEach(shown::set);
    return new Overview(index, weights, folders, shown, counter).write(room - blocks.spent());
  }
}
