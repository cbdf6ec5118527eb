package repomap.refine;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import repomap.clang.Freshness;
import repomap.source.AcDc;
import repomap.store.DamagedCacheException;

/** Encoded verdicts by their hash: on disk, or in memory where that cannot be written. */
final class VerdictStore {
  private static final String FOLDER = "repomap/clang/verdicts/";

  private final AcDc folder;
  private final Set<Long> saved = new HashSet<>();
  private final Map<Long, byte[]> unsaved = new ConcurrentHashMap<>();

  VerdictStore(AcDc folder) {
    this.folder = folder;
  }

  /** Returns the key. */
  long put(byte[] bytes, boolean writable) {
    long hash = Freshness.checksum(bytes);
    if (!unsaved.containsKey(hash) && saved.add(hash) && !(writable && save(hash, bytes))) {
      unsaved.put(hash, bytes);
    }
    return hash;
  }

  private boolean save(long hash, byte[] bytes) {
    try {
      if (!Arrays.equals(folder.read(name(hash)), bytes)) {
        Files.write(folder.writable(name(hash)), bytes);
      }
      return true;
    } catch (IOException e) {
      return false; // The ledger is then not saved either, which is reported.
    }
  }

  boolean isAllSaved() {
    return unsaved.isEmpty();
  }

  byte[] read(long hash) {
    byte[] bytes = unsaved.containsKey(hash) ? unsaved.get(hash) : folder.read(name(hash));
    if (bytes == null || Freshness.checksum(bytes) != hash) {
      throw new DamagedCacheException(name(hash) + " is missing or damaged");
    }
    return bytes;
  }

  /** Ends a refresh, and drops what none of its units needs. */
  void keepOnly(List<CompiledUnit> units, boolean writable) throws IOException {
    Set<Long> needed = new HashSet<>();
    units.forEach(unit -> needed.addAll(unit.verdicts().values()));
    unsaved.keySet().retainAll(needed);
    forgetDisk();
    if (writable) {
      Sweeper.keepOnly(folder, FOLDER, needed.stream().map(VerdictStore::name).toList());
    }
  }

  /** Another process may change the folder between two refreshes. */
  void forgetDisk() {
    saved.clear();
  }

  private static String name(long hash) {
    return FOLDER + Long.toHexString(hash);
  }
}
