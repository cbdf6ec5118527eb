package repomap.tiers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import repomap.render.Passage;
import repomap.tokens.TokenCounter;

/**
 * Each file appears once, as it is now. A changed one goes to the last chunk, and a chunk that is
 * rewritten anyway is filled up with the most stable files behind it.
 */
record ExactTiering(int count, CacheModel cache, TokenCounter counter) implements Tiering {
  @Override
  public Placement first(Subject subject) {
    Contents contents = Contents.first(subject);
    return new Placement(contents.head, layout().place(contents), contents.traces, List.of());
  }

  @Override
  public boolean confirms(Placement copied, Subject subject) {
    return copied.isSound(count, subject.index());
  }

  private Layout layout() {
    double[] shares = new double[count];
    Arrays.fill(shares, share());
    shares[count - 1] *= 2;
    return new Layout(counter, cache, shares, count - 1);
  }

  /** Of each early chunk. The last has twice that: the more a chunk holds, the more it misses. */
  private double share() {
    return 1.0 / (count + 1);
  }

  @Override
  public Placement next(Placement old, Subject subject) {
    Contents contents = new Contents(subject, old.head(), old.traces());
    List<Set<String>> chunks = new ArrayList<>();
    int rewritten = contents.isExplained ? count : 0;
    for (List<Passage> chunk : old.chunks()) {
      Set<String> kept = new HashSet<>();
      for (Passage passage : chunk) {
        String file = passage.file();
        if (contents.passages.containsKey(file) && !contents.changed.contains(file)) {
          kept.add(file);
        }
      }
      rewritten = kept.size() < chunk.size() ? Math.min(rewritten, chunks.size()) : rewritten;
      chunks.add(kept);
    }
    chunks.get(count - 1).addAll(contents.changed);
    if (rewritten == count && contents.changed.isEmpty()) {
      return placement(chunks, contents);
    }
    contents.warm();
    promote(chunks, rewritten, contents);
    Contents now = rewritten == 0 ? contents.revised() : contents;
    Placement moved = placement(chunks, now);
    if (!isUpset(moved, contents)) {
      return moved;
    }
    List<List<Passage>> afresh = layout().place(now);
    return layout().isCacheable(afresh)
        ? new Placement(now.head, afresh, now.traces, List.of())
        : moved;
  }

  private static Placement placement(List<Set<String>> chunks, Contents contents) {
    List<List<Passage>> placed = chunks.stream().map(files -> passages(files, contents)).toList();
    return new Placement(contents.head, placed, contents.traces, List.of());
  }

  /** Whether so much changed at once that too little was left to fill the early chunks. */
  private boolean isUpset(Placement placement, Contents contents) {
    return !layout().isCacheable(placement.chunks())
        || contents.changed.size() > (1 - share()) * contents.passages.size();
  }

  /** Fills the chunks from {@code rewritten} on to their share, and all to the cache's minimum. */
  private void promote(List<Set<String>> chunks, int rewritten, Contents contents) {
    long total = Passage.size(contents.passages.values());
    List<Passage> waiting = new ArrayList<>();
    contents.singles(contents.passages.values()).forEach(waiting::addAll);
    waiting.removeIf(passage -> contents.changed.contains(passage.file()));
    int behind = contents.passages.size();
    boolean intact = true;
    for (int chunk = 0; chunk < count - 1; chunk++) {
      Set<String> files = chunks.get(chunk);
      List<Passage> held = passages(files, contents);
      waiting.removeIf(passage -> files.contains(passage.file()));
      behind -= files.size();
      int spare = Math.max(files.isEmpty() ? 1 : 0, behind - (count - 1 - chunk));
      List<Passage> movable = waiting.subList(0, Math.min(waiting.size(), spare));
      int taken = neededForMinimum(held, movable);
      intact &= chunk < rewritten && taken == 0;
      long size = Passage.size(held) + Passage.size(movable.subList(0, taken));
      // Where little has stayed unchanged, the early chunks share it.
      double goal =
          Math.min(
              share() * total,
              (Passage.size(held) + Passage.size(waiting)) / (count - 1.0 - chunk));
      while (!intact && taken < movable.size() && size < goal) {
        size += movable.get(taken++).text().length();
      }
      for (Passage moved : movable.subList(0, taken)) {
        chunks.forEach(other -> other.remove(moved.file()));
        files.add(moved.file());
      }
      movable.subList(0, taken).clear();
      behind -= taken;
    }
  }

  /** How many of {@code movable} bring the chunk to the minimum; none if they cannot. */
  private int neededForMinimum(List<Passage> chunk, List<Passage> movable) {
    if (counter.reaches(chunk, cache.minTokens())) {
      return 0;
    }
    long tokens = chunk.stream().mapToLong(counter::count).sum();
    int taken = 0;
    while (taken < movable.size() && tokens < cache.minTokens()) {
      tokens += counter.count(movable.get(taken++));
    }
    return tokens < cache.minTokens() ? 0 : taken;
  }

  private static List<Passage> passages(Set<String> files, Contents contents) {
    return files.stream().map(contents.passages::get).sorted(Passage.BY_FILE).toList();
  }

  @Override
  public List<List<Passage>> print(Placement placement, Predicate<String> excluded) {
    List<List<Passage>> chunks = new ArrayList<>();
    for (List<Passage> chunk : placement.chunks()) {
      List<Passage> kept = new ArrayList<>(chunk);
      kept.removeIf(passage -> excluded.test(passage.file()));
      chunks.add(kept);
    }
    chunks.get(0).add(0, Passage.note(placement.head().text()));
    return chunks;
  }
}
