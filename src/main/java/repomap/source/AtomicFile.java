package repomap.source;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.TimeUnit;

/**
 * Replaces a file by renaming a finished one over it, so that a reader sees the old or the new and
 * a link in its place is replaced too. A temporary file's name holds its writer's process number.
 */
public final class AtomicFile {
  static final String TEMPORARY_PREFIX = ".repomap-tmp-";

  private static final long ABANDONED_MILLIS = TimeUnit.HOURS.toMillis(1);

  private AtomicFile() {}

  public static void replace(Path file, AcDc.Content content) throws IOException {
    sweep(file.resolveSibling(""));
    Path temporary =
        file.resolveSibling(
            TEMPORARY_PREFIX
                + ProcessHandle.current().pid()
                + "-"
                + Thread.currentThread().getId()
                + "-"
                + System.nanoTime());
    try {
      try (OutputStream out =
          new BufferedOutputStream(
              Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW), 1 << 16)) {
        content.writeTo(out);
      }
      Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      temporary.toFile().delete();
    }
  }

  /** Removes what killed runs left behind. */
  private static void sweep(Path folder) throws IOException {
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        String name = String.valueOf(entry.getFileName());
        if (name.startsWith(TEMPORARY_PREFIX) && isAbandoned(entry, name)) {
          entry.toFile().delete();
        }
      }
    } catch (DirectoryIteratorException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private static boolean isAbandoned(Path file, String name) {
    try {
      long writer = Long.parseLong(name.substring(TEMPORARY_PREFIX.length()).split("-", -1)[0]);
      long written = Files.getLastModifiedTime(file, LinkOption.NOFOLLOW_LINKS).toMillis();
      // The age covers a process number that has been given out again.
      return ProcessHandle.of(writer).isEmpty()
          || System.currentTimeMillis() - written > ABANDONED_MILLIS;
    } catch (IOException | NumberFormatException e) {
      return false;
    }
  }
}
