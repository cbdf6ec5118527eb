package repomap.model;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * All that one file refers to, each thing once.
 *
 * @param importedFiles sorted, and never the file itself
 * @param packages the outside packages that it imports, sorted
 * @param targets its own symbols too
 */
public record Outgoing(List<String> importedFiles, List<String> packages, List<Target> targets) {
  public static final Outgoing NONE = new Outgoing(List.of(), List.of(), List.of());

  /** The other files that it imports or whose symbols it names. */
  public Set<String> files(String ownPath) {
    Set<String> files = new LinkedHashSet<>(importedFiles);
    for (Target target : targets) {
      files.add(target.path());
    }
    files.remove(ownPath);
    return files;
  }
}
