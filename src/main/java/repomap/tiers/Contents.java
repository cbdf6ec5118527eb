package repomap.tiers;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import repomap.graph.Clusters;
import repomap.render.Aliases;
import repomap.render.Block;
import repomap.render.BlockPrinter;
import repomap.render.Head;
import repomap.render.Passage;
import repomap.tiers.Placement.Trace;
import repomap.tokens.SavedCounts;

/** The blocks that are to be placed, printed under one head, with what is known of each. */
final class Contents {
  final Head head;

  /** In path order. */
  final Map<String, Passage> passages = new LinkedHashMap<>();

  final Map<String, Trace> traces = new LinkedHashMap<>();

  /** The files whose block is new or differs from the last one seen. */
  final Set<String> changed = new HashSet<>();

  /** Whether the head explains every row. */
  final boolean isExplained;

  private final Subject subject;

  /** {@code before} is how the same files were last seen, under the same aliases. */
  Contents(Subject subject, Head head, Map<String, Trace> before) {
    this.subject = subject;
    this.head = head;
    BlockPrinter printer = new BlockPrinter(subject.detail(), head.aliases());
    boolean explained = true;
    for (Block block : subject.blocks()) {
      Passage passage = new Passage(block.path(), printer.print(block));
      Trace old = before.get(block.path());
      Trace now = new Trace(SavedCounts.hash(passage.text()), old == null ? 0 : old.heat());
      if (old == null || old.hash() != now.hash()) {
        changed.add(block.path());
      }
      passages.put(block.path(), passage);
      traces.put(block.path(), now);
      explained = explained && head.explains(block);
    }
    isExplained = explained;
  }

  /** As they are when nothing is remembered. */
  static Contents first(Subject subject) {
    Contents contents = new Contents(subject, subject.head().get(), Map.of());
    Heat.estimate(subject).forEach(contents::setHeat);
    return contents;
  }

  /** Learns from this run which blocks change. */
  void warm() {
    traces.replaceAll(
        (path, old) -> new Trace(old.hash(), Heat.after(old.heat(), changed.contains(path))));
  }

  private void setHeat(String path, float heat) {
    traces.computeIfPresent(path, (key, old) -> new Trace(old.hash(), heat));
  }

  /** Under a head that is brought up to date, for when the first chunk is rewritten anyway. */
  Contents revised() {
    Head fresh = subject.head().get();
    List<String> spare = new ArrayList<>(fresh.aliases().prefixes());
    List<String> prefixes = new ArrayList<>(head.aliases().prefixes());
    spare.removeAll(prefixes);
    // An alias keeps its number for as long as its folder holds a mapped file.
    prefixes.replaceAll(prefix -> spare.isEmpty() || isInUse(prefix) ? prefix : spare.remove(0));
    while (!prefixes.isEmpty() && !isInUse(prefixes.get(prefixes.size() - 1))) {
      prefixes.remove(prefixes.size() - 1);
    }
    prefixes.addAll(spare.subList(0, Math.min(spare.size(), Aliases.MAX - prefixes.size())));
    Head next = new Head(new Aliases(prefixes), fresh.extraPrefixes() || !isExplained);
    return next.text().equals(head.text()) ? this : new Contents(subject, next, traces);
  }

  private boolean isInUse(String prefix) {
    return Placement.holdsFiles(prefix, subject.index());
  }

  /** How much chance of a change these bring for their size; the lowest belong first. */
  double risk(List<Passage> unit) {
    double heat = 0;
    for (Passage passage : unit) {
      Trace trace = traces.get(passage.file());
      heat += trace == null ? 0 : trace.heat();
    }
    return heat / Passage.size(unit);
  }

  /** Each passage as a unit of its own, the most stable first. */
  List<List<Passage>> singles(Collection<Passage> some) {
    return byRisk(some.stream().map(List::of).toList());
  }

  /** All passages, with those of one cluster in one unit, the most stable first. */
  List<List<Passage>> clustered() {
    Map<String, Passage> alone = new LinkedHashMap<>(passages);
    List<List<Passage>> units = new ArrayList<>();
    for (List<Integer> cluster : Clusters.of(subject.index())) {
      List<Passage> unit =
          cluster.stream()
              .map(id -> alone.remove(subject.index().path(id)))
              .filter(Objects::nonNull)
              .toList();
      if (!unit.isEmpty()) {
        units.add(unit);
      }
    }
    alone.values().forEach(passage -> units.add(List.of(passage)));
    return byRisk(units);
  }

  private List<List<Passage>> byRisk(List<List<Passage>> units) {
    double[] risks = units.stream().mapToDouble(this::risk).toArray();
    return IntStream.range(0, risks.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> risks[i]))
        .map(units::get)
        .toList();
  }
}
