package repomap.watch;

/**
 * Collects garbage now and then. With a large heap limit Java would wait for hours, and until then
 * each cache file that was replaced stays open and keeps its space on the disk.
 */
final class GarbagePolicy {
  private static final int UPDATES_BETWEEN = 50;

  /** The time between two collections is at least this many times what one took. */
  private static final int PAUSE_FACTOR = 200;

  private int updates;
  private long notBefore = System.nanoTime();

  void noteUpdate() {
    updates++;
  }

  void collectIfDue() {
    long started = System.nanoTime();
    if (updates >= UPDATES_BETWEEN && started - notBefore >= 0) {
      System.gc();
      updates = 0;
      notBefore = started + (System.nanoTime() - started) * PAUSE_FACTOR;
    }
  }
}
