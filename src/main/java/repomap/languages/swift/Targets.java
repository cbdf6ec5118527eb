package repomap.languages.swift;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import repomap.languages.ModuleRule;
import repomap.languages.Repository;
import repomap.languages.Rewrite;
import repomap.model.Import;
import repomap.model.ImportTarget;
import repomap.model.RepoPaths;

/**
 * Knows the module that a file is built in. A SwiftPM target is one, named by its folder; all files
 * outside such targets, as those of an Xcode project, are taken for one more.
 */
final class Targets implements ModuleRule {
  private static final String MANIFEST = "Package.swift";
  private static final String REST = "";
  private static final List<String> ROOTS =
      List.of("Sources", "Source", "src", "srcs", "Tests", "Plugins");
  private static final Pattern CALL =
      Pattern.compile(
          "\\.(?:target|executableTarget|testTarget|macro|plugin)\\(\\s*+name:\\s*+\"([^\"\\n]++)\"");
  private static final Pattern PATH = Pattern.compile("\\bpath:\\s*+\"([^\"\\n]*+)\"");

  /** The most characters of one target's declaration that are read. */
  private static final int MAX_CALL = 20_000;

  private final Map<String, List<String>> foldersByName = new HashMap<>();
  private final Set<String> folders = new HashSet<>();
  private final Set<String> namesOfRest = new HashSet<>();

  Targets(Repository repository) {
    for (String manifest : repository.filesNamed(MANIFEST)) {
      readManifest(
          RepoPaths.parent(manifest),
          Objects.requireNonNullElse(repository.read(manifest), ""),
          repository);
    }
    for (String path : repository.files()) {
      if (path.endsWith(".xcodeproj/project.pbxproj")) {
        namesOfRest.add(moduleName(RepoPaths.stem(RepoPaths.parent(path))));
      } else if (path.endsWith(".swift") && path.indexOf('/') > 0 && moduleOf(path).equals(REST)) {
        namesOfRest.add(moduleName(path.substring(0, path.indexOf('/'))));
      }
    }
  }

  @Override
  public ImportTarget resolve(String path, Import imported) {
    if (imported.module().isEmpty()) {
      return new ImportTarget.Inside(moduleOf(path), List.of());
    }
    Optional<String> nearest =
        foldersByName.getOrDefault(imported.module(), List.of()).stream()
            .max(Comparator.comparingInt(folder -> RepoPaths.sharedFolders(path, folder)));
    if (nearest.isPresent()) {
      return new ImportTarget.Inside(nearest.get(), List.of());
    }
    return namesOfRest.contains(imported.module())
        ? new ImportTarget.Inside(REST, List.of())
        : new ImportTarget.Outside(imported.module());
  }

  private String moduleOf(String path) {
    String name = RepoPaths.name(path);
    if (name.equals(MANIFEST) || name.startsWith("Package@swift")) {
      return path;
    }
    String folder = RepoPaths.parent(path);
    while (!folder.isEmpty() && !folders.contains(folder)) {
      folder = RepoPaths.parent(folder);
    }
    return folder;
  }

  private void readManifest(String root, String text, Repository repository) {
    for (Matcher call = CALL.matcher(text); call.find(); ) {
      String name = call.group(1);
      Matcher path = PATH.matcher(text).region(call.end(), endOfCall(text, call.end()));
      List<String> candidates =
          path.find()
              ? List.of(path.group(1))
              : ROOTS.stream().map(parent -> parent + "/" + name).toList();
      for (String candidate : candidates) {
        String folder = RepoPaths.resolve(root, candidate);
        if (folder != null && (folder.isEmpty() || repository.isFolder(folder))) {
          folders.add(folder);
          foldersByName.computeIfAbsent(moduleName(name), key -> new ArrayList<>()).add(folder);
          break;
        }
      }
    }
  }

  private static int endOfCall(String text, int from) {
    int at = from;
    for (int depth = 1; depth > 0 && at < Math.min(text.length(), from + MAX_CALL); at++) {
      depth += Rewrite.nesting(text.charAt(at));
    }
    return at;
  }

  private static String moduleName(String target) {
    return target.replace('-', '_').replace(' ', '_');
  }
}
