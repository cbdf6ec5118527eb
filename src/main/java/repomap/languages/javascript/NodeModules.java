package repomap.languages.javascript;

import java.util.ArrayList;
import java.util.List;
import repomap.languages.ModuleRule;
import repomap.languages.Repository;
import repomap.model.Import;
import repomap.model.ImportTarget;
import repomap.model.RepoPaths;

/** Finds the file that an import names, as TypeScript, Node and the usual bundlers would. */
final class NodeModules implements ModuleRule {
  /** The module name by which a file implicitly imports itself. */
  static final String SELF = "";

  private final Probe probe;
  private final Packages packages;
  private final TsConfigs configs;

  NodeModules(Repository repository) {
    JsonFiles json = new JsonFiles(repository);
    this.probe = new Probe(repository, json);
    this.packages = new Packages(repository, json);
    this.configs = new TsConfigs(json, packages);
  }

  @Override
  public ImportTarget resolve(String path, Import imported) {
    String module = imported.module();
    if (module.equals(SELF)) {
      return imported.level() > 0 ? ImportTarget.file(path) : ImportTarget.MISSING;
    }
    // Bundlers read loaders before a "!" and options after a "?".
    module = module.substring(module.lastIndexOf('!') + 1);
    module = module.indexOf('?') > 0 ? module.substring(0, module.indexOf('?')) : module;
    boolean relative = module.startsWith(".");
    List<String> files = relative ? relative(path, module) : bare(path, module);
    if (!files.isEmpty()) {
      return new ImportTarget.Inside("", files);
    }
    return relative || isProjectAlias(module)
        ? ImportTarget.MISSING
        : new ImportTarget.Outside(packageName(module));
  }

  /** The package that a bare import belongs to: {@code fs}, {@code @scope/name}. */
  static String packageName(String module) {
    String name = module.startsWith("node:") ? module.substring("node:".length()) : module;
    if (name.contains("://")) {
      return name;
    }
    int slash = name.indexOf('/');
    slash = name.startsWith("@") && slash > 0 ? name.indexOf('/', slash + 1) : slash;
    return slash < 0 ? name : name.substring(0, slash);
  }

  private static boolean isProjectAlias(String module) {
    return module.startsWith("@/")
        || module.startsWith("~/")
        || module.startsWith("#")
        || module.startsWith("/");
  }

  private List<String> relative(String path, String module) {
    String target = RepoPaths.resolve(RepoPaths.parent(path), module);
    if (target == null) {
      return List.of();
    }
    boolean folder = module.endsWith("/") || module.endsWith(".");
    return folder ? probe.folder(target) : probe.find(target);
  }

  private List<String> bare(String path, String module) {
    List<String> mapped = probe.first(configs.candidates(path, module));
    if (!mapped.isEmpty()) {
      return mapped;
    }
    Manifest own = packages.enclosing(path);
    if (module.startsWith("#")) {
      return own == null ? List.of() : inPackage(own, own.imports(module));
    }
    if (module.startsWith("@/") || module.startsWith("~/") || module.startsWith("$lib")) {
      return conventional(own == null ? "" : own.folder(), module);
    }
    String name = packageName(module);
    Manifest named = module.startsWith(name) ? packages.named(name, path) : null;
    return named == null
        ? List.of()
        : inPackage(named, named.entries("." + module.substring(name.length())));
  }

  /** The aliases that Vite's, Nuxt's and SvelteKit's templates set up in code, which is not run. */
  private List<String> conventional(String root, String module) {
    String rest = module.substring(1);
    List<String> candidates = new ArrayList<>();
    for (String base : List.of("src/", "")) {
      String candidate = RepoPaths.resolve(root, base + rest);
      if (candidate != null) {
        candidates.add(candidate);
      }
    }
    return probe.first(candidates);
  }

  private List<String> inPackage(Manifest manifest, List<String> targets) {
    for (String target : targets) {
      String built = RepoPaths.resolve(manifest.folder(), target);
      if (built == null) {
        continue;
      }
      List<String> candidates = new ArrayList<>(List.of(built));
      candidates.addAll(configs.sourcesOf(manifest.folder(), built));
      candidates.addAll(Probe.usualSources(manifest.folder(), built));
      List<String> files = probe.first(candidates);
      if (!files.isEmpty()) {
        return files;
      }
    }
    return List.of();
  }
}
