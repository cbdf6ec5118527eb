package repomap.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import repomap.languages.Semantics;
import repomap.model.ImportTarget;
import repomap.model.Outgoing;
import repomap.store.Decoder;
import repomap.store.Entry;
import repomap.store.LinksCodec;
import repomap.store.Section;

/** The mapped files of one state, numbered in path order, with the lookups that span them. */
final class MappedFiles {
  /** A refresh replaces these as it goes; a file's import targets are final once first asked. */
  final Entry[] entries;

  private final Map<String, Integer> ids;
  private final AtomicReferenceArray<int @Nullable []> imports;
  private volatile @Nullable BitSet included;
  private volatile @Nullable GlobalTable globals;
  private volatile @Nullable PathHashes pathHashes;

  MappedFiles(List<Entry> all) {
    List<Entry> mapped = new ArrayList<>(all.size());
    ids = new HashMap<>(all.size() * 2);
    for (Entry entry : all) {
      if (entry.isMapped()) {
        ids.put(entry.path(), mapped.size());
        mapped.add(entry);
      }
    }
    entries = mapped.toArray(new Entry[0]);
    imports = new AtomicReferenceArray<>(entries.length);
  }

  int id(String path) {
    return ids.getOrDefault(path, -1);
  }

  @Nullable Entry get(String path) {
    int id = id(path);
    return id < 0 ? null : entries[id];
  }

  /** Whether an entry of a later state is new, or was extracted again. */
  boolean lacksFactsOf(Entry later) {
    Entry entry = get(later.path());
    return entry == null || entry.blob(Section.FACTS) != later.blob(Section.FACTS);
  }

  static Map<String, ImportTarget> importTargets(Entry entry) {
    return entry.blob(Section.IMPORT_TARGETS).length() == 0
        ? Map.of()
        : LinksCodec.importTargets(entry.read(Section.IMPORT_TARGETS));
  }

  static Outgoing outgoing(Entry entry) {
    return entry.blob(Section.OUTGOING).length() == 0
        ? Outgoing.NONE
        : LinksCodec.outgoing(entry.read(Section.OUTGOING));
  }

  /** The other files that a file refers to, in order. */
  int[] referred(int id) {
    PathHashes hashes = pathHashes;
    if (hashes == null) {
      hashes = new PathHashes(entries);
      pathHashes = hashes;
    }
    int[] files = Decoder.hashes(entries[id].read(Section.REFERRED));
    for (int i = 0; i < files.length; i++) {
      files[i] = hashes.id(files[i]);
    }
    Arrays.sort(files);
    return files.length == 0 || files[0] >= 0 ? files : referredByPath(entries[id]);
  }

  private int[] referredByPath(Entry entry) {
    return outgoing(entry).files(entry.path()).stream()
        .mapToInt(this::id)
        .filter(id -> id >= 0)
        .sorted()
        .toArray();
  }

  /** What a file includes, in a language where includes make names visible. */
  int[] includes(int id) {
    int[] known = imports.get(id);
    if (known == null) {
      Set<Integer> found = new TreeSet<>();
      if (Units.language(entries[id]).semantics().has(Semantics.Feature.INCLUDES)) {
        for (ImportTarget target : importTargets(entries[id]).values()) {
          for (String path :
              target instanceof ImportTarget.Inside inside ? inside.files() : List.<String>of()) {
            found.add(id(path));
          }
        }
      }
      found.remove(-1);
      found.remove(id);
      known = new int[found.size()];
      int count = 0;
      for (int target : found) {
        known[count++] = target;
      }
      imports.set(id, known);
    }
    return known;
  }

  boolean isIncluded(int id) {
    BitSet known = included;
    return (known == null ? findIncluded() : known).get(id);
  }

  private synchronized BitSet findIncluded() {
    BitSet known = included;
    if (known == null) {
      known = new BitSet();
      for (int id = 0; id < entries.length; id++) {
        for (int target : includes(id)) {
          known.set(target);
        }
      }
      included = known;
    }
    return known;
  }

  /** The files that have this global key, in order. */
  int[] declaring(int key) {
    GlobalTable table = globals;
    return (table == null ? buildGlobals() : table).declaring(key);
  }

  private synchronized GlobalTable buildGlobals() {
    if (globals == null) {
      globals = new GlobalTable(entries);
    }
    return globals;
  }
}
