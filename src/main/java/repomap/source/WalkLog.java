package repomap.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** What a walk notes beside its result. It is called from many threads. */
class WalkLog {
  private final Set<String> warnings = new TreeSet<>();

  final synchronized void warn(String message) {
    warnings.add(message);
  }

  /** The warnings so far, sorted. */
  final synchronized List<String> warnings() {
    return new ArrayList<>(warnings);
  }

  final synchronized void forget(Predicate<String> outdated) {
    warnings.removeIf(outdated);
  }

  /** The walk is about to depend on this file, or on its absence. */
  void consulting(Path file) {}

  /** The walk is about to list a folder, given as a {@link FolderScan#prefix}. */
  void entering(String prefix) {}
}
