package repomap.refine;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.Consumer;
import repomap.model.InputException;
import repomap.osy.InvalidOsyException;
import repomap.osy.OsyMerger;
import repomap.source.AcDc;
import repomap.store.DamagedCacheException;

/**
 * The {@code .osy} files that the map leaves under {@code .ac-dc/}: one a unit, and their merge.
 */
final class OsyFolder {
  private static final String FOLDER = "repomap/osy/";
  private static final String MERGED = "symbols.osy";

  private final AcDc folder;

  OsyFolder(AcDc folder) {
    this.folder = folder;
  }

  void save(String unit, byte[] bytes) throws IOException {
    folder.replace(name(unit), out -> out.write(bytes));
  }

  boolean has(CompiledUnit unit) {
    return unit.hasFailed() || size(name(unit.name())) == unit.osyBytes();
  }

  boolean hasMerged(Ledger ledger) {
    return ledger.mergedBytes() < 0 || size(MERGED) == ledger.mergedBytes();
  }

  /** Removes the files of all other units, and returns the size of the new merged file, or -1. */
  long merge(List<CompiledUnit> units, Consumer<String> warnings) throws IOException {
    List<String> names =
        units.stream().filter(unit -> unit.osyBytes() > 0).map(unit -> name(unit.name())).toList();
    Sweeper.keepOnly(folder, FOLDER, names);
    try {
      folder.replace(
          MERGED, out -> OsyMerger.merge(names.stream().map(folder::path).toList(), out));
      return size(MERGED);
    } catch (InvalidOsyException e) {
      throw new DamagedCacheException(String.valueOf(e.getMessage()));
    } catch (InputException tooLarge) {
      warnings.accept(folder.path(MERGED) + " is left out: " + tooLarge.getMessage());
      Files.deleteIfExists(folder.writable(MERGED));
      return -1;
    }
  }

  /** -1 for what is no regular file, or lies behind a link. */
  private long size(String name) {
    try (FileChannel file = folder.open(name, StandardOpenOption.READ)) {
      return file.size();
    } catch (IOException | IllegalArgumentException e) {
      return -1;
    }
  }

  private static String name(String unit) {
    return FOLDER + unit + ".osy";
  }
}
