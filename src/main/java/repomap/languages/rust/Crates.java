package repomap.languages.rust;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import repomap.languages.Repository;
import repomap.model.ImportTarget;
import repomap.model.RepoPaths;

/** Finds the crate that a file is built in and those that it can name, as Cargo lays them out. */
final class Crates {
  private static final Set<String> STANDARD = Set.of("std", "core", "alloc", "proc_macro", "test");

  private final Repository repository;
  private final Map<String, Manifest> manifests = new ConcurrentHashMap<>();
  private final Map<String, Map<String, ImportTarget>> visible = new ConcurrentHashMap<>();

  Crates(Repository repository) {
    this.repository = repository;
  }

  /** The roots that a file may hang from: both, where a library and a program share a folder. */
  List<String> roots(String path) {
    Manifest manifest = around(path);
    if (isRoot(path, manifest)) {
      return List.of(path);
    }
    for (String folder = RepoPaths.parent(path); ; folder = RepoPaths.parent(folder)) {
      Set<String> roots = new LinkedHashSet<>();
      roots.add(manifest == null ? RepoPaths.child(folder, "lib.rs") : manifest.library());
      roots.add(RepoPaths.child(folder, "main.rs"));
      roots.addAll(manifest == null ? List.of() : manifest.programs());
      String here = folder;
      roots.removeIf(
          root ->
              !RepoPaths.parent(root).equals(here)
                  || !repository.isFile(root)
                  || !isRoot(root, manifest));
      if (!roots.isEmpty() || folder.equals(manifest == null ? "" : manifest.folder())) {
        return List.copyOf(roots);
      }
    }
  }

  private static boolean isRoot(String path, @Nullable Manifest manifest) {
    if (manifest == null) {
      return RepoPaths.name(path).equals("lib.rs") || RepoPaths.name(path).equals("main.rs");
    }
    String folder = RepoPaths.parent(path);
    String name = RepoPaths.name(path);
    return path.equals(manifest.library())
        || manifest.programs().contains(path)
        || (manifest.searched().contains(folder) && !name.equals("mod.rs"))
        || (manifest.searched().contains(RepoPaths.parent(folder)) && name.equals("main.rs"));
  }

  /** What the first name of a path means, if it is a crate's. */
  ImportTarget named(String path, String name) {
    Manifest manifest = around(path);
    ImportTarget known =
        manifest == null
            ? null
            : visible.computeIfAbsent(manifest.folder(), folder -> visibleFrom(manifest)).get(name);
    if (known != null) {
      return known;
    }
    return manifest == null || STANDARD.contains(name)
        ? new ImportTarget.Outside(name)
        : ImportTarget.MISSING;
  }

  /** Whether the paths of its {@code use} declarations start at the crate's root. */
  boolean isFirstEdition(String path) {
    Manifest manifest = around(path);
    return manifest != null && manifest.isFirstEdition();
  }

  private Map<String, ImportTarget> visibleFrom(Manifest manifest) {
    Manifest workspace = manifest;
    while (workspace != null && !workspace.isWorkspace()) {
      workspace = around(workspace.folder());
    }
    workspace = workspace == null ? manifest : workspace;
    Map<String, ImportTarget> crates = new HashMap<>();
    for (String name : new TreeSet<>(manifest.dependencies().keySet())) {
      Manifest.Dependency written = Objects.requireNonNull(manifest.dependencies().get(name));
      Manifest.Dependency dependency =
          written.inherited() ? workspace.shared().getOrDefault(name, written) : written;
      boolean renamed = !dependency.renames().isEmpty();
      Manifest.Dependency source =
          dependency.folder() != null
              ? dependency
              : workspace.patched().getOrDefault(renamed ? dependency.renames() : name, dependency);
      Manifest other = source.folder() == null ? null : at(source.folder());
      if (other != null && repository.isFile(other.library())) {
        crates.put(renamed ? name : other.libraryName(), ImportTarget.file(other.library()));
      } else {
        crates.put(name, new ImportTarget.Outside(name));
      }
    }
    if (repository.isFile(manifest.library())) {
      crates.putIfAbsent(manifest.libraryName(), ImportTarget.file(manifest.library()));
    }
    return crates;
  }

  /** The nearest manifest above a file or folder. */
  private @Nullable Manifest around(String path) {
    Manifest found = null;
    for (String folder = path; found == null && !folder.isEmpty(); ) {
      folder = RepoPaths.parent(folder);
      found = at(folder);
    }
    return found;
  }

  private @Nullable Manifest at(String folder) {
    return repository.isFile(RepoPaths.child(folder, Manifest.FILE))
        ? manifests.computeIfAbsent(folder, key -> Manifest.read(repository, key))
        : null;
  }
}
