package repomap.prompt;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import repomap.budget.Extent;
import repomap.budget.Fit;
import repomap.budget.Fitter;
import repomap.budget.Given;
import repomap.graph.rank.Task;
import repomap.render.Aliases;
import repomap.render.Block;
import repomap.render.Head;
import repomap.render.Legend;
import repomap.render.Passage;
import repomap.tiers.Placement;
import repomap.tiers.Subject;
import repomap.tiers.Tiering;

/**
 * A map in cache tiers. The placement never depends on the task or the exclusions. Under a budget
 * it holds only a pinned share of what a map without a task would show, and each message fills the
 * rest of the budget, in the last chunk, with what its own task needs.
 */
final class TieredMap {
  /** The pinned share of a budget, and the most that it grows to for the cache's minimum. */
  private static final double PINNED = 0.5;

  private static final double MOST_PINNED = 0.8;

  /** Whole blocks overshoot a chunk's minimum: by the first at best, and by the second at ease. */
  private static final double TIGHT = 1.15;

  private static final double LOOSE = 1.4;

  /** An empty text is refused where chunks are sent, and the frozen last one often has no block. */
  private static final Passage NO_REPLACEMENTS = Passage.note("# no replacements\n");

  /** The chunks, and what to remember of them. */
  record Result(List<List<Passage>> chunks, Memory memory) {}

  private final Job job;
  private final Split.Tiers tiers;
  private final Tiering tiering;

  TieredMap(Job job, Split.Tiers tiers) {
    this.job = job;
    this.tiers = tiers;
    tiering = Tiering.of(tiers.chunks(), tiers.frozen(), tiers.cache(), job.counter());
  }

  Result after(Memory memory) {
    Result complete = complete(memory.pinned() == null ? memory : Memory.NONE);
    return complete == null ? budgeted(memory) : complete;
  }

  /** Null if the budget cannot hold every block. */
  private @Nullable Result complete(Memory memory) {
    List<Block> blocks = job.blocksIfFew(path -> false);
    if (blocks == null) {
      return null;
    }
    Subject subject =
        new Subject(job.index(), blocks, job.detail(), () -> Head.of(blocks, job.detail()));
    Placement old = believed(memory, subject);
    if (old == null
        && job.request().hasBudget()
        && !job.fits(List.of(job.print(blocks, subject.head().get().aliases())))) {
      return null;
    }
    Placement placement = old == null ? tiering.first(subject) : tiering.next(old, subject);
    if (!isWithin(placement, job.request().maxTokens())) {
      return old == null ? null : complete(Memory.NONE);
    }
    return new Result(
        print(placement, job.request().excluded(), Fit.NOTHING), Memory.of(placement, null));
  }

  private @Nullable Placement believed(Memory memory, Subject subject) {
    Placement placement = memory.placement();
    return placement == null || (memory.copied() && !tiering.confirms(placement, subject))
        ? null
        : placement;
  }

  /** By a count that is the same for every message and format. */
  private boolean isWithin(Placement placement, long tokens) {
    return !job.request().hasBudget()
        || job.counter().count(Prompt.divided(print(placement, path -> false, Fit.NOTHING)))
            <= tokens;
  }

  private Result budgeted(Memory memory) {
    Map<String, Extent> pinned = memory.pinned();
    Placement placement = pinned == null ? null : carryOn(pinned, memory);
    if (pinned == null || placement == null) {
      Fitter general =
          new Fitter(
              job.index(), Task.NONE, job.detail(), path -> false, job.counter(), job.reporter());
      Aliases aliases = general.aliases(job.request().maxTokens());
      pinned = pin(general.fit(aliases, Given.NONE, job.request().maxTokens()), aliases);
      placement = tiering.first(subject(pinned, aliases));
    }
    Placement placed = placement;
    List<List<Passage>> chunks =
        job.fill(
            job.fitter(),
            placed.head().aliases(),
            new Given(pinned, !tiering.isFrozen()),
            fit -> print(placed, job.request().excluded(), fit));
    return new Result(chunks, Memory.of(placed, pinned));
  }

  /** Null once the pinned blocks have mostly gone, or taken half of the room meant for tasks. */
  private @Nullable Placement carryOn(Map<String, Extent> pinned, Memory memory) {
    Placement remembered = memory.placement();
    Subject subject =
        subject(pinned, remembered == null ? Aliases.NONE : remembered.head().aliases());
    Placement old = believed(memory, subject);
    if (old == null) {
      return null;
    }
    Placement placement = tiering.next(old, subject);
    return subject.blocks().size() > pinned.size() / 2
            && isWithin(placement, (job.request().maxTokens() + (long) pinnedTokens()) / 2)
        ? placement
        : null;
  }

  private int pinnedTokens() {
    int budget = job.request().maxTokens();
    double most = MOST_PINNED * budget;
    int minimum = tiers.cache().minTokens();
    double cacheable = Math.min(tiers.chunks() - 1, Math.floor(most / (TIGHT * minimum)));
    return (int) Math.max(PINNED * budget, Math.min(most, cacheable * LOOSE * minimum));
  }

  /**
   * The best blocks of a map, as far as the pinned share goes; none so large that it starves a
   * chunk.
   */
  private Map<String, Extent> pin(Fit general, Aliases aliases) {
    Head head = new Head(aliases, true);
    Placement empty =
        new Placement(head, Collections.nCopies(tiers.chunks(), List.of()), Map.of(), List.of());
    long room =
        pinnedTokens()
            - job.counter().count(Prompt.divided(print(empty, path -> false, Fit.NOTHING)));
    Map<String, Extent> pinned = new LinkedHashMap<>();
    for (Block block : general.blocks()) {
      int tokens = job.counter().count(job.print(List.of(block), aliases).get(0));
      if (tokens <= Math.min(room, pinnedTokens() / Math.min(tiers.chunks(), 4))) {
        pinned.put(block.path(), general.extents().get(block.path()));
        room -= tokens;
      }
    }
    return pinned;
  }

  private Subject subject(Map<String, Extent> pinned, Aliases aliases) {
    Map<Integer, Block> blocks = new TreeMap<>();
    pinned.forEach(
        (path, extent) -> {
          int id = job.index().id(path);
          if (id >= 0) {
            blocks.put(id, extent.of(job.index().block(id)));
          }
        });
    Head head = new Head(aliases, !blocks.values().stream().allMatch(Head.PLAIN::explains));
    return new Subject(job.index(), List.copyOf(blocks.values()), job.detail(), () -> head);
  }

  /** The placement's chunks, with what one message adds to them. */
  private List<List<Passage>> print(Placement placement, Predicate<String> excluded, Fit added) {
    List<List<Passage>> chunks = tiering.print(placement, excluded);
    List<Passage> last = chunks.get(chunks.size() - 1);
    Map<String, Passage> more = new LinkedHashMap<>();
    job.print(added.blocks(), placement.head().aliases())
        .forEach(block -> more.put(block.file(), block));
    for (List<Passage> chunk : tiering.isFrozen() ? List.of(last) : chunks) {
      chunk.replaceAll(block -> Objects.requireNonNullElse(more.remove(block.file()), block));
    }
    Passage moreLegend = Passage.note(Legend.EXTRA_PREFIXES);
    if (!added.blocks().stream().allMatch(placement.head()::explains)
        && !last.contains(moreLegend)) {
      last.add(moreLegend);
    }
    last.addAll(more.values());
    last.sort(Passage.BY_FILE);
    if (!added.overview().isEmpty()) {
      last.add(Passage.note(added.overview()));
    }
    if (last.isEmpty() && tiering.isFrozen()) {
      last.add(NO_REPLACEMENTS);
    }
    return chunks;
  }
}
