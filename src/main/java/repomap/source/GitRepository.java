package repomap.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where a work tree keeps its git files.
 *
 * @param gitFolder holds the index and HEAD
 * @param commonFolder holds the configuration; another folder only for a linked worktree
 */
record GitRepository(Path workTree, Path gitFolder, Path commonFolder) {
  private static final String POINTER = "gitdir:";

  static @Nullable GitRepository enclosing(Path folder) {
    for (Path above = folder; above != null; above = above.getParent()) {
      GitRepository repository = at(above);
      if (repository != null) {
        return repository;
      }
    }
    return null;
  }

  /** The repository whose work tree is exactly this folder, if any. */
  static @Nullable GitRepository at(Path folder) {
    Path dotGit = folder.resolve(".git");
    try {
      Path git = Files.isDirectory(dotGit) ? dotGit : pointedAt(dotGit, folder);
      if (git == null || !Files.exists(git.resolve("HEAD"))) {
        return null;
      }
      Path common = SmallFiles.resolve(git, SmallFiles.read(git.resolve("commondir")).strip());
      return common == null ? null : new GitRepository(folder, git, common);
    } catch (IOException e) {
      return null; // Git does not take what it cannot read for a repository either.
    }
  }

  /** Notes the files that decide whether a folder is a work tree. */
  static void noteSigns(Path folder, WalkLog log) {
    log.consulting(folder.resolve(".git"));
    log.consulting(folder.resolve(".git/HEAD"));
  }

  /** Whether {@code git worktree add} made this folder, even if its repository has moved since. */
  static boolean isLinkedWorktree(Path folder) {
    try {
      Path git = pointedAt(folder.resolve(".git"), folder);
      Path parent = git == null ? null : git.getParent();
      return git != null
          && parent != null
          && parent.endsWith("worktrees")
          && !Files.exists(git.resolve("objects"));
    } catch (IOException e) {
      return false;
    }
  }

  private static @Nullable Path pointedAt(Path dotGit, Path folder) throws IOException {
    String text = SmallFiles.read(dotGit);
    return text.startsWith(POINTER)
        ? SmallFiles.resolve(folder, text.substring(POINTER.length()).strip())
        : null;
  }
}
