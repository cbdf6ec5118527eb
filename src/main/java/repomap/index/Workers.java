package repomap.index;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import repomap.model.Limits;

/** Runs a task for each of many files on every core, with stacks that suit the nesting limit. */
public final class Workers {
  private static final long BASE_STACK_BYTES = 16L << 20;
  private static final long STACK_BYTES_PER_LEVEL = 4 << 10;
  private static final long MAX_STACK_BYTES = 1L << 30;

  private final long stackBytes;
  private final Reporter reporter;

  public Workers(Limits limits, Reporter reporter) {
    this.stackBytes =
        Math.min(MAX_STACK_BYTES, BASE_STACK_BYTES + STACK_BYTES_PER_LEVEL * limits.maxNesting());
    this.reporter = reporter;
  }

  /** Returns when all are done, and throws what the first to fail threw. */
  public void forEach(String stage, int count, IntConsumer task) {
    AtomicInteger next = new AtomicInteger();
    AtomicInteger done = new AtomicInteger();
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    Runnable work =
        () -> {
          try {
            for (int item; failure.get() == null && (item = next.getAndIncrement()) < count; ) {
              task.accept(item);
              reporter.progress(stage, done.incrementAndGet(), count);
            }
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
          }
        };
    Thread[] threads = new Thread[Math.min(count, Runtime.getRuntime().availableProcessors())];
    for (int i = 0; i < threads.length; i++) {
      threads[i] = new Thread(null, work, "repomap " + stage, stackBytes);
      threads[i].setDaemon(true);
      threads[i].start();
    }
    join(threads);
    if (failure.get() instanceof RuntimeException e) {
      throw e;
    }
    if (failure.get() instanceof Error e) {
      throw e;
    }
  }

  /** The tasks write to the cache under our lock, so an interrupt must wait for them. */
  private static void join(Thread[] threads) {
    boolean interrupted = false;
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
