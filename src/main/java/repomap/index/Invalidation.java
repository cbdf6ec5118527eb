package repomap.index;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import repomap.model.ImportTarget;
import repomap.model.IntSet;
import repomap.model.RepoPaths;
import repomap.resolve.Keys;
import repomap.resolve.Surface;
import repomap.resolve.Unit;
import repomap.store.Decoder;
import repomap.store.Entry;
import repomap.store.FactsCodec;
import repomap.store.LinksCodec;
import repomap.store.Section;

/** Works out which of the resolver's questions have a new answer in a new state. */
final class Invalidation {
  private final MappedFiles before;
  private final MappedFiles after;
  private final IntSet changed = new IntSet();

  Invalidation(MappedFiles before, MappedFiles after) {
    this.before = before;
    this.after = after;
  }

  /**
   * The files to resolve again, in order. {@code movedPaths} are those, source or not, that only
   * one of the states lists.
   */
  List<Integer> affected(Units units, Collection<String> movedPaths) {
    if (before.entries.length > 0) {
      findChangedKeys(units, movedPaths);
    }
    BitSet affected = new BitSet();
    IntSet barrels = new IntSet();
    for (int id = 0; id < after.entries.length; id++) {
      Entry entry = after.entries[id];
      if (before.lacksFactsOf(entry) || asked(entry, changed)) {
        affected.set(id);
        int barrel = Keys.barrel(entry.path());
        for (int key : Decoder.hashes(entry.read(Section.ASKED))) {
          if (key == barrel) {
            barrels.add(key);
          }
        }
      }
    }
    List<Integer> ids = new ArrayList<>();
    for (int id = 0; id < after.entries.length; id++) {
      if (affected.get(id) || asked(after.entries[id], barrels)) {
        ids.add(id);
      }
    }
    return ids;
  }

  private static boolean asked(Entry entry, IntSet keys) {
    return !keys.isEmpty() && keys.containsAny(Decoder.hashes(entry.read(Section.ASKED)));
  }

  private void findChangedKeys(Units units, Collection<String> movedPaths) {
    for (String path : movedPaths) {
      for (String step : path.split("/", -1)) {
        changed.add(Keys.stem(step));
        changed.add(Keys.stem(RepoPaths.stem(step)));
      }
    }
    boolean filesMoved = false;
    for (Entry old : before.entries) {
      if (after.id(old.path()) < 0) {
        Surface.addDifference(old.path(), decode(old), null, changed);
        units.remove(old.path());
        filesMoved = true;
      }
    }
    BitSet newImports = new BitSet();
    for (int id = 0; id < after.entries.length; id++) {
      Entry entry = after.entries[id];
      Entry old = before.get(entry.path());
      if (before.lacksFactsOf(entry)) {
        Surface.addDifference(
            entry.path(), old == null ? null : decode(old), units.get(entry), changed);
      }
      if (old == null || old.blob(Section.IMPORT_TARGETS) != entry.blob(Section.IMPORT_TARGETS)) {
        addImports(entry, old == null ? Map.of() : MappedFiles.importTargets(old));
        newImports.set(id);
      }
      filesMoved |= old == null;
    }
    if (filesMoved || !newImports.isEmpty()) {
      addIncludes();
    }
  }

  private static Unit decode(Entry entry) {
    return new Unit(
        entry.path(), Units.language(entry), FactsCodec.decode(entry.read(Section.FACTS)));
  }

  private void addImports(Entry entry, Map<String, ImportTarget> old) {
    for (Map.Entry<String, ImportTarget> target : MappedFiles.importTargets(entry).entrySet()) {
      if (!LinksCodec.same(target.getValue(), old.get(target.getKey()))) {
        changed.add(Keys.imported(entry.path(), target.getKey()));
      }
    }
  }

  /** A file sees something else if it reaches, in the new graph, one whose includes changed. */
  private void addIncludes() {
    Map<Integer, List<Integer>> includers = new HashMap<>();
    Deque<Integer> pending = new ArrayDeque<>();
    for (int id = 0; id < after.entries.length; id++) {
      String path = after.entries[id].path();
      int old = before.id(path);
      for (int target : after.includes(id)) {
        includers.computeIfAbsent(target, key -> new ArrayList<>()).add(id);
      }
      if (old >= 0 && !paths(before, old).equals(paths(after, id))) {
        pending.add(id);
      }
      if (old >= 0 && before.isIncluded(old) != after.isIncluded(id)) {
        changed.add(Keys.included(path));
      }
    }
    BitSet seen = new BitSet();
    while (!pending.isEmpty()) {
      int id = pending.remove();
      if (!seen.get(id)) {
        seen.set(id);
        changed.add(Keys.closure(after.entries[id].path()));
        pending.addAll(includers.getOrDefault(id, List.of()));
      }
    }
  }

  private static List<String> paths(MappedFiles files, int id) {
    List<String> paths = new ArrayList<>();
    for (int target : files.includes(id)) {
      paths.add(files.entries[target].path());
    }
    return paths;
  }
}
