package repomap.languages.javascript;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import repomap.languages.Repository;
import repomap.model.RepoPaths;

/** The packages whose sources are in the repository. */
final class Packages {
  /**
   * Packages in these folders often borrow a real package's name, so only their own files see them.
   */
  private static final Set<String> SAMPLES =
      Set.of(
          "node_modules",
          "fixtures",
          "__fixtures__",
          "__mocks__",
          "test",
          "tests",
          "__tests__",
          "examples",
          "example",
          "templates");

  private final Repository repository;
  private final JsonFiles json;
  private @Nullable Map<String, List<Manifest>> byName;

  Packages(Repository repository, JsonFiles json) {
    this.repository = repository;
    this.json = json;
  }

  /** The package that a file is part of. */
  @Nullable Manifest enclosing(String path) {
    String folder = path;
    while (!folder.isEmpty()) {
      folder = RepoPaths.parent(folder);
      String manifest = RepoPaths.child(folder, "package.json");
      if (repository.isFile(manifest)) {
        return new Manifest(folder, json.read(manifest));
      }
    }
    return null;
  }

  /** The package of this name that is nearest to an importing file. */
  @Nullable Manifest named(String name, String importer) {
    Manifest best = null;
    int bestShared = -1;
    for (Manifest manifest : byName().getOrDefault(name, List.of())) {
      int shared = RepoPaths.sharedFolders(manifest.folder() + "/", importer);
      if (shared > bestShared && isVisible(manifest, shared)) {
        best = manifest;
        bestShared = shared;
      }
    }
    return best;
  }

  /** Whether no folder of samples lies between the importer and the package's own folder. */
  private static boolean isVisible(Manifest manifest, int sharedFolders) {
    String[] folders = manifest.folder().split("/", -1);
    for (int i = sharedFolders; i < folders.length - 1; i++) {
      if (SAMPLES.contains(folders[i])) {
        return false;
      }
    }
    return true;
  }

  private synchronized Map<String, List<Manifest>> byName() {
    if (byName == null) {
      byName = new HashMap<>();
      for (String path : repository.filesNamed("package.json")) {
        Manifest manifest = new Manifest(RepoPaths.parent(path), json.read(path));
        String name = JsonFiles.string(manifest.json(), "name");
        if (name != null) {
          byName.computeIfAbsent(name, key -> new ArrayList<>()).add(manifest);
        }
      }
    }
    return byName;
  }
}
