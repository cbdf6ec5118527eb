package repomap.watch;

import java.util.List;
import java.util.function.Predicate;

/** Puts the file system's events into {@link Changes}. The defaults are those of having none. */
interface EventSource extends AutoCloseable {
  EventSource POLLING = new EventSource() {};

  /** A walk is about to read this root-relative folder. Called from many threads. */
  default void watch(String folder) {}

  /**
   * A walk has ended: these folders are listed, and {@code entered} tells which others still
   * matter.
   */
  default void retain(List<String> listed, Predicate<String> entered) {}

  /** Whether there are events at all. */
  default boolean isAlive() {
    return false;
  }

  /** Whether every new, removed or renamed entry is certain to bring an event. */
  default boolean isComplete() {
    return false;
  }

  /** Waits for the events of all that has happened so far. False if they cannot be vouched for. */
  default boolean flush() {
    return false;
  }

  @Override
  default void close() {}
}
