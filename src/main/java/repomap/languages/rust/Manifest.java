package repomap.languages.rust;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;
import repomap.languages.Repository;
import repomap.model.RepoPaths;

/**
 * What a {@code Cargo.toml} says about where crates are. Paths are relative to the root.
 *
 * @param libraryName the name that other crates know its library by, or empty
 * @param programs the roots of its other targets, except those that are searched for
 * @param searched the folders in which each file, and each folder's {@code main.rs}, is a root
 * @param shared the dependencies that it offers to its workspace's members
 * @param patched the folder that stands for each of some published packages
 */
record Manifest(
    String folder,
    boolean isWorkspace,
    boolean isFirstEdition,
    String libraryName,
    String library,
    List<String> programs,
    List<String> searched,
    Map<String, Dependency> dependencies,
    Map<String, Dependency> shared,
    Map<String, Dependency> patched) {
  static final String FILE = "Cargo.toml";

  /** A kind of target: its table, the key that turns off its discovery, and its folder. */
  private record Target(String table, String discovery, String folder) {}

  private static final List<Target> TARGETS =
      List.of(
          new Target("bin", "autobins", "src/bin"),
          new Target("test", "autotests", "tests"),
          new Target("example", "autoexamples", "examples"),
          new Target("bench", "autobenches", "benches"));
  private static final List<String> DEPENDENCIES =
      List.of("dependencies", "dev-dependencies", "build-dependencies");

  /** {@code renames} is the package that it gives another name, or empty. */
  record Dependency(@Nullable String folder, String renames, boolean inherited) {}

  static Manifest read(Repository repository, String folder) {
    String path = RepoPaths.child(folder, FILE);
    TomlTable toml = parse(repository, path);
    List<String> programs = new ArrayList<>();
    List<String> searched = new ArrayList<>();
    for (Target kind : TARGETS) {
      for (Object target :
          get(toml, kind.table) instanceof TomlArray array ? array.toList() : List.of()) {
        Object written =
            Objects.requireNonNullElse(
                get(target, "path"), kind.folder + "/" + get(target, "name") + ".rs");
        Optional.ofNullable(path(folder, written)).ifPresent(programs::add);
      }
      if (!Boolean.FALSE.equals(get(get(toml, "package"), kind.discovery))) {
        searched.add(RepoPaths.child(folder, kind.folder));
      }
    }
    programs.addAll(
        List.of(RepoPaths.child(folder, "src/main.rs"), RepoPaths.child(folder, "build.rs")));
    List<Object> holders = new ArrayList<>(List.of(toml));
    holders.addAll(entries(get(toml, "target")).values());
    Map<String, Dependency> dependencies = new HashMap<>();
    for (Object holder : holders) {
      DEPENDENCIES.forEach(kind -> dependencies.putAll(dependencies(folder, get(holder, kind))));
    }
    Map<String, Dependency> patched = new HashMap<>();
    entries(get(toml, "patch"))
        .values()
        .forEach(source -> patched.putAll(dependencies(folder, source)));
    Object edition = get(get(toml, "package"), "edition");
    Object library = get(toml, "lib");
    return new Manifest(
        folder,
        get(toml, "workspace") != null,
        edition == null || edition.equals("2015"),
        identifier(
            get(library, "name") == null
                ? get(get(toml, "package"), "name")
                : get(library, "name")),
        Objects.requireNonNullElse(
            path(folder, get(library, "path")), RepoPaths.child(folder, "src/lib.rs")),
        programs,
        searched,
        dependencies,
        dependencies(folder, get(get(toml, "workspace"), "dependencies")),
        patched);
  }

  private static TomlTable parse(Repository repository, String path) {
    try {
      TomlParseResult toml = Toml.parse(Objects.requireNonNullElse(repository.read(path), ""));
      if (toml.hasErrors()) {
        repository.warn(
            path,
            "line "
                + toml.errors().get(0).position().line()
                + " is not valid TOML; some crates may not be linked");
      }
      return toml;
    } catch (StackOverflowError e) {
      repository.warn(path, "is nested too deeply; its settings are ignored");
      return Toml.parse("");
    }
  }

  private static Map<String, Dependency> dependencies(String folder, @Nullable Object table) {
    Map<String, Dependency> found = new HashMap<>();
    entries(table)
        .forEach(
            (name, detail) ->
                found.put(
                    identifier(name),
                    new Dependency(
                        path(folder, get(detail, "path")),
                        identifier(get(detail, "package")),
                        get(detail, "workspace") != null)));
    return found;
  }

  private static Map<String, Object> entries(@Nullable Object table) {
    Map<String, Object> entries = new TreeMap<>();
    if (table instanceof TomlTable known) {
      known.entrySet().forEach(entry -> entries.put(entry.getKey(), entry.getValue()));
    }
    return entries;
  }

  private static @Nullable Object get(@Nullable Object table, String key) {
    return table instanceof TomlTable known ? known.get(List.of(key)) : null;
  }

  private static @Nullable String path(String folder, @Nullable Object written) {
    return written instanceof String text
        ? RepoPaths.resolve(folder, text.replace('\\', '/'))
        : null;
  }

  private static String identifier(@Nullable Object name) {
    return name instanceof String text ? text.replace('-', '_') : "";
  }
}
