package repomap.languages.php;

import java.util.List;
import repomap.languages.ModuleRule;
import repomap.languages.Repository;
import repomap.model.Import;
import repomap.model.ImportTarget;
import repomap.model.RepoPaths;

/** Finds included files. A {@code use} names no file: the resolver finds the symbol itself. */
record IncludeRule(Repository repository) implements ModuleRule {
  @Override
  public ImportTarget resolve(String path, Import imported) {
    String module = imported.module();
    if (module.indexOf('.') < 0) {
      // A name without a namespace is the repository's or PHP's own, and no package.
      return new ImportTarget.Outside(module.substring(0, Math.max(0, module.indexOf('\\'))));
    }
    if (module.startsWith("/")) {
      return ImportTarget.MISSING;
    }
    boolean relative = imported.level() > 0 || module.startsWith(".");
    for (String folder = RepoPaths.parent(path); ; folder = RepoPaths.parent(folder)) {
      String found = repository.fileAt(folder, module);
      if (found != null && !found.equals(path)) {
        return ImportTarget.file(found);
      }
      if (relative || folder.isEmpty()) {
        return relative ? ImportTarget.MISSING : onlyFileEndingIn(module);
      }
    }
  }

  private ImportTarget onlyFileEndingIn(String module) {
    List<String> found =
        repository.filesNamed(RepoPaths.name(module)).stream()
            .filter(file -> file.endsWith("/" + module))
            .limit(2)
            .toList();
    return found.size() == 1 ? ImportTarget.file(found.get(0)) : ImportTarget.MISSING;
  }
}
