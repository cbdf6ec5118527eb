package repomap.index;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import repomap.graph.Incoming;
import repomap.model.IntSet;
import repomap.model.Outgoing;
import repomap.model.Target;
import repomap.render.Block;
import repomap.render.BlockBuilder;
import repomap.render.BlockCodec;
import repomap.store.Blob;
import repomap.store.Decoder;
import repomap.store.Entry;
import repomap.store.LinksCodec;
import repomap.store.Section;
import repomap.store.Store;

/** Brings up to date the blocks of the files that a refresh touched, and of those they refer to. */
final class Blocks {
  private final MappedFiles before;
  private final MappedFiles after;
  private final BitSet stale = new BitSet();

  Blocks(MappedFiles before, MappedFiles after) {
    this.before = before;
    this.after = after;
    for (Entry old : before.entries) {
      if (after.id(old.path()) < 0) {
        markTargets(old.path(), byTargetFile(old), Map.of());
      }
    }
    for (int id = 0; id < after.entries.length; id++) {
      mark(id);
    }
  }

  private void mark(int id) {
    Entry entry = after.entries[id];
    Entry old = before.get(entry.path());
    if (old == null) {
      stale.set(id);
      markTargets(
          entry.path(), Map.of(), before.entries.length == 0 ? Map.of() : byTargetFile(entry));
      return;
    }
    boolean newTargets = old.blob(Section.OUTGOING) != entry.blob(Section.OUTGOING);
    if (old.isTest() != entry.isTest()) {
      markTargets(entry.path(), byTargetFile(old), Map.of());
      markTargets(entry.path(), Map.of(), byTargetFile(entry));
    } else if (newTargets) {
      markTargets(entry.path(), byTargetFile(old), byTargetFile(entry));
    }
    if (newTargets
        || old.blob(Section.FACTS) != entry.blob(Section.FACTS)
        || old.blob(Section.LINKS) != entry.blob(Section.LINKS)) {
      stale.set(id);
    }
  }

  /** For each file that an entry refers to, all that the file's block can show of that. */
  private static Map<String, Set<String>> byTargetFile(Entry entry) {
    Outgoing outgoing = MappedFiles.outgoing(entry);
    Map<String, Set<String>> groups = new HashMap<>();
    for (String path : outgoing.files(entry.path())) {
      groups.put(path, new HashSet<>());
    }
    for (Target target : outgoing.targets()) {
      Set<String> group = groups.get(target.path());
      if (group != null) {
        group.add(target.ordinal() + " " + target.firstLine() + " " + target.name());
      }
    }
    return groups;
  }

  private void markTargets(
      String from, Map<String, Set<String>> old, Map<String, Set<String>> now) {
    for (Map<String, Set<String>> version : List.of(old, now)) {
      for (String path : version.keySet()) {
        if (!path.equals(from)
            && after.id(path) >= 0
            && !Objects.equals(old.get(path), now.get(path))) {
          stale.set(after.id(path));
        }
      }
    }
  }

  /** Returns whether any block now reads differently. */
  boolean update(Store store, Units units, Workers workers) {
    int[] ids = new int[stale.cardinality()];
    for (int i = 0, id = stale.nextSetBit(0); id >= 0; id = stale.nextSetBit(id + 1)) {
      ids[i++] = id;
    }
    Map<String, Incoming> incoming = incoming(ids);
    AtomicInteger changed = new AtomicInteger();
    workers.forEach(
        "rendering",
        ids.length,
        item -> {
          Entry entry = after.entries[ids[item]];
          Block block =
              BlockBuilder.build(
                  entry.path(),
                  entry.isTest(),
                  units.get(entry).facts(),
                  MappedFiles.outgoing(entry),
                  LinksCodec.links(entry.read(Section.LINKS)),
                  Objects.requireNonNull(incoming.remove(entry.path())));
          Blob blob = store.replace(entry.blob(Section.BLOCK), BlockCodec.encode(block));
          changed.addAndGet(blob == entry.blob(Section.BLOCK) ? 0 : 1);
          after.entries[ids[item]] = entry.with(Section.BLOCK, blob);
        });
    return changed.get() > 0 || before.entries.length != after.entries.length;
  }

  private Map<String, Incoming> incoming(int[] ids) {
    Map<String, Incoming> incoming = new ConcurrentHashMap<>();
    IntSet wanted = new IntSet();
    for (int id : ids) {
      incoming.put(after.entries[id].path(), new Incoming());
      wanted.add(after.entries[id].path().hashCode());
    }
    for (boolean tests : new boolean[] {false, true}) {
      for (Entry referrer : ids.length == 0 ? new Entry[0] : after.entries) {
        if (referrer.isTest() == tests
            && wanted.containsAny(Decoder.hashes(referrer.read(Section.REFERRED)))) {
          addReferences(referrer, incoming);
        }
      }
    }
    return incoming;
  }

  private static void addReferences(Entry referrer, Map<String, Incoming> incoming) {
    Outgoing outgoing = MappedFiles.outgoing(referrer);
    for (String path : outgoing.files(referrer.path())) {
      Incoming ofFile = incoming.get(path);
      if (ofFile != null) {
        ofFile.addReferrer(referrer.path());
      }
    }
    for (Target target : outgoing.targets()) {
      Incoming ofFile = target.path().equals(referrer.path()) ? null : incoming.get(target.path());
      if (ofFile != null) {
        ofFile.add(target);
      }
    }
  }
}
