package repomap.languages.ruby;

import java.util.Set;
import repomap.languages.ModuleRule;
import repomap.languages.Repository;
import repomap.model.Import;
import repomap.model.ImportTarget;
import repomap.model.RepoPaths;

/** Finds required files, taking each folder that is usually on the load path to be on it. */
record RequireRule(Repository repository) implements ModuleRule {
  private static final Set<String> LIBRARY_FOLDERS = Set.of("lib", "src");

  /** Those that are on the load path only for the files of their own project. */
  private static final Set<String> PRIVATE_FOLDERS = Set.of("test", "spec", "app");

  @Override
  public ImportTarget resolve(String path, Import imported) {
    String module = imported.module();
    String name = module.endsWith(".rb") || module.endsWith(".rake") ? module : module + ".rb";
    if (imported.level() > 0 || module.startsWith("/")) {
      String found =
          module.startsWith("/") ? null : repository.fileAt(RepoPaths.parent(path), name);
      found = found == null && module.startsWith("./") ? repository.fileAt("", name) : found;
      return found == null ? ImportTarget.MISSING : ImportTarget.file(found);
    }
    String best = null;
    int bestScore = 0;
    for (String candidate : repository.filesNamed(RepoPaths.name(name))) {
      int score = candidate.equals(path) ? 0 : score(path, candidate, name);
      if (score >= bestScore && score > 0) {
        best = score == bestScore ? null : candidate;
        bestScore = score;
      }
    }
    return best != null
        ? ImportTarget.file(best)
        : new ImportTarget.Outside(module.split("[/.]", -1)[0]);
  }

  /** Higher for a nearer file; 0 if its folder is on no load path. */
  private int score(String from, String candidate, String name) {
    if (candidate.equals(name)) {
      // The root may be a library's folder itself.
      return name.contains("/") || LIBRARY_FOLDERS.contains(repository.rootName()) ? 1 : 0;
    }
    if (!candidate.endsWith("/" + name)) {
      return 0;
    }
    String folder = candidate.substring(0, candidate.length() - name.length() - 1);
    String project = RepoPaths.parent(folder);
    boolean own = project.isEmpty() || from.startsWith(project + "/");
    boolean library =
        LIBRARY_FOLDERS.contains(RepoPaths.name(folder))
            && (own || !RepoPaths.isUnder(candidate, Tests.FOLDERS));
    boolean reached = library || (own && PRIVATE_FOLDERS.contains(RepoPaths.name(folder)));
    return reached ? 2 + 2 * RepoPaths.sharedFolders(from, folder + "/") + (own ? 1 : 0) : 0;
  }
}
