package repomap.languages.javascript;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import repomap.languages.Repository;
import repomap.model.RepoPaths;

/** Turns a path as an import writes it into files: extensions, index files, sources for output. */
final class Probe {
  private static final List<String> SOURCES = List.of(".ts", ".tsx");
  private static final List<String> SCRIPTS =
      List.of(".js", ".jsx", ".mjs", ".cjs", ".mts", ".cts", ".vue", ".svelte", ".json");
  private static final Set<String> OUTPUT_FOLDERS =
      Set.of(
          "dist",
          "lib",
          "build",
          "out",
          "esm",
          "cjs",
          "es",
          "es6",
          "esm5",
          "esm2015",
          "umd",
          "mjs",
          "commonjs",
          "module",
          "types",
          "typings",
          "dts",
          "src");

  private final Repository repository;
  private final JsonFiles json;

  Probe(Repository repository, JsonFiles json) {
    this.repository = repository;
    this.json = json;
  }

  /** Where the source of a package's built file usually is, without its extension. */
  static List<String> usualSources(String root, String built) {
    String prefix = root.isEmpty() ? "" : root + "/";
    List<String> candidates = new ArrayList<>();
    String rest =
        built.startsWith(prefix) ? withoutExtension(built.substring(prefix.length())) : "";
    while (!rest.isEmpty()) {
      candidates.add(prefix + "src/" + rest);
      candidates.add(prefix + "source/" + rest);
      int slash = rest.indexOf('/');
      if (slash < 0 || !OUTPUT_FOLDERS.contains(rest.substring(0, slash))) {
        break;
      }
      rest = rest.substring(slash + 1);
    }
    return candidates;
  }

  static String withoutExtension(String path) {
    for (String extension : List.of(".d.ts", ".d.mts", ".d.cts", ".js", ".jsx", ".mjs", ".cjs")) {
      if (path.endsWith(extension)) {
        return path.substring(0, path.length() - extension.length());
      }
    }
    return path;
  }

  List<String> first(List<String> candidates) {
    for (String candidate : candidates) {
      List<String> files = find(candidate);
      if (!files.isEmpty()) {
        return files;
      }
    }
    return List.of();
  }

  /** A module's files, best first: one, or a declaration file and the script that it describes. */
  List<String> find(String path) {
    List<String> files = file(path);
    return files.isEmpty() ? folder(path) : files;
  }

  List<String> folder(String path) {
    if (!path.isEmpty() && !repository.isFolder(path)) {
      return List.of();
    }
    String manifest = RepoPaths.child(path, "package.json");
    if (repository.isFile(manifest)) {
      for (String entry : new Manifest(path, json.read(manifest)).mainEntries()) {
        String target = RepoPaths.resolve(path, entry);
        List<String> files = target == null ? List.of() : fileOrIndex(target);
        if (!files.isEmpty()) {
          return files;
        }
      }
    }
    return file(RepoPaths.child(path, "index"));
  }

  private List<String> fileOrIndex(String path) {
    List<String> files = file(path);
    return files.isEmpty() ? file(RepoPaths.child(path, "index")) : files;
  }

  private List<String> file(String path) {
    String extension = RepoPaths.extension(path);
    String stem = path.substring(0, Math.max(0, path.length() - extension.length() - 1));
    List<String> files =
        switch (extension) {
          case "js", "jsx" -> choose(stem, SOURCES, ".d.ts", List.of("." + extension, ".jsx"));
          case "mjs" -> choose(stem, List.of(".mts"), ".d.mts", List.of(".mjs"));
          case "cjs" -> choose(stem, List.of(".cts"), ".d.cts", List.of(".cjs"));
          case "" -> List.of();
          default -> repository.isFile(path) ? List.of(path) : List.of();
        };
    return files.isEmpty() ? choose(path, SOURCES, ".d.ts", SCRIPTS) : files;
  }

  private List<String> choose(
      String stem, List<String> sources, String declaration, List<String> scripts) {
    for (String extension : sources) {
      if (repository.isFile(stem + extension)) {
        return List.of(stem + extension);
      }
    }
    List<String> files = new ArrayList<>(2);
    if (repository.isFile(stem + declaration)) {
      files.add(stem + declaration);
    }
    for (String extension : scripts) {
      if (repository.isFile(stem + extension)) {
        files.add(stem + extension);
        break;
      }
    }
    return files;
  }
}
