package repomap.watch;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import repomap.languages.Languages;
import repomap.model.RepoPaths;

/** The paths that events have named and nobody has looked at yet. Thread-safe. */
final class Changes {
  /** Past this many paths, a new walk is no slower than a look at each. */
  private static final int MAX_PATHS = 10_000;

  /** Other files seldom bear on the map, and a log may be written to without a pause. */
  private static final Duration DELAY_UNLESS_SOURCE = Duration.ofMillis(200);

  private @Nullable Set<String> paths = new HashSet<>();

  /** When {@link #await} is to end, by {@link System#nanoTime}. */
  private OptionalLong due = OptionalLong.empty();

  private long lastEvent = System.nanoTime();

  /** Something happened to this root-relative path, or below it. */
  synchronized void add(String path) {
    if (paths != null && paths.add(path) && paths.size() > MAX_PATHS) {
      paths = null;
    }
    if (mayBeSource(path)) {
      noteEvent();
    } else if (due.isEmpty()) {
      due = OptionalLong.of(System.nanoTime() + DELAY_UNLESS_SOURCE.toNanos());
      notifyAll();
    }
  }

  /** A path without an extension may be a script, or a folder. */
  static boolean mayBeSource(String path) {
    String extension = RepoPaths.extension(path);
    return extension.isEmpty() || Languages.forExtension(extension) != null;
  }

  /** Events were lost, so anything may have changed. */
  synchronized void addAll() {
    paths = null;
    noteEvent();
  }

  /** Hands over the paths; null stands for all. */
  synchronized @Nullable Set<String> take() {
    Set<String> taken = paths;
    paths = new HashSet<>();
    return taken;
  }

  synchronized List<String> peek() {
    return paths == null ? List.of() : List.copyOf(paths);
  }

  /** Ends an {@link #await}. */
  synchronized void wake() {
    due = OptionalLong.of(System.nanoTime());
    notifyAll();
  }

  /** Waits for an event or a {@link #wake}, until {@link System#nanoTime} reaches the deadline. */
  synchronized void await(long deadline) throws InterruptedException {
    for (long left;
        (left = Math.min(due.orElse(deadline) - System.nanoTime(), deadline - System.nanoTime()))
            > 0; ) {
      TimeUnit.NANOSECONDS.timedWait(this, left);
    }
    due = OptionalLong.empty();
  }

  /** Waits until no event has come for a while, but no longer than {@code limit}. */
  synchronized void awaitQuiet(Duration quiet, Duration limit) throws InterruptedException {
    long deadline = System.nanoTime() + limit.toNanos();
    for (long left;
        (left =
                Math.min(
                    lastEvent + quiet.toNanos() - System.nanoTime(), deadline - System.nanoTime()))
            > 0; ) {
      TimeUnit.NANOSECONDS.timedWait(this, left);
    }
  }

  private void noteEvent() {
    lastEvent = System.nanoTime();
    wake();
  }
}
