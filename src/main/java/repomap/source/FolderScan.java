package repomap.source;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One folder's share of a walk: the unit of work for a thread, and then its sorted result. */
final class FolderScan {
  /**
   * A file with its stamp, a subfolder with its scan, or a link with neither. A subfolder's key
   * ends in a slash, so that sorting each folder sorts the whole tree.
   */
  record Item(String key, @Nullable Stamp stamp, @Nullable FolderScan subfolder)
      implements Comparable<Item> {
    @Override
    public int compareTo(Item other) {
      return PathOrder.CODE_POINTS.compare(key, other.key);
    }
  }

  private final String prefix;
  private final Selection selection;
  private final List<Item> items = new ArrayList<>();
  private boolean walked;

  /** The prefix is the root-relative path with a final slash, or empty for the root. */
  FolderScan(String prefix, Selection selection) {
    this.prefix = prefix;
    this.selection = selection;
  }

  String prefix() {
    return prefix;
  }

  List<Item> items() {
    return items;
  }

  /** False if the folder proved unreadable or not to belong. */
  boolean isWalked() {
    return walked;
  }

  void run(WalkLog log) {
    log.entering(prefix);
    Map<String, Path> entries;
    try {
      entries = entries(selection.folder());
    } catch (IOException e) {
      report(prefix.isEmpty() ? "./" : prefix, e, log);
      return;
    }
    walked = prefix.isEmpty() || selection.open(entries.keySet());
    if (!walked) {
      return;
    }
    for (Map.Entry<String, Path> entry : entries.entrySet()) {
      try {
        add(entry.getKey(), entry.getValue(), log);
      } catch (IOException e) {
        report(prefix + entry.getKey(), e, log);
      }
    }
    items.sort(null);
  }

  @Nullable FolderScan subfolder(String name) {
    int found = Collections.binarySearch(items, new Item(name.concat("/"), null, null));
    return found < 0 ? null : items.get(found).subfolder();
  }

  /** Looks again at these entries of a walked folder. False if none of them was or is an item. */
  boolean update(Set<String> names, WalkLog log) {
    boolean removed = items.removeIf(item -> names.contains(item.key().replace("/", "")));
    int kept = items.size();
    for (String name : names) {
      try {
        add(name, selection.folder().resolve(name), log);
      } catch (IOException e) {
        report(prefix + name, e, log);
      }
    }
    List<FolderScan> subfolders = new ArrayList<>();
    for (Item item : items.subList(kept, items.size())) {
      FolderScan subfolder = item.subfolder();
      if (subfolder != null) {
        subfolders.add(subfolder);
      }
    }
    ScanQueue.scan(subfolders, log);
    items.sort(null);
    return removed || items.size() > kept;
  }

  static Map<String, Path> entries(Path folder) throws IOException {
    Map<String, Path> entries = new HashMap<>();
    // Half the work of a stream, but it gives no cause of failure, nor a name that is not text.
    String[] names = folder.toFile().list();
    for (int i = 0; names != null && i < names.length && isSurelyText(names[i]); i++) {
      entries.put(names[i], folder.resolve(names[i]));
    }
    if (names != null && entries.size() == names.length) {
      return entries;
    }
    entries.clear();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
      for (Path entry : stream) {
        String path = entry.toString();
        entries.put(path.substring(path.lastIndexOf(File.separatorChar) + 1), entry);
      }
    } catch (DirectoryIteratorException e) {
      throw new IOException(e.getMessage(), e);
    }
    return entries;
  }

  private static boolean isSurelyText(String name) {
    return name.indexOf('\uFFFD') < 0 && name.indexOf('?') < 0;
  }

  private void add(String name, Path entry, WalkLog log) throws IOException {
    if (name.indexOf('\uFFFD') >= 0
        && !entry.equals(SmallFiles.resolve(selection.folder(), name))) {
      if (selection.admitsFile(name)) {
        log.warn(prefix + name + ": left out: the name is not text in this locale");
      }
      return;
    }
    Status status = Status.of(entry);
    Status.Kind kind = status.kind();
    if (kind == Status.Kind.FOLDER) {
      Selection child = selection.child(name);
      if (child != null) {
        String key = name.concat("/");
        items.add(new Item(key, null, new FolderScan(prefix.concat(key), child)));
      }
    } else if (selection.admitsFile(name)) {
      if (kind == Status.Kind.OTHER) {
        log.warn(prefix + name + ": left out: not a regular file");
      } else {
        items.add(new Item(name, kind == Status.Kind.FILE ? status.stamp() : null, null));
      }
    }
  }

  private static void report(String path, IOException e, WalkLog log) {
    // What vanished during the walk is simply no longer part of the tree.
    if (!(e instanceof NoSuchFileException)) {
      log.warn(path + ": left out: " + Failures.cause(e));
    }
  }
}
