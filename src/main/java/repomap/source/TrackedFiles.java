package repomap.source;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * What a repository tracks, by paths relative to its work tree. The index is read at the first
 * question, which only an ignored path or a nested repository raises.
 */
final class TrackedFiles {
  private final Path index;
  private final GitConfig config;
  private final WalkLog log;
  private final List<String> paths = new ArrayList<>();
  private final Set<String> submodules = new HashSet<>();
  private boolean loaded;

  TrackedFiles(GitRepository repository, GitConfig config, WalkLog log) {
    this.index = repository.gitFolder().resolve("index");
    this.config = config;
    this.log = log;
  }

  boolean contains(String path) {
    load();
    return Collections.binarySearch(paths, fold(path)) >= 0;
  }

  boolean isSubmodule(String folder) {
    load();
    return submodules.contains(fold(folder));
  }

  boolean hasAnyUnder(String folder) {
    load();
    String prefix = fold(folder) + "/";
    int found = Collections.binarySearch(paths, prefix);
    int next = found < 0 ? -found - 1 : found;
    return next < paths.size() && paths.get(next).startsWith(prefix);
  }

  private String fold(String path) {
    return config.ignoreCase() ? path.toLowerCase(Locale.ROOT) : path;
  }

  private synchronized void load() {
    if (loaded) {
      return;
    }
    loaded = true;
    log.consulting(index);
    try {
      for (GitIndex.Entry entry : GitIndex.read(index, config.hashLength())) {
        paths.add(fold(entry.path()));
        if (entry.submodule()) {
          submodules.add(fold(entry.path()));
        }
      }
      Collections.sort(paths);
    } catch (IOException e) {
      log.warn(
          index + ": " + Failures.cause(e) + "; submodules and ignored tracked files are left out");
    }
  }
}
