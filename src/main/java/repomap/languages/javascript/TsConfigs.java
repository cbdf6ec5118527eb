package repomap.languages.javascript;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import repomap.model.RepoPaths;

/** What the {@code tsconfig.json} or {@code jsconfig.json} above a file says of its imports. */
final class TsConfigs {
  /** One compiler option, with the folder of the file that sets it. */
  private record Option(String folder, JsonElement value) {}

  /** A settings file's options, with the inherited ones. */
  private record Config(String folder, Map<String, Option> options) {
    @Nullable String folderOf(String key) {
      Option option = options.get(key);
      List<String> values = JsonFiles.strings(option == null ? null : option.value());
      return option == null || values.isEmpty() ? null : resolve(option.folder(), values.get(0));
    }

    @Nullable String resolve(String base, String relative) {
      String variable = "${configDir}";
      return relative.startsWith(variable)
          ? RepoPaths.resolve(folder, relative.substring(variable.length()))
          : RepoPaths.resolve(base, relative);
    }
  }

  /** Bounds a chain of {@code extends}, and so the recursion along it. */
  private static final int MAX_FILES = 100;

  private final JsonFiles json;
  private final Packages packages;
  private final Map<String, List<Config>> byFolder = new ConcurrentHashMap<>();

  TsConfigs(JsonFiles json, Packages packages) {
    this.json = json;
    this.packages = packages;
  }

  /** The paths that {@code paths} and {@code baseUrl} make of a bare import, best first. */
  List<String> candidates(String importer, String module) {
    List<String> candidates = new ArrayList<>();
    for (Config config : governing(RepoPaths.parent(importer))) {
      String baseUrl = config.folderOf("baseUrl");
      Option paths = config.options().get("paths");
      if (paths != null && paths.value() instanceof JsonObject patterns) {
        for (String target : JsonFiles.substitute(patterns, module)) {
          add(candidates, config.resolve(baseUrl == null ? paths.folder() : baseUrl, target));
        }
      }
      if (baseUrl != null) {
        add(candidates, RepoPaths.resolve(baseUrl, module));
      }
    }
    return candidates;
  }

  /** The sources, without extension, from which a package's settings say that a file is built. */
  List<String> sourcesOf(String packageFolder, String built) {
    List<String> sources = new ArrayList<>();
    for (Config config : governing(packageFolder)) {
      String root = Objects.requireNonNullElse(config.folderOf("rootDir"), config.folder());
      for (String key : List.of("outDir", "declarationDir")) {
        String output = config.folderOf(key);
        if (output != null && built.startsWith(output + "/")) {
          String rest = Probe.withoutExtension(built.substring(output.length() + 1));
          sources.add(RepoPaths.child(root, rest));
          sources.add(RepoPaths.child(root, "src/" + rest));
        }
      }
    }
    return sources;
  }

  /** The nearest settings file, then those that it refers to from folders around this one. */
  private List<Config> governing(String folder) {
    return byFolder.computeIfAbsent(folder, this::find);
  }

  private List<Config> find(String start) {
    for (String folder = start; ; folder = RepoPaths.parent(folder)) {
      for (String name : List.of("tsconfig.json", "jsconfig.json")) {
        String path = RepoPaths.child(folder, name);
        if (json.exists(path)) {
          return withReferences(path, start);
        }
      }
      if (folder.isEmpty()) {
        return List.of();
      }
    }
  }

  private List<Config> withReferences(String path, String start) {
    List<Config> configs = new ArrayList<>(List.of(load(path)));
    for (String reference : JsonFiles.strings(json.read(path).get("references"))) {
      String file = settingsAt(RepoPaths.resolve(RepoPaths.parent(path), reference));
      String folder = file == null ? "" : RepoPaths.parent(file);
      if (file != null && (folder.isEmpty() || (start + "/").startsWith(folder + "/"))) {
        configs.add(load(file));
      }
    }
    return configs;
  }

  private Config load(String path) {
    Map<String, Option> options = new HashMap<>();
    gather(path, options, new HashSet<>());
    return new Config(RepoPaths.parent(path), options);
  }

  /** A file's own options come first, then those of what it extends, the last of them first. */
  private void gather(String path, Map<String, Option> options, Set<String> seen) {
    if (!seen.add(path) || seen.size() > MAX_FILES) {
      return;
    }
    JsonObject settings = json.read(path);
    String folder = RepoPaths.parent(path);
    JsonFiles.object(settings, "compilerOptions")
        .asMap()
        .forEach((key, value) -> options.putIfAbsent(key, new Option(folder, value)));
    List<String> parents = JsonFiles.strings(settings.get("extends"));
    for (int i = parents.size() - 1; i >= 0; i--) {
      String parent = extended(path, parents.get(i));
      if (parent != null) {
        gather(parent, options, seen);
      }
    }
  }

  private @Nullable String extended(String path, String written) {
    if (written.startsWith(".")) {
      return settingsAt(RepoPaths.resolve(RepoPaths.parent(path), written));
    }
    String name = NodeModules.packageName(written);
    Manifest manifest = written.startsWith(name) ? packages.named(name, path) : null;
    if (manifest == null) {
      return null;
    }
    String subpath = "." + written.substring(name.length());
    List<String> entries = new ArrayList<>(manifest.entries(subpath));
    entries.add(subpath);
    for (String entry : entries) {
      boolean script = !Probe.withoutExtension(entry).equals(entry);
      String found = script ? null : settingsAt(RepoPaths.resolve(manifest.folder(), entry));
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private @Nullable String settingsAt(@Nullable String path) {
    if (path == null) {
      return null;
    }
    List<String> candidates =
        path.endsWith(".json")
            ? List.of(path)
            : List.of(path + ".json", RepoPaths.child(path, "tsconfig.json"));
    return candidates.stream().filter(json::exists).findFirst().orElse(null);
  }

  private static void add(List<String> candidates, @Nullable String path) {
    if (path != null) {
      candidates.add(path);
    }
  }
}
