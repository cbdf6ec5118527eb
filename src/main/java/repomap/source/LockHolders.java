package repomap.source;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Asks Linux who holds a lock, since a process that was stopped, as by Ctrl-Z, keeps it for good.
 */
final class LockHolders {
  /** As in {@code 1: POSIX ADVISORY WRITE 4321 fe:00:98765 0 EOF}: the process, and the inode. */
  private static final Pattern LOCK =
      Pattern.compile("\\d+: POSIX +\\w+ +WRITE +(\\d+) \\w+:\\w+:(\\d+) .*");

  private LockHolders() {}

  /** The number of the file's holder if that is stopped; 0 if it is not, or if that is unknown. */
  static long stoppedHolder(Path file) {
    try {
      String inode = Long.toUnsignedString(Status.of(file).stamp().inode());
      for (String line : Files.readAllLines(Path.of("/proc/locks"))) {
        Matcher lock = LOCK.matcher(line);
        if (lock.matches() && inode.equals(lock.group(2))) {
          String status =
              Files.readString(
                  Path.of("/proc", lock.group(1), "status"), StandardCharsets.ISO_8859_1);
          return status.contains("\nState:\tT") ? Long.parseLong(lock.group(1)) : 0;
        }
      }
      return 0;
    } catch (IOException notLinuxOrJustEnded) {
      return 0;
    }
  }
}
