package repomap.source;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * A lock file, held against other processes and other threads. The system's lock belongs to the
 * whole process and is dropped when any channel on the file closes, so threads take turns before
 * they open it.
 */
final class FolderLock implements Closeable {
  private static final long PAUSE_NANOS = 2_000_000;
  private static final int TRIES_BETWEEN_CHECKS = 250;
  private static final int PATIENCE_MINUTES = 10;
  private static final Set<Path> HELD = new HashSet<>();

  private final Path file;
  private final FileChannel channel;
  private boolean released;

  private FolderLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Waits for the lock on a file, given by its real path. */
  static FolderLock acquire(Path file) throws IOException {
    enter(file);
    FolderLock lock;
    try {
      lock =
          new FolderLock(
              file,
              FileChannel.open(
                  file,
                  StandardOpenOption.CREATE,
                  StandardOpenOption.WRITE,
                  LinkOption.NOFOLLOW_LINKS));
    } catch (IOException | RuntimeException e) {
      leave(file);
      throw e;
    }
    try {
      lock.acquire();
      return lock;
    } catch (IOException | RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  /** It polls, so that it can give up on a holder that will not let go. */
  private void acquire() throws IOException {
    long started = System.nanoTime();
    for (int tries = 1; channel.tryLock() == null; tries++) {
      long stopped = tries % TRIES_BETWEEN_CHECKS == 0 ? LockHolders.stoppedHolder(file) : 0;
      if (stopped != 0) {
        throw new IOException("it is locked by process " + stopped + ", which is stopped");
      }
      if (System.nanoTime() - started > TimeUnit.MINUTES.toNanos(PATIENCE_MINUTES)) {
        throw new IOException("it has been locked for " + PATIENCE_MINUTES + " minutes");
      }
      LockSupport.parkNanos(PAUSE_NANOS);
      if (Thread.currentThread().isInterrupted()) {
        throw new InterruptedIOException("interrupted while waiting for " + file);
      }
    }
  }

  @Override
  public synchronized void close() throws IOException {
    if (!released) {
      released = true;
      try {
        channel.close();
      } finally {
        leave(file);
      }
    }
  }

  private static void enter(Path file) throws InterruptedIOException {
    synchronized (HELD) {
      try {
        while (!HELD.add(file)) {
          HELD.wait();
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("interrupted while waiting for " + file);
      }
    }
  }

  private static void leave(Path file) {
    synchronized (HELD) {
      HELD.remove(file);
      HELD.notifyAll();
    }
  }
}
