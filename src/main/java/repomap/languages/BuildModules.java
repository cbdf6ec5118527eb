package repomap.languages;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import repomap.model.RepoPaths;

/** Finds the nearest folder around a file that holds a project file, remembering each answer. */
public final class BuildModules {
  private final Repository repository;
  private final Predicate<String> isProjectFile;
  private final Map<String, Optional<String>> byFolder = new ConcurrentHashMap<>();

  public BuildModules(Repository repository, Predicate<String> isProjectFile) {
    this.repository = repository;
    this.isProjectFile = isProjectFile;
  }

  /** The path of the project file nearest above a folder, if there is any. */
  public Optional<String> projectFile(String folder) {
    Optional<String> found = byFolder.get(folder);
    if (found == null) {
      found = repository.filesIn(folder).stream().filter(isProjectFile).findFirst();
      found = found.isPresent() || folder.isEmpty() ? found : projectFile(RepoPaths.parent(folder));
      byFolder.put(folder, found);
    }
    return found;
  }
}
