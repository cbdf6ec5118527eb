package repomap.source;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Lists what git would list, without running git: it starts sooner that way, and a repository's
 * configuration can make git execute programs. Links are reported and never followed.
 */
public final class FileWalker {
  private FileWalker() {}

  /**
   * Walks the tree.
   *
   * @param root a real path, as from {@link Roots#find}
   * @param extraIgnoreRules lines in ignore-file syntax, which outrank every ignore file
   * @param warnings told, in sorted order and on this thread, of what could not be listed
   */
  public static Listing list(Path root, List<String> extraIgnoreRules, Consumer<String> warnings) {
    return list(root, extraIgnoreRules, System.getenv(), warnings);
  }

  static Listing list(
      Path root, List<String> rules, Map<String, String> environment, Consumer<String> warnings) {
    WalkLog log = new WalkLog();
    FolderScan top = scan(root, rules, environment, log);
    log.warnings().forEach(warnings);
    return flatten(top);
  }

  static FolderScan scan(
      Path root, List<String> rules, Map<String, String> environment, WalkLog log) {
    FolderScan top = new FolderScan("", Selection.ofRoot(root, rules, environment, log));
    ScanQueue.scan(List.of(top), log);
    return top;
  }

  /**
   * Whether a walk would now list a file, or enter a folder, at this root-relative path. The path
   * need not exist, so this also answers for something just deleted. It reads the ignore files on
   * the way afresh.
   */
  public static boolean wouldList(
      Path root, List<String> extraIgnoreRules, String path, boolean folder) {
    return wouldList(root, extraIgnoreRules, System.getenv(), path, folder);
  }

  static boolean wouldList(
      Path root, List<String> rules, Map<String, String> environment, String path, boolean folder) {
    if (path.isEmpty()) {
      return folder;
    }
    List<String> names = List.of(path.split("/", -1));
    if (!Collections.disjoint(names, List.of("", ".", ".."))
        || SmallFiles.resolve(root, path) == null) {
      return false;
    }
    Selection selection = Selection.ofRoot(root, rules, environment, new WalkLog());
    for (String name : folder ? names : names.subList(0, names.size() - 1)) {
      selection = selection.child(name);
      if (selection == null || !opens(selection)) {
        return false;
      }
    }
    return folder
        || (selection.admitsFile(names.get(names.size() - 1))
            && isAbsentOr(Status.Kind.FILE, root.resolve(path)));
  }

  private static boolean opens(Selection selection) {
    try {
      return isAbsentOr(Status.Kind.FOLDER, selection.folder())
          && selection.open(FolderScan.entries(selection.folder()).keySet());
    } catch (IOException e) {
      return selection.open(Set.of());
    }
  }

  private static boolean isAbsentOr(Status.Kind kind, Path path) {
    try {
      return Status.of(path).kind() == kind;
    } catch (IOException e) {
      return true;
    }
  }

  static Listing flatten(FolderScan top) {
    List<Listing.Entry> files = new ArrayList<>();
    List<String> folders = new ArrayList<>(List.of(""));
    List<String> links = new ArrayList<>();
    Deque<Cursor> open = new ArrayDeque<>();
    open.push(new Cursor(top));
    while (!open.isEmpty()) {
      Cursor cursor = open.element();
      if (cursor.next == cursor.scan.items().size()) {
        open.pop();
        continue;
      }
      FolderScan.Item item = cursor.scan.items().get(cursor.next++);
      String path = cursor.scan.prefix().concat(item.key());
      Stamp stamp = item.stamp();
      FolderScan subfolder = item.subfolder();
      if (stamp != null) {
        files.add(new Listing.Entry(path, stamp));
      } else if (subfolder == null) {
        links.add(path);
      } else if (subfolder.isWalked()) {
        folders.add(path.substring(0, path.length() - 1));
        open.push(new Cursor(subfolder));
      }
    }
    folders.sort(PathOrder.CODE_POINTS);
    return new Listing(
        Collections.unmodifiableList(files), List.copyOf(folders), List.copyOf(links));
  }

  private static final class Cursor {
    final FolderScan scan;
    int next;

    Cursor(FolderScan scan) {
      this.scan = scan;
    }
  }
}
