package repomap.languages.python;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import repomap.languages.ModuleRule;
import repomap.languages.Repository;
import repomap.model.Import;
import repomap.model.ImportTarget;
import repomap.model.RepoPaths;

/**
 * Finds the files of an imported module without running anything. A module's id is its path without
 * an extension; a namespace package's is that of each of its portions.
 */
final class Modules implements ModuleRule {
  /** Divides the portions in an id; no path holds it. */
  private static final String PORTIONS = "\0";

  private final Repository repository;
  private final Layout layout;

  Modules(Repository repository) {
    this.repository = repository;
    this.layout = new Layout(repository);
  }

  @Override
  public ImportTarget resolve(String path, Import imported) {
    String steps = imported.module().replace('.', '/');
    if (imported.level() == 0) {
      return absolute(path, steps);
    }
    String target =
        RepoPaths.resolve(RepoPaths.parent(path), "../".repeat(imported.level() - 1) + steps);
    ImportTarget found = target == null ? null : among(List.of(target));
    return found == null ? ImportTarget.MISSING : found;
  }

  @Override
  public ImportTarget.@Nullable Inside submodule(ImportTarget.Inside module, String name) {
    return among(beneath(List.of(module.id().split(PORTIONS, -1)), name));
  }

  private ImportTarget absolute(String importer, String steps) {
    int slash = steps.indexOf('/');
    String top = slash < 0 ? steps : steps.substring(0, slash);
    boolean standard = StandardLibrary.has(top);
    List<String> near = new ArrayList<>(layout.nearRoots(RepoPaths.parent(importer)));
    near.removeIf(root -> (standard && !shadowsLibrary(root)) || isItself(importer, root, top));
    ImportTarget.Inside found = throughRoot(steps, standard);
    found = found == null ? regular(beneath(near, steps)) : found;
    if (found == null && !standard) {
      List<String> far = layout.farRoots(top, importer);
      far.removeIf(root -> near.contains(root) || isItself(importer, root, top));
      found = nearest(beneath(far, steps), importer);
      near.addAll(far);
      found = found == null ? namespace(beneath(near, steps)) : found;
    }
    if (found != null) {
      return found;
    }
    // A module that one of our packages lacks is generated or compiled, and no outside package.
    return regular(beneath(near, top)) != null && slash >= 0 && !standard
        ? ImportTarget.MISSING
        : new ImportTarget.Outside(top);
  }

  /** Only the repository's root comes before the standard library, or that library's own folder. */
  private boolean shadowsLibrary(String root) {
    return (root.isEmpty() && !layout.isPackage(root))
        || (repository.isFile(RepoPaths.child(root, "os.py"))
            && repository.isFile(RepoPaths.child(root, "site.py")));
  }

  /** {@code import yaml} in a file called {@code yaml.py} means another module. */
  private static boolean isItself(String importer, String root, String top) {
    return importer.equals(RepoPaths.child(root, top + ".py"));
  }

  /** Where the root is itself a package, imports name it by its folder's name. */
  private ImportTarget.@Nullable Inside throughRoot(String steps, boolean standard) {
    String own = "/" + repository.rootName() + "/";
    int at = layout.isPackage("") ? ("/" + steps + "/").indexOf(own) : -1;
    if (at < 0 || standard || layout.isPackage(repository.rootName())) {
      return null;
    }
    String rest = steps.substring(Math.min(steps.length(), at + own.length() - 1));
    return among(List.of(rest));
  }

  /** The candidate that is closest to the importer; null if there is none or two are as close. */
  private ImportTarget.@Nullable Inside nearest(List<String> candidates, String importer) {
    ImportTarget.Inside best = null;
    int bestShared = -1;
    for (String candidate : candidates) {
      ImportTarget.Inside module = regular(List.of(candidate));
      int shared = RepoPaths.sharedFolders(candidate, importer);
      if (module != null && shared >= bestShared) {
        best = shared == bestShared ? null : module;
        bestShared = shared;
      }
    }
    return best;
  }

  private static List<String> beneath(List<String> folders, String steps) {
    List<String> paths = new ArrayList<>(folders.size());
    for (String folder : folders) {
      paths.add(RepoPaths.child(folder, steps));
    }
    return paths;
  }

  private ImportTarget.@Nullable Inside among(List<String> candidates) {
    ImportTarget.Inside module = regular(candidates);
    return module == null ? namespace(candidates) : module;
  }

  /** The first candidate that is a package or a module, with its source before its stub. */
  private ImportTarget.@Nullable Inside regular(List<String> candidates) {
    for (String id : candidates) {
      String stem = layout.isPackage(id) ? RepoPaths.child(id, "__init__") : id;
      List<String> files = new ArrayList<>(List.of(stem + ".py", stem + ".pyi"));
      files.removeIf(path -> !repository.isFile(path));
      if (!files.isEmpty()) {
        return new ImportTarget.Inside(id, List.copyOf(files));
      }
    }
    return null;
  }

  private ImportTarget.@Nullable Inside namespace(List<String> candidates) {
    List<String> portions = new ArrayList<>(candidates);
    portions.removeIf(folder -> !layout.holdsPython(folder) || layout.isPackage(folder));
    return portions.isEmpty()
        ? null
        : new ImportTarget.Inside(String.join(PORTIONS, portions), List.of());
  }
}
