package repomap.clang;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.Optional;
import org.bytedeco.javacpp.Pointer;
import repomap.model.InputException;

/**
 * The worker process: loads libclang, says whether that worked, then answers one job after another
 * until its input ends. It stops itself when it outgrows its memory or outlives its parent.
 */
final class WorkerMain {
  static final int EXIT_OUT_OF_MEMORY = 3;
  static final String READY = "";

  /** Clang recurses on the depth of an expression. Only the pages that it touches cost memory. */
  private static final long STACK_BYTES = 256L << 20;

  private static final long WATCH_MILLIS = 25;

  private WorkerMain() {}

  /** Takes the memory limit in megabytes. */
  public static void main(String[] args) {
    long limit = Long.parseLong(args[0]) << 20;
    new Thread(null, () -> serve(limit), "libclang", STACK_BYTES).start();
  }

  private static void serve(long limit) {
    try (OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out))) {
      Libclang libclang;
      try {
        libclang = Libclang.load();
      } catch (IOException | LinkageError | RuntimeException e) {
        Messages.write(out, Libclang.whyNot(e));
        return;
      }
      Thread watchdog = new Thread(() -> watch(limit), "watchdog");
      watchdog.setDaemon(true);
      watchdog.start();
      Messages.write(out, READY);
      while (true) {
        Messages.write(out, answer(libclang, (ClangJob<?>) Messages.read(System.in)));
      }
    } catch (IOException parentHasGone) {
      Runtime.getRuntime().halt(0);
    }
  }

  private static <R extends Serializable> Outcome<R> answer(Libclang libclang, ClangJob<R> job) {
    try (TranslationUnit unit = libclang.parse(job.command())) {
      return new Outcome.Done<>(job.run(unit));
    } catch (InputException e) {
      return new Outcome.Failed<>(String.valueOf(e.getMessage()));
    } catch (StackOverflowError e) {
      return new Outcome.Failed<>("nested too deeply");
    } catch (RuntimeException e) {
      return new Outcome.Failed<>("reading libclang's result failed: " + e);
    }
  }

  private static void watch(long limit) {
    Optional<ProcessHandle> parent = ProcessHandle.current().parent();
    try {
      while (parent.map(ProcessHandle::isAlive).orElse(true)) {
        if (Pointer.physicalBytes() > limit) {
          Runtime.getRuntime().halt(EXIT_OUT_OF_MEMORY);
        }
        Thread.sleep(WATCH_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    Runtime.getRuntime().halt(0);
  }
}
