package repomap.prompt;

import java.util.List;
import repomap.index.Index;
import repomap.index.Reporter;
import repomap.render.Passage;
import repomap.tokens.SavedCounts;

/** The one way from an index and a request to a map, for the command line and every other door. */
public final class Prompts {
  private Prompts() {}

  /** Throws {@link InputException} for a budget or a chunk that is too small for the legend. */
  public static Prompt of(Index index, MapRequest request, Reporter reporter) {
    Job job = new Job(index, request, new Counting(index, request), reporter);
    if (request.split() instanceof Split.Whole) {
      return new Prompt(new Sequence(job).chunks(reporter), 0, job.counter());
    }
    MemoryFile file = new MemoryFile(index, request);
    Memory before = file.read();
    // A single chunk has nothing to place, and is better fitted freely.
    TieredMap.Result result =
        request.split() instanceof Split.Tiers tiers && tiers.chunks() > 1
            ? new TieredMap(job, tiers).after(before)
            : new TieredMap.Result(new Sequence(job).chunks(reporter), Memory.NONE);
    List<Long> printed =
        result.chunks().stream().map(chunk -> SavedCounts.hash(Passage.join(chunk))).toList();
    int cached = 0;
    while (cached < Math.min(printed.size(), before.printed().size())
        && printed.get(cached).equals(before.printed().get(cached))) {
      cached++;
    }
    Memory after = result.memory().withPrinted(printed);
    if (!after.saysTheSame(before)) {
      file.write(after, reporter);
    }
    job.counter().save();
    return new Prompt(result.chunks(), cached, job.counter());
  }
}
