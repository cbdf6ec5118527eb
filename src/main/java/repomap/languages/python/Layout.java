package repomap.languages.python;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import repomap.languages.Repository;
import repomap.model.RepoPaths;

/** Where a repository keeps its Python: which folders would stand on the module search path. */
final class Layout {
  private static final List<String> PROJECT_FILES =
      List.of("pyproject.toml", "setup.py", "setup.cfg");
  private static final List<String> SOURCE_FOLDERS = List.of("src", "lib", "python");

  /** What lies under these is no dependency of the code outside them. */
  private static final Set<String> SIDE_FOLDERS =
      Set.of(
          "test",
          "tests",
          "testdata",
          "fixtures",
          "example",
          "examples",
          "samples",
          "doc",
          "docs",
          "vendor",
          "_vendor",
          "third_party");

  private final Repository repository;

  /** The folders with a Python file in them or beneath them. */
  private final Set<String> folders = new HashSet<>();

  private final Set<String> packages = new HashSet<>();

  /** For a top-level name, the roots from which the whole repository may import it. */
  private final Map<String, Set<String>> sharedRoots = new HashMap<>();

  Layout(Repository repository) {
    this.repository = repository;
    List<String> sources = new ArrayList<>();
    for (String path : repository.files()) {
      if (path.endsWith(".py") || path.endsWith(".pyi")) {
        sources.add(path);
        String folder = RepoPaths.parent(path);
        if (RepoPaths.stem(path).equals("__init__")) {
          packages.add(folder);
        }
        while (folders.add(folder)) {
          folder = RepoPaths.parent(folder);
        }
      }
    }
    Set<String> projectRoots = projectRoots();
    for (String folder : folders) {
      String parent = RepoPaths.parent(folder);
      boolean topPackage = packages.contains(folder) && !isInPackage(parent);
      if (!folder.isEmpty() && (topPackage || projectRoots.contains(parent))) {
        share(RepoPaths.name(folder), parent);
      }
    }
    for (String path : sources) {
      if (projectRoots.contains(RepoPaths.parent(path))) {
        share(RepoPaths.stem(path), RepoPaths.parent(path));
      }
    }
  }

  boolean holdsPython(String folder) {
    return folders.contains(folder);
  }

  boolean isPackage(String folder) {
    return packages.contains(folder);
  }

  /**
   * The roots that a file in this folder searches first: each folder around it that is no package,
   * as a script's own folder is, with the source folder beside it.
   */
  List<String> nearRoots(String folder) {
    Set<String> roots = new LinkedHashSet<>();
    for (String at = folder; ; at = RepoPaths.parent(at)) {
      if (!packages.contains(at) || at.isEmpty() || at.equals("src")) {
        roots.add(at);
        if (folders.contains(RepoPaths.child(at, "src"))) {
          roots.add(RepoPaths.child(at, "src"));
        }
      }
      if (at.isEmpty()) {
        return List.copyOf(roots);
      }
    }
  }

  /** The roots of the repository's other projects that offer this name to a file. */
  List<String> farRoots(String name, String importer) {
    List<String> roots = new ArrayList<>();
    for (String root : sharedRoots.getOrDefault(name, Set.of())) {
      if (isVisible(root, importer)) {
        roots.add(root);
      }
    }
    return roots;
  }

  private static boolean isVisible(String root, String importer) {
    for (String at = root; !at.isEmpty(); at = RepoPaths.parent(at)) {
      if (SIDE_FOLDERS.contains(RepoPaths.name(at))) {
        return importer.startsWith(at + "/");
      }
    }
    return true;
  }

  private Set<String> projectRoots() {
    Set<String> projects = new HashSet<>(Set.of(""));
    for (String name : PROJECT_FILES) {
      repository.filesNamed(name).forEach(path -> projects.add(RepoPaths.parent(path)));
    }
    Set<String> roots = new HashSet<>(projects);
    for (String project : projects) {
      SOURCE_FOLDERS.forEach(name -> roots.add(RepoPaths.child(project, name)));
    }
    roots.removeAll(packages);
    return roots;
  }

  /** The root does not count: many repositories keep a stray {@code __init__.py} there. */
  private boolean isInPackage(String folder) {
    for (String at = folder; !at.isEmpty(); at = RepoPaths.parent(at)) {
      if (packages.contains(at)) {
        return true;
      }
    }
    return false;
  }

  private void share(String name, String root) {
    sharedRoots.computeIfAbsent(name, key -> new TreeSet<>()).add(root);
  }
}
