package repomap.watch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import repomap.index.Index;
import repomap.source.AcDc;

/** Decides when a watcher looks at the tree: soon after an edit, and seldom otherwise. */
final class Pace {
  /** Long enough to see a save's several writes as one. */
  private static final Duration QUIET = Duration.ofMillis(2);

  /** For a file that is gone or empty, since many editors save that way. */
  private static final Duration QUIET_IN_MID_SAVE = Duration.ofMillis(30);

  /** For a deleted cache: to write it again at once would make {@code rm -r} of the root fail. */
  private static final Duration QUIET_AFTER_CLEANING = Duration.ofSeconds(1);

  private static final Duration LONGEST_DELAY = Duration.ofMillis(250);
  private static final Duration SWEEP_INTERVAL = Duration.ofSeconds(1);
  private static final Duration POLLING_INTERVAL = Duration.ofMillis(300);
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);

  /** The pause after a sweep is this many times what it cost, and a tenth of that when polling. */
  private static final int IDLE_FACTOR = 100;

  private final Changes changes;
  private final EventSource events;
  private long nextSweep;

  Pace(Changes changes, EventSource events) {
    this.changes = changes;
    this.events = events;
    planSweep(0);
  }

  boolean isSweepDue() {
    return System.nanoTime() - nextSweep >= 0;
  }

  /** {@code costNanos} is what a sweep takes when it finds nothing, or 0 if that is unknown. */
  void planSweep(long costNanos) {
    long pause =
        events.isAlive()
            ? Math.max(SWEEP_INTERVAL.toNanos(), costNanos * IDLE_FACTOR)
            : Math.max(POLLING_INTERVAL.toNanos(), costNanos * IDLE_FACTOR / 10);
    nextSweep = System.nanoTime() + Math.min(pause, LONGEST_PAUSE.toNanos());
  }

  /** Waits until the tree has changed from that state and come to rest, or a sweep is due. */
  void await(Index index) throws InterruptedException {
    Path root = index.root();
    Path cache = AcDc.of(root).path("repomap");
    boolean hadCache = Files.exists(cache);
    changes.await(nextSweep);
    changes.awaitQuiet(QUIET, LONGEST_DELAY);
    if (changes.peek().stream()
        .anyMatch(path -> index.id(path) >= 0 && root.resolve(path).toFile().length() == 0)) {
      changes.awaitQuiet(QUIET_IN_MID_SAVE, LONGEST_DELAY);
    }
    if (hadCache && !Files.exists(cache)) {
      Thread.sleep(QUIET_AFTER_CLEANING.toMillis());
      changes.awaitQuiet(QUIET_AFTER_CLEANING, LONGEST_PAUSE);
    }
  }
}
