package repomap.model;

import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Arithmetic on paths that are relative to the root and written with {@code /}. */
public final class RepoPaths {
  private RepoPaths() {}

  /** The folder that holds it; empty for the root. */
  public static String parent(String path) {
    return path.substring(0, Math.max(0, path.lastIndexOf('/')));
  }

  public static String name(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** What follows the name's last dot, in lower case, or empty. */
  public static String extension(String path) {
    int dot = path.lastIndexOf('.');
    return dot <= path.lastIndexOf('/') + 1 ? "" : path.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** The first component. An absolute path has none, and is returned whole. */
  public static String top(String path) {
    int slash = path.indexOf('/');
    return slash <= 0 ? path : path.substring(0, slash);
  }

  /** The name up to its first dot. */
  public static String stem(String path) {
    String name = name(path);
    int dot = name.indexOf('.');
    return dot < 0 ? name : name.substring(0, dot);
  }

  public static String child(String folder, String name) {
    return folder.isEmpty() ? name : folder + "/" + name;
  }

  /** Follows a relative path from a folder; null if it leaves the root. */
  public static @Nullable String resolve(String folder, String relative) {
    String path = folder;
    for (String step : relative.split("/", -1)) {
      if (step.equals("..")) {
        if (path.isEmpty()) {
          return null;
        }
        path = parent(path);
      } else if (!step.isEmpty() && !step.equals(".")) {
        path = child(path, step);
      }
    }
    return path;
  }

  /** Whether any folder on the way to the file has one of these names. */
  public static boolean isUnder(String path, Set<String> folderNames) {
    for (int start = 0, end; (end = path.indexOf('/', start)) >= 0; start = end + 1) {
      if (folderNames.contains(path.substring(start, end))) {
        return true;
      }
    }
    return false;
  }

  /** How many leading folders two paths share. */
  public static int sharedFolders(String first, String second) {
    int shared = 0;
    int length = Math.min(first.length(), second.length());
    for (int i = 0; i < length && first.charAt(i) == second.charAt(i); i++) {
      shared += first.charAt(i) == '/' ? 1 : 0;
    }
    return shared;
  }
}
