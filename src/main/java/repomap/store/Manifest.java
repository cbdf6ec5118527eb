package repomap.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import repomap.source.Stamp;

/**
 * One consistent state of the cache.
 *
 * @param entries in path order
 * @param paths every listed path, source or not
 * @param pathsHash a hash of those
 * @param settingsRead the files that module rules read, each with a hash of what it held
 * @param preludes each language's prelude facts, by the language's name
 * @param map the map file, if we know what it holds
 */
public record Manifest(
    List<Entry> entries,
    Blob paths,
    long pathsHash,
    Map<String, Long> settingsRead,
    Map<String, Blob> preludes,
    @Nullable SavedMap map) {
  public static final Manifest EMPTY =
      new Manifest(List.of(), Blob.EMPTY, 0, Map.of(), Map.of(), null);

  /** The map file as we left it, with a checksum of its content and where its blocks are. */
  public record SavedMap(Stamp stamp, long checksum, Blob layout, boolean isCurrent) {
    public SavedMap outdated() {
      return new SavedMap(stamp, checksum, Blob.EMPTY, false);
    }
  }

  public Manifest withEntries(List<Entry> newEntries) {
    return new Manifest(newEntries, paths, pathsHash, settingsRead, preludes, map);
  }

  public Manifest withMap(@Nullable SavedMap saved) {
    return new Manifest(entries, paths, pathsHash, settingsRead, preludes, saved);
  }

  /** The same state with each blob replaced. */
  Manifest mapBlobs(UnaryOperator<Blob> move) {
    List<Entry> moved = new ArrayList<>(entries.size());
    for (Entry entry : entries) {
      List<Blob> blobs = new ArrayList<>(entry.blobs());
      blobs.replaceAll(move);
      moved.add(entry.withBlobs(blobs));
    }
    Map<String, Blob> movedPreludes = new TreeMap<>(preludes);
    movedPreludes.replaceAll((name, blob) -> move.apply(blob));
    SavedMap movedMap =
        map == null
            ? null
            : new SavedMap(map.stamp, map.checksum, move.apply(map.layout), map.isCurrent);
    return new Manifest(moved, move.apply(paths), pathsHash, settingsRead, movedPreludes, movedMap);
  }
}
