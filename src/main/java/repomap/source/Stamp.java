package repomap.source;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What the file system says about a file without reading it. The status-change time is the part
 * that no program can set, so it betrays an edit that keeps size and modification time.
 *
 * @param changedNanos the status-change time (ctime), or 0 on a system that has none
 * @param inode the file's number, or 0 on a system that has none
 */
public record Stamp(long size, long modifiedNanos, long changedNanos, long inode) {
  private static final long SECOND = 1_000_000_000L;
  private static final long FINE_TICK = SECOND / 20;
  private static final long COARSE_TICK = 2 * SECOND;

  /** The stamp of a regular file or of a link to one, else null. */
  public static @Nullable Stamp of(Path file) {
    try {
      Status status = Status.followingLinks(file);
      return status.kind() == Status.Kind.FILE ? status.stamp() : null;
    } catch (IOException e) {
      return null;
    }
  }

  /**
   * Whether any edit after the given moment is certain to change this stamp. An edit within the
   * same tick of the file system's clock would not.
   */
  public boolean isSettled(long readAtEpochNanos) {
    long tick = changedNanos % SECOND == 0 ? COARSE_TICK : FINE_TICK;
    return changedNanos != 0 && changedNanos < readAtEpochNanos - tick;
  }

  // The generated equals and hashCode link through method handles, which slows every start.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Stamp that
        && size == that.size
        && modifiedNanos == that.modifiedNanos
        && changedNanos == that.changedNanos
        && inode == that.inode;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(((size * 31 + modifiedNanos) * 31 + changedNanos) * 31 + inode);
  }
}
