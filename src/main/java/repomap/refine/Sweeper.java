package repomap.refine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import repomap.source.AcDc;

/** Empties one of our folders under {@code .ac-dc/} of all that is no longer needed. */
final class Sweeper {
  private Sweeper() {}

  /** No link is followed, on the way to the folder or inside it. */
  static void keepOnly(AcDc folder, String subfolder, List<String> names) throws IOException {
    Path top = folder.writable(subfolder + "any").resolveSibling("");
    Set<Path> kept = new HashSet<>();
    for (String name : names) {
      Path path = folder.path(name);
      while (path != null && path.startsWith(top) && kept.add(path)) {
        path = path.getParent();
      }
    }
    try (Stream<Path> found = Files.walk(top)) {
      for (Path path :
          found.filter(one -> !kept.contains(one)).sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
