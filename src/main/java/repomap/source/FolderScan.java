package repomap.source;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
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

  void run(Consumer<String> warnings) {
    Map<String, Path> entries;
    try {
      entries = entries(selection.folder());
    } catch (IOException e) {
      report(prefix.isEmpty() ? "./" : prefix, e, warnings);
      return;
    }
    walked = prefix.isEmpty() || selection.open(entries.keySet());
    if (!walked) {
      return;
    }
    for (Map.Entry<String, Path> entry : entries.entrySet()) {
      try {
        add(entry.getKey(), entry.getValue(), warnings);
      } catch (IOException e) {
        report(prefix + entry.getKey(), e, warnings);
      }
    }
    items.sort(null);
  }

  static Map<String, Path> entries(Path folder) throws IOException {
    Map<String, Path> entries = new HashMap<>();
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

  private void add(String name, Path entry, Consumer<String> warnings) throws IOException {
    if (name.indexOf('\uFFFD') >= 0
        && !entry.equals(SmallFiles.resolve(selection.folder(), name))) {
      if (selection.admitsFile(name)) {
        warnings.accept(prefix + name + ": left out: the name is not text in this locale");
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
        warnings.accept(prefix + name + ": left out: not a regular file");
      } else {
        items.add(new Item(name, kind == Status.Kind.FILE ? status.stamp() : null, null));
      }
    }
  }

  private static void report(String path, IOException e, Consumer<String> warnings) {
    // What vanished during the walk is simply no longer part of the tree.
    if (!(e instanceof NoSuchFileException)) {
      warnings.accept(path + ": left out: " + Failures.cause(e));
    }
  }
}
