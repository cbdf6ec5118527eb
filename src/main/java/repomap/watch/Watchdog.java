package repomap.watch;

import java.io.IOException;
import java.nio.channels.Channel;

/** Closes a channel whose other end stays silent, which ends whatever is blocked on it. */
final class Watchdog implements Runnable, AutoCloseable {
  /** Time is counted in short sleeps, so that a process that was itself stopped blames nobody. */
  private static final long TICK_MILLIS = 100;

  private final Channel channel;
  private final long limitMillis;
  private long silentMillis;
  private boolean paused;
  private boolean closed;
  private boolean fired;

  /** Starts counting at once. */
  Watchdog(Channel channel, long limitMillis) {
    this.channel = channel;
    this.limitMillis = limitMillis;
    Daemons.start("watchdog", this);
  }

  synchronized void restart() {
    silentMillis = 0;
    paused = false;
  }

  synchronized void pause() {
    paused = true;
  }

  synchronized boolean hasFired() {
    return fired;
  }

  @Override
  public synchronized void run() {
    try {
      while (!closed && !fired) {
        wait(TICK_MILLIS);
        silentMillis += paused ? 0 : TICK_MILLIS;
        fired = !closed && silentMillis >= limitMillis;
      }
      if (fired) {
        channel.close();
      }
    } catch (InterruptedException | IOException e) {
      // Nothing more can be done for the reader.
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    notifyAll();
  }
}
