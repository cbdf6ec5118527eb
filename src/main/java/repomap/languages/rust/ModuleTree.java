package repomap.languages.rust;

import java.util.List;
import repomap.languages.ModuleRule;
import repomap.languages.Repository;
import repomap.model.Import;
import repomap.model.ImportTarget;
import repomap.model.RepoPaths;

/** Finds the files of modules by the folder layout that {@code mod} declarations follow. */
final class ModuleTree implements ModuleRule {
  /** The level of a crate's name, of {@code crate}, {@code self} and a run of {@code super}. */
  static final int NAMED = 0;

  /** The level of {@code mod name;}, after the inline modules around it. */
  static final int CHILD = 1;

  /** The level of the file that a {@code path} attribute names. */
  static final int FILE = 2;

  /** The level of a path in a {@code use} declaration, which leads to where it starts. */
  static final int USED = 3;

  private final Repository repository;
  private final Crates crates;

  ModuleTree(Repository repository) {
    this.repository = repository;
    this.crates = new Crates(repository);
  }

  @Override
  public ImportTarget resolve(String path, Import imported) {
    String name = imported.module();
    if (imported.level() == CHILD || imported.level() == FILE) {
      return child(path, name, imported.level() == FILE);
    }
    String[] steps = name.split("::", -1);
    return switch (steps[0]) {
      case "" -> new ImportTarget.Inside(buildModule(path), List.of());
      case "self" -> ImportTarget.file(path);
      case "crate" -> of(crates.roots(path));
      case "super" -> {
        List<String> files = List.of(path);
        for (int i = 0; i < steps.length && steps[i].equals("super") && !files.isEmpty(); i++) {
          files = parent(files.get(0));
        }
        yield of(files);
      }
      default -> {
        ImportTarget crate = crates.named(path, steps[0]);
        List<String> roots = crates.roots(path);
        boolean fromRoot =
            imported.level() == USED
                && crate.equals(ImportTarget.MISSING)
                && !roots.isEmpty()
                && crates.isFirstEdition(path);
        yield fromRoot ? child(roots.get(0), steps[0], false) : crate;
      }
    };
  }

  /** Crates in one folder, such as a package's tests, often share modules, and so count as one. */
  private String buildModule(String path) {
    List<String> roots = crates.roots(path);
    return RepoPaths.parent(roots.isEmpty() ? modulePath(path) : roots.get(0));
  }

  private ImportTarget child(String path, String name, boolean isFile) {
    String beside = RepoPaths.parent(path);
    // A file that a `path` attribute brought in has its children beside it, as a root has.
    boolean besideFirst = isFile || crates.roots(path).contains(path);
    for (String folder :
        besideFirst ? List.of(beside, modulePath(path)) : List.of(modulePath(path), beside)) {
      String place = RepoPaths.resolve(folder, name);
      List<String> found = place == null ? List.of() : isFile ? existing(place) : filesOf(place);
      if (!found.isEmpty()) {
        return of(found);
      }
    }
    return ImportTarget.MISSING;
  }

  private List<String> parent(String path) {
    String folder = RepoPaths.parent(modulePath(path));
    List<String> roots = crates.roots(path);
    if (roots.contains(path)) {
      return List.of();
    }
    return !roots.isEmpty() && RepoPaths.parent(roots.get(0)).equals(folder)
        ? roots
        : filesOf(folder);
  }

  /** The folder that holds a module's children: {@code a} for {@code a.rs} and {@code a/mod.rs}. */
  private static String modulePath(String path) {
    String folder = RepoPaths.parent(path);
    return RepoPaths.name(path).equals("mod.rs")
        ? folder
        : RepoPaths.child(folder, RepoPaths.stem(path));
  }

  private List<String> filesOf(String modulePath) {
    List<String> flat = existing(modulePath + ".rs");
    return flat.isEmpty() ? existing(RepoPaths.child(modulePath, "mod.rs")) : flat;
  }

  private List<String> existing(String path) {
    return repository.isFile(path) ? List.of(path) : List.of();
  }

  private static ImportTarget of(List<String> files) {
    return files.isEmpty() ? ImportTarget.MISSING : new ImportTarget.Inside("", files);
  }
}
