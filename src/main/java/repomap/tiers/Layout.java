package repomap.tiers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import repomap.render.Passage;
import repomap.tokens.TokenCounter;

/** Cuts a run of units into chunks of about given sizes, each large enough to be cached. */
final class Layout {
  private final TokenCounter counter;
  private final int minTokens;
  private final double[] shares;
  private final int cached;

  /**
   * @param shares of the whole, one for each chunk
   * @param cached how many chunks, from the first, should reach the cache's minimum
   */
  Layout(TokenCounter counter, CacheModel cache, double[] shares, int cached) {
    this.counter = counter;
    this.minTokens = cache.minTokens();
    this.shares = shares.clone();
    this.cached = cached;
  }

  /** Keeps clusters whole, unless only parting them fills every chunk or makes them cacheable. */
  List<List<Passage>> place(Contents contents) {
    List<List<Passage>> units = contents.clustered();
    List<List<Passage>> whole = cut(units);
    if (units.size() >= shares.length && isCacheable(whole)) {
      return whole;
    }
    List<List<Passage>> singles = new ArrayList<>(contents.singles(contents.passages.values()));
    List<List<Passage>> apart = cut(singles);
    if (isCacheable(apart)) {
      return apart;
    }
    // A large block at a cut can leave the next chunk short; small ones make finer cuts.
    singles.sort(Comparator.comparing(unit -> tokens(unit) < minTokens / 4));
    List<List<Passage>> largeFirst = cut(singles);
    return isCacheable(largeFirst) ? largeFirst : units.size() < shares.length ? apart : whole;
  }

  /** Whether each chunk that should reach the minimum does. */
  boolean isCacheable(List<List<Passage>> chunks) {
    return chunks.subList(0, cached).stream().allMatch(chunk -> counter.reaches(chunk, minTokens));
  }

  List<List<Passage>> cut(List<List<Passage>> units) {
    int[] latest = latestEnds(units);
    long total = Passage.size(flatten(units));
    List<List<Passage>> chunks = new ArrayList<>();
    double goal = 0;
    long placed = 0;
    int start = 0;
    for (int chunk = 0; chunk < shares.length; chunk++) {
      int later = shares.length - 1 - chunk;
      int most = Math.min(units.size(), Math.max(start + 1, units.size() - later));
      int enough = chunk < cached ? endOfMinimum(units, start, most) : -1;
      int end = later == 0 ? most : Math.min(most, Math.max(start + 1, enough));
      placed += Passage.size(flatten(units.subList(start, end)));
      goal += shares[chunk] * total;
      while (end < latest[chunk] && placed + Passage.size(units.get(end)) / 2.0 < goal) {
        placed += Passage.size(units.get(end++));
      }
      List<Passage> passages = flatten(units.subList(start, end));
      passages.sort(Passage.BY_FILE);
      chunks.add(passages);
      start = end;
    }
    return chunks;
  }

  /** Where a chunk from {@code start} first reaches the minimum; -1 if not by {@code most}. */
  private int endOfMinimum(List<List<Passage>> units, int start, int most) {
    long tokens = 0;
    int end = start;
    while (end < most && tokens < minTokens) {
      tokens += tokens(units.get(end++));
    }
    return tokens < minTokens ? -1 : end;
  }

  /** For each chunk, where it must end so that the later ones get what they need. */
  private int[] latestEnds(List<List<Passage>> units) {
    int[] latest = new int[shares.length];
    int end = units.size();
    for (int chunk = shares.length - 1; chunk >= 0; chunk--) {
      latest[chunk] = end;
      long tokens = 0;
      while (end > 0 && tokens < (chunk < cached ? minTokens : 1)) {
        tokens += tokens(units.get(--end));
      }
    }
    if (latest[0] == 0) { // Too small a map for that: the later ones need only not be empty.
      Arrays.setAll(latest, chunk -> units.size() - (shares.length - 1 - chunk));
    }
    return latest;
  }

  /** Counted only as far as the minimum. */
  private long tokens(List<Passage> unit) {
    long tokens = 0;
    for (int i = 0; i < unit.size() && tokens < minTokens; i++) {
      tokens += counter.count(unit.get(i));
    }
    return tokens;
  }

  private static List<Passage> flatten(List<List<Passage>> units) {
    List<Passage> passages = new ArrayList<>();
    units.forEach(passages::addAll);
    return passages;
  }
}
