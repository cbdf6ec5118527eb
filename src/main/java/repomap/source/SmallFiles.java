package repomap.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reads git's optional text files, any of which may turn out to be a pipe or enormous. */
final class SmallFiles {
  private static final long MAX_BYTES = 16 << 20;

  private SmallFiles() {}

  /** The text of a regular file, or "" if there is none. */
  static String read(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return "";
    }
    if (Files.size(file) > MAX_BYTES) {
      throw new IOException("larger than " + (MAX_BYTES >> 20) + " MB");
    }
    return SourceText.text(Files.readAllBytes(file));
  }

  /** As {@link #read(Path)}, but a file that cannot be read is reported and counts as empty. */
  static String read(Path file, WalkLog log) {
    log.consulting(file);
    try {
      return read(file);
    } catch (IOException e) {
      log.warn(file + ": not applied: " + Failures.cause(e));
      return "";
    }
  }

  /** Resolves a path found in such a file; null if this system cannot have it. */
  static @Nullable Path resolve(Path folder, String path) {
    try {
      return folder.resolve(path);
    } catch (InvalidPathException e) {
      return null;
    }
  }
}
