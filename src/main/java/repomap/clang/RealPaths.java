package repomap.clang;

import java.io.IOException;
import java.nio.file.Path;
import repomap.source.Roots;

/** Gives each file one name, however a build or an {@code #include} spells it. */
public final class RealPaths {
  private RealPaths() {}

  /** The path with links resolved, or merely absolute and normal where it does not exist. */
  public static Path of(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      return path.toAbsolutePath().normalize();
    }
  }

  /** A path for people: relative to {@code base} where it lies inside, with forward slashes. */
  public static String display(Path base, String file) {
    Path path = Path.of(file);
    return path.startsWith(base) ? Roots.relative(base, path) : file;
  }
}
