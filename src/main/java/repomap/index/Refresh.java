package repomap.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import repomap.languages.Language;
import repomap.languages.ModuleRule;
import repomap.model.Import;
import repomap.model.ImportTarget;
import repomap.model.IntSet;
import repomap.model.Outgoing;
import repomap.render.Quoting;
import repomap.resolve.Project;
import repomap.resolve.Resolution;
import repomap.resolve.Resolver;
import repomap.source.Listing;
import repomap.store.Blob;
import repomap.store.DamagedCacheException;
import repomap.store.Encoder;
import repomap.store.Entry;
import repomap.store.FactsCodec;
import repomap.store.LinksCodec;
import repomap.store.Manifest;
import repomap.store.Section;
import repomap.store.Store;

/**
 * One step from a stored state to that of the tree as it is now. It reads as the list of passes.
 */
final class Refresh {
  private final FileExtractor extractor;
  private final Store store;
  private final Units units;
  private final Manifest old;
  private final Listing listing;
  private final Reporter reporter;
  private final Workers workers;
  private final AtomicInteger parsed = new AtomicInteger();
  private int resolved;

  Refresh(FileExtractor extractor, Manifest old, Listing listing, Reporter reporter) {
    this.extractor = extractor;
    this.store = extractor.store();
    this.units = extractor.units();
    this.old = old;
    this.listing = listing;
    this.reporter = reporter;
    this.workers = new Workers(extractor.limits(), reporter);
  }

  /** The new state, which is the old one itself if nothing at all changed. */
  Manifest run() {
    byte[] paths = joinedPaths();
    long pathsHash = Digest.of(paths);
    boolean layoutChanged = pathsHash != old.pathsHash() || settingsChanged();
    List<Entry> entries = extract();
    if (!layoutChanged && parsed.get() == 0) {
      return entries == old.entries() ? old : old.withEntries(entries);
    }
    MappedFiles before = new MappedFiles(old.entries());
    MappedFiles after = new MappedFiles(entries);
    Map<String, Blob> preludes = preludes(after);
    RepositoryView repository = new RepositoryView(extractor.root(), listing, reporter);
    Project project = new StoredProject(after, units, repository, preludes);
    findImports(before, after, project, layoutChanged);
    resolve(
        before,
        after,
        project,
        pathsHash == old.pathsHash() ? Set.of() : movedPaths(repository.files()));
    boolean mapChanged = new Blocks(before, after).update(store, units, workers);

    List<Entry> finished = new ArrayList<>(entries.size());
    for (Entry entry : entries) {
      finished.add(entry.isMapped() ? after.entries[after.id(entry.path())] : entry);
    }
    Map<String, Long> settingsRead = new TreeMap<>(repository.settingsRead());
    if (!layoutChanged) {
      settingsRead.putAll(old.settingsRead());
    }
    Manifest.SavedMap map = old.map() == null || !mapChanged ? old.map() : old.map().outdated();
    return new Manifest(
        finished, store.replace(old.paths(), paths), pathsHash, settingsRead, preludes, map);
  }

  Index.Work work() {
    return new Index.Work(parsed.get(), resolved);
  }

  /** Each path is ended by a zero byte, which no path holds. */
  private byte[] joinedPaths() {
    StringBuilder text = new StringBuilder();
    for (Listing.Entry file : listing.files()) {
      text.append(file.path()).append('\0');
    }
    return text.toString().getBytes(UTF_8);
  }

  private boolean settingsChanged() {
    for (Map.Entry<String, Long> read : old.settingsRead().entrySet()) {
      if (RepositoryView.currentHash(extractor.root(), read.getKey()) != read.getValue()) {
        return true;
      }
    }
    return false;
  }

  /** An entry for each file that may be source; the old list itself if all its entries stand. */
  private List<Entry> extract() {
    List<Entry> entries = new ArrayList<>();
    List<Listing.Entry> stale = new ArrayList<>();
    List<Integer> places = new ArrayList<>();
    Map<String, Entry> known = new HashMap<>(old.entries().size() * 2);
    for (Entry entry : old.entries()) {
      known.put(entry.path(), entry);
    }
    for (Listing.Entry file : listing.files()) {
      Entry entry = known.get(file.path());
      if (entry == null
          ? FileExtractor.mayBeSource(file.path())
          : !FileExtractor.isCurrent(entry, file, extractor.refiner())) {
        stale.add(file);
        places.add(entries.size());
        entries.add(entry);
      } else if (entry != null) {
        entries.add(entry);
      }
    }
    if (stale.isEmpty()) {
      return entries.size() == old.entries().size() ? old.entries() : entries;
    }
    workers.forEach(
        "parsing",
        stale.size(),
        item -> {
          Entry previous = known.get(stale.get(item).path());
          Entry entry = extractor.extract(stale.get(item), previous);
          entries.set(places.get(item), entry);
          boolean wasMapped = previous != null && previous.isMapped();
          boolean same = previous != null && previous.blobs() == entry.blobs();
          parsed.addAndGet((entry.isMapped() || wasMapped) && !same ? 1 : 0);
        });
    return entries;
  }

  private Map<String, Blob> preludes(MappedFiles files) {
    Map<String, Blob> preludes = new ConcurrentHashMap<>(old.preludes());
    Set<Language> needed = new HashSet<>();
    for (Entry entry : files.entries) {
      Language language = Units.language(entry);
      if (language.preludeExtension() != null && !preludes.containsKey(language.name())) {
        needed.add(language);
      }
    }
    for (Language language : needed) {
      preludes.put(
          language.name(),
          store.put(FactsCodec.encode(Objects.requireNonNull(Preludes.extract(language)))));
    }
    return new TreeMap<>(preludes);
  }

  private void findImports(MappedFiles before, MappedFiles after, Project project, boolean all) {
    List<Integer> ids = new ArrayList<>();
    for (int id = 0; id < after.entries.length; id++) {
      if (all || before.lacksFactsOf(after.entries[id])) {
        ids.add(id);
      }
    }
    workers.forEach(
        "following imports",
        ids.size(),
        item -> {
          Entry entry = after.entries[ids.get(item)];
          ModuleRule rule = project.modules(Units.language(entry));
          Map<String, ImportTarget> targets = new LinkedHashMap<>();
          for (Import imported :
              before.lacksFactsOf(entry)
                  ? units.get(entry).facts().imports()
                  : knownImports(entry)) {
            if (!targets.containsKey(imported.key())) {
              targets.put(imported.key(), rule.resolve(entry.path(), imported));
            }
          }
          after.entries[ids.get(item)] =
              replace(entry, Section.IMPORT_TARGETS, LinksCodec.encode(targets));
        });
  }

  /** The stored keys say all that a module rule may look at, and spare decoding the facts. */
  private static List<Import> knownImports(Entry entry) {
    List<Import> imports = new ArrayList<>();
    for (String key : MappedFiles.importTargets(entry).keySet()) {
      imports.add(Import.ofKey(key));
    }
    return imports;
  }

  private Set<String> movedPaths(List<String> now) {
    Set<String> moved =
        new HashSet<>(Arrays.asList(new String(old.paths().read(), UTF_8).split("\0", -1)));
    for (String path : now) {
      if (!moved.remove(path)) {
        moved.add(path);
      }
    }
    return moved;
  }

  private void resolve(
      MappedFiles before, MappedFiles after, Project project, Set<String> movedPaths) {

    List<Integer> ids = new Invalidation(before, after).affected(units, movedPaths);
    resolved = ids.size();
    workers.forEach(
        "resolving",
        ids.size(),
        item -> {
          int id = ids.get(item);
          Entry entry = after.entries[id];
          Resolution resolution = resolveOne(project, id);
          IntSet referred = new IntSet();
          for (String path : resolution.outgoing().files(entry.path())) {
            referred.add(path.hashCode());
          }
          entry = replace(entry, Section.OUTGOING, LinksCodec.encode(resolution.outgoing()));
          entry = replace(entry, Section.LINKS, LinksCodec.encode(resolution.links()));
          entry = replace(entry, Section.ASKED, Encoder.hashes(resolution.asked().toArray()));
          after.entries[id] = replace(entry, Section.REFERRED, Encoder.hashes(referred.toArray()));
        });
  }

  /** A fault of ours in one file costs that file its arrows, and not the run. */
  private Resolution resolveOne(Project project, int id) {
    try {
      return extractor.refiner().refine(project, id, Resolver.resolve(project, id));
    } catch (DamagedCacheException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      String where = e.getStackTrace().length == 0 ? "" : " at " + e.getStackTrace()[0];
      reporter.warn(
          Quoting.path(project.path(id))
              + ": its references are left out: internal error: "
              + e
              + where);
      return new Resolution(Outgoing.NONE, List.of(), new IntSet());
    }
  }

  private Entry replace(Entry entry, Section section, byte[] bytes) {
    return entry.with(section, store.replace(entry.blob(section), bytes));
  }
}
