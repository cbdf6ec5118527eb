package repomap.refine;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import repomap.clang.Freshness;
import repomap.model.InputException;
import repomap.osy.InvalidOsyException;
import repomap.osy.OsyMerger;
import repomap.source.AcDc;
import repomap.store.DamagedCacheException;
import repomap.store.Encoder;

/**
 * The {@code .osy} files that the map leaves under {@code .ac-dc/}: one a unit, and their merge.
 */
final class OsyFolder {
  private static final String FOLDER = "repomap/osy/";
  private static final String GROUPS = "repomap/clang/groups/";

  /** More units than this are merged in groups first. */
  private static final int MAX_UNGROUPED = 64;

  private static final String MERGED = "symbols.osy";

  private final AcDc folder;

  OsyFolder(AcDc folder) {
    this.folder = folder;
  }

  void save(String unit, byte[] bytes) throws IOException {
    folder.replace(name(unit), out -> out.write(bytes));
  }

  boolean has(CompiledUnit unit) {
    return unit.osyBytes() == 0 || size(name(unit.name())) == unit.osyBytes();
  }

  boolean hasMerged(Ledger ledger) {
    return ledger.mergedBytes() < 0 || size(MERGED) == ledger.mergedBytes();
  }

  /** Removes the files of all other units, and returns the size of the new merged file, or -1. */
  long merge(List<CompiledUnit> units, Consumer<String> warnings) throws IOException {
    List<CompiledUnit> saved = units.stream().filter(unit -> unit.osyBytes() > 0).toList();
    Sweeper.keepOnly(folder, FOLDER, names(saved));
    try {
      List<String> groups = saved.size() > MAX_UNGROUPED ? mergeGroups(saved) : List.of();
      Sweeper.keepOnly(folder, GROUPS, groups);
      mergeInto(MERGED, groups.isEmpty() ? names(saved) : groups);
      return size(MERGED);
    } catch (InvalidOsyException e) {
      Sweeper.keepOnly(folder, GROUPS, List.of());
      throw new DamagedCacheException(String.valueOf(e.getMessage()));
    } catch (InputException tooLarge) {
      warnings.accept(folder.path(MERGED) + " is left out: " + tooLarge.getMessage());
      Files.deleteIfExists(folder.writable(MERGED));
      return -1;
    }
  }

  /**
   * Units repeat their headers' nodes, so after an edit it is much quicker to merge one group anew
   * and then the groups. A group's file is named by all that went into it.
   */
  private List<String> mergeGroups(List<CompiledUnit> units) throws IOException {
    int count = Integer.highestOneBit((int) Math.sqrt(units.size()));
    Map<Integer, List<CompiledUnit>> groups = new TreeMap<>();
    for (CompiledUnit unit : units) {
      groups
          .computeIfAbsent(Math.floorMod(unit.name().hashCode(), count), group -> new ArrayList<>())
          .add(unit);
    }
    List<String> names = new ArrayList<>();
    for (List<CompiledUnit> members : groups.values()) {
      Encoder key = new Encoder();
      for (CompiledUnit unit : members) {
        key.string(unit.name()).wide(unit.command()).wide(unit.osyBytes());
        unit.inputs().read().forEach(input -> key.string(input.path()).wide(input.checksum()));
      }
      String name = GROUPS + Long.toHexString(Freshness.checksum(key.toBytes()));
      if (size(name) < 0) {
        mergeInto(name, names(members));
      }
      names.add(name);
    }
    return names;
  }

  private void mergeInto(String name, List<String> inputs) throws IOException {
    folder.replace(name, out -> OsyMerger.merge(inputs.stream().map(folder::path).toList(), out));
  }

  private static List<String> names(List<CompiledUnit> units) {
    return units.stream().map(unit -> name(unit.name())).toList();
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
