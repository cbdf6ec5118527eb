package repomap.languages.c;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import repomap.languages.ModuleRule;
import repomap.languages.Repository;
import repomap.model.Import;
import repomap.model.ImportTarget;
import repomap.model.RepoPaths;

/**
 * Finds included files with no build to name the include path. Each file whose path ends in what
 * was written implies a folder on that path, and the likeliest folder wins.
 */
final class IncludeRule implements ModuleRule {
  private static final Set<String> INCLUDE_FOLDERS =
      Set.of("include", "includes", "inc", "Include");

  /** Folders that are on the include path of their project more often than not. */
  private static final Set<String> SOURCE_FOLDERS = Set.of("src", "source", "lib", "public");

  /** Those of the files from which a build makes a header. */
  private static final List<String> TEMPLATE_ENDINGS = List.of(".in", ".cmake", ".cmake.in");

  /**
   * A file that an include may mean.
   *
   * @param folder what would have to be on the include path
   * @param home the project that this folder serves, if it is an include or source folder
   */
  private record Candidate(String path, String folder, @Nullable String home, boolean published) {}

  private final Repository repository;
  private final Ports ports = new Ports();
  private final Map<String, List<Candidate>> candidates = new ConcurrentHashMap<>();

  IncludeRule(Repository repository) {
    this.repository = repository;
  }

  @Override
  public ImportTarget resolve(String path, Import imported) {
    String written = imported.module().replace('\\', '/');
    boolean quoted = imported.level() > 0;
    String found = quoted ? repository.fileAt(RepoPaths.parent(path), written) : null;
    if (written.startsWith("/")) {
      return new ImportTarget.Outside(imported.module());
    }
    if (found == null || found.equals(path)) {
      String suffix = written;
      while (suffix.startsWith("./") || suffix.startsWith("../")) {
        suffix = suffix.substring(suffix.indexOf('/') + 1);
      }
      found = likeliest(path, suffix, quoted);
      int slash = suffix.indexOf('/');
      if (found == null && slash > 0) {
        // Where a port has no asm/io.h, its build makes one that includes asm-generic/io.h.
        found =
            likeliest(
                path, suffix.substring(0, slash) + "-generic" + suffix.substring(slash), quoted);
      }
    }
    if (found != null) {
      return ImportTarget.file(found);
    }
    return written.startsWith(".")
        ? ImportTarget.MISSING
        : new ImportTarget.Outside(RepoPaths.top(written));
  }

  private @Nullable String likeliest(String from, String suffix, boolean quoted) {
    List<Candidate> all = candidates.computeIfAbsent(suffix, this::endingIn);
    boolean system = !all.isEmpty() && SystemHeaders.contains(suffix);
    List<String> best = new ArrayList<>(1);
    int bestScore = 1;
    for (Candidate candidate : all) {
      int score =
          candidate.path().equals(from) ? 0 : score(from, candidate, suffix, quoted, system);
      if (score > bestScore) {
        best.clear();
        bestScore = score;
      }
      if (score == bestScore) {
        best.add(candidate.path());
      }
    }
    String found = best.size() == 1 ? best.get(0) : ports.usual(from, suffix, best);
    return found != null && repository.isFile(found) ? found : null;
  }

  /** Higher for a nearer file, and then for a likelier folder; 0 if it cannot be meant. */
  private static int score(
      String from, Candidate candidate, String suffix, boolean quoted, boolean system) {
    String home = candidate.home();
    boolean above = encloses(candidate.folder(), from);
    boolean serves = home != null && encloses(home, from);
    if (system && !(serves && candidate.published() && isDirect(candidate)) && !(quoted && above)) {
      return 0;
    }
    boolean distinctive = quoted || suffix.indexOf('.') > 0;
    if (!distinctive && !candidate.published()) {
      return 0;
    }
    // Wherever it stands, an angled include tries include/ before include/uapi/.
    boolean secondary = !quoted && serves && candidate.published() && !isDirect(candidate);
    int likelihood =
        above && !secondary ? 5 : serves ? (isDirect(candidate) ? 4 : 3) : home != null ? 2 : 1;
    String folder = secondary ? RepoPaths.parent(candidate.folder()) : candidate.folder();
    int shared = RepoPaths.sharedFolders(from, folder + "/");
    // An angled include is looked for in the project's include path before any deep namesake.
    return (!quoted && likelihood > 2 ? 1 << 20 : 0) + shared * 8 + likelihood;
  }

  private static boolean isDirect(Candidate candidate) {
    return RepoPaths.parent(candidate.folder()).equals(candidate.home());
  }

  private static boolean encloses(String folder, String path) {
    return folder.isEmpty() || (path.startsWith(folder) && path.startsWith("/", folder.length()));
  }

  private List<Candidate> endingIn(String suffix) {
    List<Candidate> found = new ArrayList<>(1);
    for (String path : presentOrGenerated(RepoPaths.name(suffix))) {
      if (path.equals(suffix)) {
        found.add(candidate(path, ""));
      } else if (path.endsWith(suffix) && path.charAt(path.length() - suffix.length() - 1) == '/') {
        found.add(candidate(path, path.substring(0, path.length() - suffix.length() - 1)));
      }
    }
    // A library's own folder may be the root: <mylib/api.h> inside mylib.
    String prefix = repository.rootName() + "/";
    if (found.isEmpty()
        && suffix.startsWith(prefix)
        && repository.isFile(suffix.substring(prefix.length()))) {
      found.add(candidate(suffix.substring(prefix.length()), ""));
    }
    return found;
  }

  /** A header that the build will make is a rival, lest another platform's copy be taken for it. */
  private Set<String> presentOrGenerated(String name) {
    Set<String> paths = new LinkedHashSet<>(repository.filesNamed(name));
    for (String ending : paths.isEmpty() ? List.<String>of() : TEMPLATE_ENDINGS) {
      for (String template : repository.filesNamed(name + ending)) {
        paths.add(template.substring(0, template.length() - ending.length()));
      }
    }
    return paths;
  }

  private static Candidate candidate(String path, String folder) {
    String parent = RepoPaths.parent(folder);
    if (INCLUDE_FOLDERS.contains(RepoPaths.name(folder))) {
      return new Candidate(path, folder, parent, true);
    }
    if (INCLUDE_FOLDERS.contains(RepoPaths.name(parent))) {
      return new Candidate(path, folder, RepoPaths.parent(parent), true);
    }
    return new Candidate(
        path, folder, SOURCE_FOLDERS.contains(RepoPaths.name(folder)) ? parent : null, false);
  }
}
