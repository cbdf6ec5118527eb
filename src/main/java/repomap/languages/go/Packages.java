package repomap.languages.go;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import repomap.languages.ModuleRule;
import repomap.languages.Repository;
import repomap.model.Import;
import repomap.model.ImportTarget;
import repomap.model.RepoPaths;

/** Finds the folder that an import path names, through the repository's modules and workspaces. */
final class Packages implements ModuleRule {
  /** Hosts whose repositories are named by an owner and a name. */
  private static final Pattern HOSTED =
      Pattern.compile(
          "(?:github\\.com|gitlab\\.com|bitbucket\\.org|codeberg\\.org|golang\\.org)/[^/]+/[^/]+");

  private final Repository repository;
  private final Map<String, ModFile> modules = new HashMap<>();
  private final Map<String, ModFile> workspaces = new HashMap<>();
  private final Map<String, List<String>> foldersByPath = new HashMap<>();
  private final Map<String, Optional<ImportTarget>> packages = new ConcurrentHashMap<>();

  Packages(Repository repository) {
    this.repository = repository;
    for (String file : repository.filesNamed("go.mod")) {
      ModFile module = read(file);
      modules.put(RepoPaths.parent(file), module);
      if (module.path().isEmpty()) {
        repository.warn(file, "has no module line; imports of its packages are not linked");
      } else {
        foldersByPath
            .computeIfAbsent(module.path(), path -> new ArrayList<>())
            .add(RepoPaths.parent(file));
      }
    }
    for (String file : repository.filesNamed("go.work")) {
      workspaces.put(RepoPaths.parent(file), read(file));
    }
  }

  private ModFile read(String file) {
    String text = repository.read(file);
    return text == null ? ModFile.NONE : ModFile.parse(RepoPaths.parent(file), text);
  }

  @Override
  public ImportTarget resolve(String path, Import imported) {
    String name = imported.module();
    if (name.startsWith(".")) {
      return Objects.requireNonNullElse(
          at(RepoPaths.resolve(RepoPaths.parent(path), name)), ImportTarget.MISSING);
    }
    String home = around(path, modules);
    ModFile module = home == null ? ModFile.NONE : modules.getOrDefault(home, ModFile.NONE);
    ModFile workspace = workspaces.getOrDefault(around(path, workspaces), ModFile.NONE);
    for (String prefix = name; !prefix.isEmpty(); prefix = RepoPaths.parent(prefix)) {
      String folder = workspace.replaced().getOrDefault(prefix, module.replaced().get(prefix));
      folder = folder == null ? moduleFolder(prefix, path, home, workspace) : folder;
      ImportTarget found =
          folder == null ? null : at(RepoPaths.resolve(folder, name.substring(prefix.length())));
      if (found != null) {
        return found;
      }
    }
    ImportTarget found = home == null ? withoutModule(name) : inModule(home, module, name);
    return found == null ? new ImportTarget.Outside(library(name, module)) : found;
  }

  /** Of several modules with one path: the file's own, the workspace's, or the one nearest. */
  private @Nullable String moduleFolder(
      String modulePath, String from, @Nullable String home, ModFile workspace) {
    String best = null;
    int bestScore = -1;
    for (String folder : foldersByPath.getOrDefault(modulePath, List.of())) {
      int score =
          folder.equals(home)
              ? Integer.MAX_VALUE
              : workspace.used().contains(folder)
                  ? Integer.MAX_VALUE - 1
                  : RepoPaths.sharedFolders(from, folder + "/");
      if (score >= bestScore) {
        best = score == bestScore ? null : folder;
        bestScore = score;
      }
    }
    return best;
  }

  /** A vendored package, or one of the standard library, whose module gives no prefix. */
  private @Nullable ImportTarget inModule(String home, ModFile module, String name) {
    ImportTarget found = module.path().equals("std") ? at(RepoPaths.child(home, name)) : null;
    return found == null ? at(RepoPaths.child(home, "vendor/" + name)) : found;
  }

  /** In a GOPATH tree, or below a module's folder, the root's own name is a step of the path. */
  private @Nullable ImportTarget withoutModule(String name) {
    ImportTarget found = at("src/" + name);
    String step = "/" + repository.rootName() + "/";
    String path = name + "/";
    for (int at = path.indexOf(step);
        found == null && at >= 0 && !isStandard(name);
        at = path.indexOf(step, at + 1)) {
      found = at(RepoPaths.resolve("", path.substring(at + step.length())));
    }
    return found == null ? at("vendor/" + name) : found;
  }

  private static boolean isStandard(String name) {
    int dot = name.indexOf('.');
    return dot < 0 || name.lastIndexOf('/', dot) >= 0;
  }

  /** A standard package's own path, or the module that holds another. */
  private static String library(String name, ModFile module) {
    for (String prefix = name; !prefix.isEmpty(); prefix = RepoPaths.parent(prefix)) {
      if (module.required().contains(prefix)) {
        return prefix;
      }
    }
    Matcher hosted = HOSTED.matcher(name);
    return hosted.lookingAt() ? hosted.group() : name;
  }

  /** The nearest of these folders that holds a file. */
  private static @Nullable String around(String path, Map<String, ModFile> folders) {
    String folder = path;
    while (!folder.isEmpty()) {
      folder = RepoPaths.parent(folder);
      if (folders.containsKey(folder)) {
        return folder;
      }
    }
    return null;
  }

  private @Nullable ImportTarget at(@Nullable String folder) {
    return folder == null ? null : packages.computeIfAbsent(folder, this::describe).orElse(null);
  }

  /** One file stands for a package whose members the importer does not name. */
  private Optional<ImportTarget> describe(String folder) {
    String namesake = RepoPaths.child(folder, RepoPaths.name(folder) + ".go");
    return Stream.concat(
            Stream.of(namesake).filter(repository::isFile), repository.filesIn(folder).stream())
        .filter(file -> file.endsWith(".go") && !file.endsWith("_test.go"))
        .findFirst()
        .map(file -> new ImportTarget.Inside(folder, List.of(file)));
  }
}
