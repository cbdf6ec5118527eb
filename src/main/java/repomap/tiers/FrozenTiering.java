package repomap.tiers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import repomap.render.Legend;
import repomap.render.Passage;
import repomap.tokens.TokenCounter;

/**
 * Earlier chunks keep their bytes, and the last one carries what replaces them. As in a
 * log-structured store, replacements are folded into a chunk once carrying them has cost more than
 * rewriting it and the chunks behind it.
 */
record FrozenTiering(int count, CacheModel cache, TokenCounter counter) implements Tiering {
  private static final String RULE =
      "# A later block for a path replaces an earlier one; \"path: removed\" removes it\n";
  private static final String REMOVED = ": removed\n";
  private static final Passage MORE_LEGEND = Passage.note(Legend.EXTRA_PREFIXES);
  private static final int CHARACTERS_PER_TOKEN = 4;

  /**
   * The chunks between the first and the last start small, which keeps the frequent folds cheap.
   */
  private static final double MIDDLE_SHARE = 0.04;

  @Override
  public Placement first(Subject subject) {
    return rewrite(Contents.first(subject));
  }

  /** Nothing vouches for a block that has since been replaced. */
  @Override
  public boolean confirms(Placement copied, Subject subject) {
    if (!copied.isSound(count, subject.index()) || copied.carried().size() != count - 1) {
      return false;
    }
    Map<String, Passage> now = new Contents(subject, copied.head(), Map.of()).passages;
    List<Passage> said = new ArrayList<>(copied.chunks().get(count - 1));
    said.remove(MORE_LEGEND);
    copied.chunks().subList(0, count - 1).forEach(said::addAll);
    return said.stream().allMatch(passage -> passage.equals(now.get(passage.file())));
  }

  private Placement rewrite(Contents contents) {
    List<List<Passage>> chunks = new ArrayList<>(layout(0).place(contents));
    chunks.add(List.of());
    return new Placement(
        contents.head, chunks, contents.traces, Collections.nCopies(count - 1, 0.0));
  }

  /** For the frozen chunks from this one on: the first holds most, since it is rewritten least. */
  private Layout layout(int from) {
    double[] shares = new double[count - 1 - from];
    double later = shares.length == 1 ? 0 : MIDDLE_SHARE;
    Arrays.setAll(shares, i -> i == 0 ? 1 - later : later / (shares.length - 1));
    return new Layout(counter, cache, shares, shares.length);
  }

  @Override
  public Placement next(Placement old, Subject subject) {
    Contents contents = new Contents(subject, old.head(), old.traces());
    if (contents.changed.isEmpty() && contents.traces.size() == old.traces().size()) {
      return old;
    }
    contents.warm();
    List<List<Passage>> chunks = new ArrayList<>(old.chunks().subList(0, count - 1));
    List<Passage> tail = replacements(chunks, contents);
    List<Double> carried = new ArrayList<>(old.carried());
    int from = charge(carried, old, tail, contents);
    while (from > 0 && from < count - 1 && isTooSmall(chunks, from, contents)) {
      from--;
    }
    if (from == 0) {
      return rewrite(contents.revised());
    }
    if (from < count - 1) {
      double paid =
          cache.missCost()
              * chunks.subList(from, count - 1).stream().mapToLong(Passage::size).sum();
      for (int chunk = 0; chunk < count - 1; chunk++) {
        carried.set(chunk, chunk < from ? carried.get(chunk) + paid : 0);
      }
      chunks.subList(from, count - 1).clear();
      chunks.addAll(layout(from).cut(contents.singles(replacements(chunks, contents))));
      tail.clear();
    }
    if (!contents.isExplained) {
      tail.add(0, MORE_LEGEND);
    }
    chunks.add(tail);
    return new Placement(contents.head, chunks, contents.traces, carried);
  }

  /** What must follow these chunks for them to give the current blocks. */
  private static List<Passage> replacements(List<List<Passage>> chunks, Contents contents) {
    Map<String, Passage> said = new HashMap<>();
    chunks.forEach(chunk -> chunk.forEach(passage -> said.put(passage.file(), passage)));
    List<Passage> replacements = new ArrayList<>();
    for (Passage now : contents.passages.values()) {
      if (!now.equals(said.remove(now.file()))) {
        replacements.add(now);
      }
    }
    for (Passage gone : said.values()) {
      Passage removal =
          new Passage(gone.file(), contents.head.aliases().apply(gone.file()) + REMOVED);
      if (!gone.equals(removal)) {
        replacements.add(removal);
      }
    }
    replacements.sort(Passage.BY_FILE);
    return replacements;
  }

  /**
   * Adds to each frozen chunk's account what this run pays for not having folded into it: writing
   * old replacements again, and reading dead blocks. Returns the first chunk worth rewriting. The
   * replacements are written either way, so a rewrite costs only what it keeps.
   */
  private int charge(List<Double> carried, Placement old, List<Passage> tail, Contents contents) {
    Set<Passage> oldTail = new HashSet<>(old.chunks().get(count - 1));
    long repeated = Passage.size(tail.stream().filter(oldTail::contains).toList());
    long live = 0;
    long dead = 0;
    // Around the cache's minimum there is too little to be saved by a rewrite.
    long least = 2L * cache.minTokens() * CHARACTERS_PER_TOKEN;
    int from = count - 1;
    for (int chunk = count - 2; chunk >= 0; chunk--) {
      for (Passage passage : old.chunks().get(chunk)) {
        boolean current = passage.equals(contents.passages.get(passage.file()));
        live += current ? passage.text().length() : 0;
        dead += current ? 0 : passage.text().length();
      }
      carried.set(
          chunk, carried.get(chunk) + cache.missCost() * repeated + cache.readCost() * dead);
      if (carried.get(chunk) > cache.missCost() * Math.max(live, least)) {
        from = chunk;
      }
    }
    // After a switch of branch, say, most of the prompt would be dead.
    return dead > Math.max(live, least * count) ? 0 : from;
  }

  /** Whether a fold into {@code from} would leave it, or the chunk ahead, too small to cache. */
  private boolean isTooSmall(List<List<Passage>> chunks, int from, Contents contents) {
    long needed = (long) (count - 1 - from) * cache.minTokens();
    return !counter.reaches(chunks.get(from - 1), cache.minTokens())
        || !counter.reaches(replacements(chunks.subList(0, from), contents), needed);
  }

  /** An excluded file's block is left out only if no frozen one needs to be corrected. */
  @Override
  public List<List<Passage>> print(Placement placement, Predicate<String> excluded) {
    List<List<Passage>> chunks = new ArrayList<>();
    placement.chunks().forEach(chunk -> chunks.add(new ArrayList<>(chunk)));
    Set<String> frozen = new HashSet<>(Set.of(MORE_LEGEND.file()));
    chunks.subList(0, count - 1).forEach(chunk -> chunk.forEach(block -> frozen.add(block.file())));
    chunks
        .get(count - 1)
        .removeIf(block -> !frozen.contains(block.file()) && excluded.test(block.file()));
    chunks.get(0).add(0, Passage.note(placement.head().text() + RULE));
    return chunks;
  }
}
