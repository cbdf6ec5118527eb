package repomap.clang;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;
import repomap.model.InputException;

/**
 * The only door to libclang: a pool of worker processes, started when first needed and replaced
 * when they die. Where libclang cannot load, running a job throws an {@link InputException} that
 * says why.
 */
public final class WorkerPool implements AutoCloseable {
  /** How many results a worker may have waiting behind a slow unit. */
  private static final int LOOKAHEAD = 8;

  private final WorkerLimits limits;
  private final Deque<Worker> idle = new ConcurrentLinkedDeque<>();
  private final Set<Worker> started = ConcurrentHashMap.newKeySet();
  private boolean closed;

  public WorkerPool(WorkerLimits limits) {
    this.limits = limits;
  }

  /** Runs one job. Safe to call from several threads. */
  public <R extends Serializable> Outcome<R> run(ClangJob<R> job) {
    Worker reused = idle.poll();
    return runOn(reused != null ? reused : start(), reused != null, job);
  }

  private <R extends Serializable> Outcome<R> runOn(
      Worker worker, boolean isReused, ClangJob<R> job) {
    Outcome<R> outcome = worker.run(job);
    if (worker.isUsable()) {
      idle.push(worker);
      return outcome;
    }
    worker.close();
    started.remove(worker);
    // What earlier units left in a worker must not count against this one.
    return isReused && !worker.hasTimedOut() ? runOn(start(), false, job) : outcome;
  }

  /** Runs the jobs in parallel, and hands over their outcomes in order on the calling thread. */
  public <R extends Serializable, J extends ClangJob<R>> void runAll(
      List<J> jobs, BiConsumer<J, Outcome<R>> receiver) {
    ExecutorService threads = Executors.newFixedThreadPool(limits.processes());
    Deque<CompletableFuture<Outcome<R>>> running = new ArrayDeque<>();
    try {
      int submitted = 0;
      for (J job : jobs) {
        while (submitted < jobs.size() && running.size() < limits.processes() * LOOKAHEAD) {
          J next = jobs.get(submitted++);
          running.add(CompletableFuture.supplyAsync(() -> run(next), threads));
        }
        receiver.accept(job, running.remove().join());
      }
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      threads.shutdownNow();
    }
  }

  /** One at a time, so that only the first unpacks the libraries. */
  private synchronized Worker start() {
    if (closed) {
      throw new IllegalStateException("the pool is closed");
    }
    Worker worker = Worker.start(limits);
    started.add(worker);
    return worker;
  }

  @Override
  public synchronized void close() {
    closed = true;
    started.forEach(Worker::close);
  }
}
