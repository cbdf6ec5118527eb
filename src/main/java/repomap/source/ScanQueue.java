package repomap.source;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Scans every folder of a tree, with more threads once the tree has proved large. */
final class ScanQueue implements Runnable {
  private static final int ENTRIES_BEFORE_HELP = 500;
  private static final int MAX_THREADS = 8;

  private final Deque<FolderScan> waiting = new ArrayDeque<>();
  private final WalkLog log;
  private int running;
  private long entries;
  private boolean helped;
  private @Nullable Throwable failure;

  private ScanQueue(WalkLog log) {
    this.log = log;
  }

  /** Returns when these folders and all below them are scanned. */
  static void scan(List<FolderScan> roots, WalkLog log) {
    ScanQueue queue = new ScanQueue(log);
    queue.waiting.addAll(roots);
    queue.run();
    if (queue.failure != null) {
      throw new IllegalStateException("the walk failed", queue.failure);
    }
  }

  @Override
  public void run() {
    try {
      for (FolderScan scan = take(); scan != null; scan = take()) {
        scan.run(log);
        finish(scan);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      fail(e);
    } catch (RuntimeException | Error e) {
      fail(e);
    }
  }

  private synchronized @Nullable FolderScan take() throws InterruptedException {
    while (waiting.isEmpty() && running > 0 && failure == null) {
      wait();
    }
    if (waiting.isEmpty() || failure != null) {
      return null;
    }
    running++;
    return waiting.pop();
  }

  private synchronized void finish(FolderScan scan) {
    for (FolderScan.Item item : scan.items()) {
      FolderScan subfolder = item.subfolder();
      if (subfolder != null) {
        waiting.push(subfolder);
      }
    }
    running--;
    entries += scan.items().size();
    if (!helped && entries > ENTRIES_BEFORE_HELP && waiting.size() > 1) {
      helped = true;
      for (int i = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors()); i > 1; i--) {
        Thread thread = new Thread(this, "repomap-walk");
        thread.setDaemon(true);
        thread.start();
      }
    }
    notifyAll();
  }

  private synchronized void fail(Throwable cause) {
    failure = cause;
    notifyAll();
  }
}
