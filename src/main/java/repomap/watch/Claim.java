package repomap.watch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import repomap.model.InputException;
import repomap.source.Failures;
import repomap.source.Stamp;

/**
 * The right to be a root's one watcher. It is a lock that the system drops with the process, so a
 * killed watcher blocks nobody, and it lies outside the tree, where {@code git clean} cannot reach.
 */
final class Claim implements AutoCloseable {
  private static final String LOCK = "lock";

  private final Address address;
  private final FileChannel channel;
  private final Stamp stamp;

  private Claim(Address address, FileChannel channel, Stamp stamp) {
    this.address = address;
    this.channel = channel;
    this.stamp = stamp;
  }

  /** Throws {@link InputException} if the root has a watcher, or there is no place for the lock. */
  static Claim take(Path root) {
    List<String> causes = new ArrayList<>();
    for (Address address : Address.of(root)) {
      try {
        Claim claim = null;
        while (claim == null) {
          claim = tryAt(address, root);
        }
        return claim;
      } catch (IOException e) {
        causes.add(address.folder() + ": " + Failures.cause(e));
      }
    }
    throw new InputException("the watcher has no folder of its own: " + String.join("; ", causes));
  }

  /** Null if a watcher that was just ending took the lock file with it. */
  private static @Nullable Claim tryAt(Address address, Path root) throws IOException {
    address.create();
    Path file = address.folder().resolve(LOCK);
    Stamp before = Stamp.of(file);
    FileChannel channel;
    try {
      channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    } catch (NoSuchFileException e) {
      return null;
    }
    Claim claim = null;
    try {
      if (!tryLock(channel)) {
        throw new InputException(root + " already has a watcher" + holder(file));
      }
      if (before != null && before.equals(Stamp.of(file))) {
        channel.truncate(0).write(UTF_8.encode(Long.toString(ProcessHandle.current().pid())));
        Stamp written = Stamp.of(file);
        claim = written == null ? null : new Claim(address, channel, written);
      }
      return claim;
    } finally {
      if (claim == null) {
        channel.close();
      }
    }
  }

  private static boolean tryLock(FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException heldByThisProcess) {
      return false;
    }
  }

  private static String holder(Path file) {
    try {
      String pid = Files.readString(file);
      return pid.isEmpty() ? "" : " (process " + pid + ")";
    } catch (IOException e) {
      return "";
    }
  }

  Address address() {
    return address;
  }

  /** False once somebody has cleaned the temporary folder. */
  boolean isIntact() {
    Stamp now = Stamp.of(address.folder().resolve(LOCK));
    return now != null && now.inode() == stamp.inode();
  }

  @Override
  public void close() {
    try (channel) {
      if (isIntact()) {
        Files.deleteIfExists(address.socket());
        Files.deleteIfExists(address.folder().resolve(LOCK));
        Files.delete(address.folder());
      }
    } catch (IOException e) {
      // What is left blocks nobody.
    }
  }
}
