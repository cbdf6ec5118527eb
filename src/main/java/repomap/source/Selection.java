package repomap.source;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import repomap.source.IgnoreRules.Verdict;

/**
 * The rules in force in one folder, which decide each of its entries. A folder's selection comes in
 * two steps: {@link #child} before it is listed, and {@link #open} once its entries are known.
 */
final class Selection {
  private static final String GIT = ".git";
  private static final String GIT_IGNORE = ".gitignore";
  private static final String OWN_IGNORE = ".repomapignore";

  private final Path folder;
  private final Map<String, String> environment;
  private final WalkLog log;

  /** The folder's path below the outermost folder whose rules apply, with a final slash. */
  private String prefix = "";

  private IgnoreRules settingRules = IgnoreRules.NONE;
  private IgnoreRules ownRules = IgnoreRules.NONE;
  private IgnoreRules gitRules = IgnoreRules.NONE;
  private boolean ignoreCase;
  private @Nullable TrackedFiles tracked;

  /** How much of the prefix lies above the work tree that {@link #tracked} describes. */
  private int workTreeBase;

  /** Git ignores this folder, which is walked only for the tracked files in it. */
  private boolean trackedOnly;

  /** A rule names this folder with {@code !}. */
  private boolean askedFor;

  private boolean projectTop;

  private Selection(Path folder, Map<String, String> environment, WalkLog log) {
    this.folder = folder;
    this.environment = environment;
    this.log = log;
  }

  /** The opened selection of the root, with the rules of the folders above it in its work tree. */
  static Selection ofRoot(
      Path root, List<String> rules, Map<String, String> environment, WalkLog log) {
    GitRepository repository = GitRepository.enclosing(root);
    Selection selection = repository == null ? null : descend(repository, root, environment, log);
    if (selection == null) {
      selection = new Selection(root, environment, log);
      selection.startWorkTree(null);
      selection.readIgnoreFiles(true, true);
    }
    selection.projectTop = true;
    selection.settingRules =
        IgnoreRules.NONE.with(
            String.join("\n", rules), selection.prefix.length(), selection.ignoreCase);
    return selection;
  }

  /** Null if the repository ignores the root, and so has nothing to say about what is in it. */
  private static @Nullable Selection descend(
      GitRepository repository, Path root, Map<String, String> environment, WalkLog log) {
    Selection selection = new Selection(repository.workTree(), environment, log);
    selection.startWorkTree(repository);
    selection.readIgnoreFiles(true, true);
    for (int i = repository.workTree().getNameCount(); i < root.getNameCount(); i++) {
      Path name = root.getName(i);
      String path = selection.prefix + name;
      if (selection.judgeOwn(path, true) == Verdict.IGNORED) {
        selection.ownRules = IgnoreRules.NONE;
      }
      if (selection.judgeGit(path, true) == Verdict.IGNORED) {
        return null;
      }
      selection = selection.below(selection.folder.resolve(name), path);
      selection.readIgnoreFiles(true, true);
    }
    return selection;
  }

  /** Whether an entry of this name can change what is decided of others. */
  static boolean bearsOnRules(String name) {
    return name.equals(GIT)
        || name.equals(GIT_IGNORE)
        || name.equals(OWN_IGNORE)
        || BuildFolders.isSign(name);
  }

  Path folder() {
    return folder;
  }

  boolean admitsFile(String name) {
    if (name.equals(GIT) || name.equals(AcDc.NAME)) {
      return false;
    }
    String path = prefix.concat(name);
    Verdict own = judgeOwn(path, false);
    if (own != Verdict.UNMENTIONED) {
      return own == Verdict.INCLUDED;
    }
    return judgeGit(path, false) != Verdict.IGNORED
        || (tracked != null && tracked.contains(path.substring(workTreeBase)));
  }

  /** The selection of a subfolder, still to be opened; null if the subfolder is pruned. */
  @Nullable Selection child(String name) {
    if (name.equals(GIT) || name.equals(AcDc.NAME)) {
      return null;
    }
    String path = prefix.concat(name);
    Verdict verdict = judgeOwn(path, true);
    if (verdict == Verdict.IGNORED) {
      return null;
    }
    if (verdict == Verdict.UNMENTIONED) {
      verdict = judgeGit(path, true);
    }
    if (verdict == Verdict.IGNORED && !tracksAnyUnder(path) && !isSubmodule(path)) {
      return null;
    }
    if (verdict == Verdict.UNMENTIONED
        && tracked == null
        && BuildFolders.isNamedSo(folder, name, projectTop, log)) {
      return null;
    }
    Selection child = below(folder.resolve(name), path);
    child.trackedOnly = verdict == Verdict.IGNORED;
    child.askedFor = verdict == Verdict.INCLUDED;
    return child;
  }

  /** Takes in what the folder's own entries say. False if they show that it does not belong. */
  boolean open(Set<String> names) {
    if (names.contains(GIT) && !openRepository()) {
      return false;
    }
    if (tracked == null) {
      if (!askedFor && BuildFolders.isMarkedSo(names)) {
        return false;
      }
      projectTop = BuildFolders.isProjectTop(names);
    }
    readIgnoreFiles(names.contains(GIT_IGNORE), names.contains(OWN_IGNORE));
    return true;
  }

  private boolean openRepository() {
    GitRepository.noteSigns(folder, log);
    String path = prefix.substring(0, prefix.length() - 1);
    if (GitRepository.isLinkedWorktree(folder)) {
      return false;
    }
    GitRepository nested = GitRepository.at(folder);
    if (nested == null || tracksAnyUnder(path)) {
      return true;
    }
    if (tracked == null || isSubmodule(path) || isOwnRequest(path)) {
      startWorkTree(nested);
      return true;
    }
    log.warn(
        folder
            + ": left out: a repository of its own (list it in .repomapignore, with ! to map it)");
    return false;
  }

  private boolean isOwnRequest(String path) {
    int name = path.lastIndexOf('/') + 1;
    return settingRules.judge(path, name, true) == Verdict.INCLUDED
        || ownRules.judge(path, name, true) == Verdict.INCLUDED;
  }

  private void startWorkTree(@Nullable GitRepository repository) {
    GitConfig config = new GitConfig(folder, repository, environment, log);
    ignoreCase = config.ignoreCase();
    workTreeBase = prefix.length();
    trackedOnly = false;
    gitRules = IgnoreRules.NONE;
    Path global = config.excludesFile();
    if (global != null) {
      gitRules = with(gitRules, global);
    }
    if (repository != null) {
      gitRules = with(gitRules, repository.commonFolder().resolve("info/exclude"));
      tracked = new TrackedFiles(repository, config, log);
    }
  }

  private void readIgnoreFiles(boolean git, boolean own) {
    // Like git, follow no link to an ignore file.
    if (git && !Files.isSymbolicLink(folder.resolve(GIT_IGNORE))) {
      gitRules = with(gitRules, folder.resolve(GIT_IGNORE));
    }
    if (own && !Files.isSymbolicLink(folder.resolve(OWN_IGNORE))) {
      ownRules = with(ownRules, folder.resolve(OWN_IGNORE));
    }
  }

  private IgnoreRules with(IgnoreRules rules, Path file) {
    return rules.with(SmallFiles.read(file, log), prefix.length(), ignoreCase);
  }

  private Verdict judgeOwn(String path, boolean isFolder) {
    Verdict verdict = settingRules.judge(path, prefix.length(), isFolder);
    return verdict == Verdict.UNMENTIONED
        ? ownRules.judge(path, prefix.length(), isFolder)
        : verdict;
  }

  private Verdict judgeGit(String path, boolean isFolder) {
    return trackedOnly ? Verdict.IGNORED : gitRules.judge(path, prefix.length(), isFolder);
  }

  private boolean tracksAnyUnder(String path) {
    return tracked != null && tracked.hasAnyUnder(path.substring(workTreeBase));
  }

  private boolean isSubmodule(String path) {
    return tracked != null && tracked.isSubmodule(path.substring(workTreeBase));
  }

  private Selection below(Path subfolder, String path) {
    Selection child = new Selection(subfolder, environment, log);
    child.prefix = path.concat("/");
    child.settingRules = settingRules;
    child.ownRules = ownRules;
    child.gitRules = gitRules;
    child.ignoreCase = ignoreCase;
    child.tracked = tracked;
    child.workTreeBase = workTreeBase;
    return child;
  }
}
