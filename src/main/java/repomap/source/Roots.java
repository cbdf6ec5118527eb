package repomap.source;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import repomap.model.InputException;

/** Decides which folder a command is about. */
public final class Roots {
  private Roots() {}

  /**
   * The real path of the given folder, else of the enclosing work tree, else of the current one.
   */
  public static Path find(@Nullable Path given, Path workingDirectory) {
    if (given != null) {
      return realFolder(workingDirectory.resolve(given), given);
    }
    Path current = realFolder(workingDirectory, workingDirectory);
    GitRepository enclosing = GitRepository.enclosing(current);
    return enclosing == null ? current : enclosing.workTree();
  }

  private static Path realFolder(Path folder, Path shown) {
    Path real;
    try {
      real = folder.toRealPath();
    } catch (NoSuchFileException e) {
      throw new InputException(shown + ": no such folder", e);
    } catch (IOException e) {
      throw new InputException(shown + ": " + Failures.cause(e), e);
    }
    if (!Files.isDirectory(real)) {
      throw new InputException(shown + ": not a folder");
    }
    if (!Files.isReadable(real)) {
      throw new InputException(shown + ": permission denied");
    }
    return real;
  }

  /** A path below a root, as the map writes it. */
  public static String relative(Path root, Path path) {
    return root.relativize(path).toString().replace(File.separatorChar, '/');
  }
}
