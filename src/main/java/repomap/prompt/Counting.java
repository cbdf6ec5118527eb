package repomap.prompt;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import repomap.index.Index;
import repomap.index.Reporter;
import repomap.index.Workers;
import repomap.render.Passage;
import repomap.source.AcDc;
import repomap.tokens.Encoding;
import repomap.tokens.SavedCounts;
import repomap.tokens.TokenCounter;

/** One request's counts. Those of a complete map are kept for the next run; a budget's are few. */
final class Counting implements TokenCounter {
  private final Index index;
  private final Encoding encoding;
  private final @Nullable SavedCounts saved;
  private final Map<String, Integer> known = new HashMap<>();

  Counting(Index index, MapRequest request) {
    this.index = index;
    encoding = request.encoding();
    saved = request.hasBudget() ? null : new SavedCounts(AcDc.of(index.root()), encoding);
  }

  @Override
  public int count(String text) {
    return saved == null ? known.computeIfAbsent(text, encoding::count) : saved.count(text);
  }

  /** Counts these on every core, ahead of being asked for each. */
  void prepare(List<Passage> passages) {
    SavedCounts shared = saved;
    if (shared != null) {
      new Workers(index.settings().limits(), Reporter.SILENT)
          .forEach("counting", passages.size(), i -> shared.count(passages.get(i)));
    }
  }

  void save() {
    try {
      if (saved != null) {
        saved.save();
      }
    } catch (IOException e) {
      return; // The refresh has said that the cache cannot be written; the next run counts again.
    }
  }
}
