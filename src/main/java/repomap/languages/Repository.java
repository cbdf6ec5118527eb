package repomap.languages;

import java.util.List;
import org.jspecify.annotations.Nullable;
import repomap.model.RepoPaths;

/**
 * What a {@link ModuleRule} may see. Paths are relative to the root, which is the empty path. Every
 * import is resolved again when the list of files changes, or a file that was read.
 */
public interface Repository {
  /** The name of the root folder, which may itself be a package. */
  String rootName();

  /** Every listed file, source or not, in path order. */
  List<String> files();

  boolean isFile(String path);

  /** The listed file at a path that is relative to a folder, or null. */
  default @Nullable String fileAt(String folder, String relative) {
    String path = RepoPaths.resolve(folder, relative);
    return path != null && isFile(path) ? path : null;
  }

  boolean isFolder(String path);

  /** The files with exactly this last component, in path order. */
  List<String> filesNamed(String name);

  /** The files directly inside a folder, in path order. */
  List<String> filesIn(String folder);

  /** The decoded text of a settings file inside the root, listed or not; null if there is none. */
  @Nullable String read(String path);

  /** Reports a settings file that cannot be understood. */
  void warn(String path, String problem);
}
