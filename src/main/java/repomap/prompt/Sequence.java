package repomap.prompt;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import repomap.budget.Fit;
import repomap.budget.Fitter;
import repomap.budget.Given;
import repomap.index.Reporter;
import repomap.render.Aliases;
import repomap.render.Block;
import repomap.render.Head;
import repomap.render.Passage;

/** A map in path order: in one piece, or cut wherever a chunk is full. */
final class Sequence {
  private final Job job;
  private final int chunkTokens;
  private final Splitter splitter;

  Sequence(Job job) {
    this.job = job;
    chunkTokens =
        job.request().split() instanceof Split.ByTokens by ? by.tokens() : MapRequest.UNLIMITED;
    splitter = new Splitter(chunkTokens, job.counter());
  }

  List<List<Passage>> chunks(Reporter reporter) {
    List<List<Passage>> chunks = complete();
    if (chunks == null) {
      Fitter fitter = job.fitter();
      Aliases aliases =
          fitting(new Head(fitter.aliases(job.request().maxTokens()), true)).aliases();
      chunks = job.fill(fitter, aliases, Given.NONE, fit -> layout(fit, aliases));
    }
    for (String file : splitter.shortened()) {
      reporter.warn(file + ": a line is longer than a chunk, and was cut short");
    }
    return chunks;
  }

  /** Null if it is over the budget. */
  private @Nullable List<List<Passage>> complete() {
    List<Block> blocks = job.blocksIfFew(job.request().excluded());
    if (blocks == null) {
      return null;
    }
    List<List<Passage>> chunks = layout(fitting(Head.of(blocks, job.detail())), blocks, "");
    return job.fits(chunks) ? chunks : null;
  }

  /** With only as many aliases as the first chunk can hold. */
  private Head fitting(Head head) {
    List<String> prefixes = head.aliases().prefixes();
    return chunkTokens == MapRequest.UNLIMITED
            || prefixes.isEmpty()
            || job.counter().count(head.text()) <= chunkTokens
        ? head
        : fitting(head.withAliases(prefixes.subList(0, prefixes.size() - 1)));
  }

  private List<List<Passage>> layout(Fit fit, Aliases aliases) {
    Head head = new Head(aliases, !fit.blocks().stream().allMatch(Head.PLAIN::explains));
    return layout(head, fit.blocks(), fit.overview());
  }

  private List<List<Passage>> layout(Head head, List<Block> blocks, String overview) {
    List<Passage> passages = new ArrayList<>(List.of(Passage.note(head.text())));
    passages.addAll(job.print(blocks, head.aliases()));
    if (!overview.isEmpty()) {
      passages.add(Passage.note(overview));
    }
    if (chunkTokens == MapRequest.UNLIMITED) {
      return List.of(passages);
    }
    job.counter().prepare(passages);
    return splitter.split(passages);
  }
}
