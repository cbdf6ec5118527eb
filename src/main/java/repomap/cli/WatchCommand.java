package repomap.cli;

import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import repomap.watch.Watcher;

/** {@code repomap watch}. */
@Command(
    name = "watch",
    description =
        "Keep .ac-dc/symbol_map.txt current, and answer other repomap commands from memory.",
    footer = "%nExample:%n  repomap watch --quiet &%n  repomap --max-tokens 4000")
final class WatchCommand implements Action {
  /**
   * How long an update in progress may delay the end. The cache and the map survive a cut at any
   * point.
   */
  private static final long ENDING_MILLIS = 1_000;

  @Parameters(arity = "0..1", paramLabel = "DIR", description = "The same as --root.")
  private @Nullable Path folder;

  @Option(
      names = "--json",
      description = "Print each update as a line of JSON, with the changed files' hashes.")
  private boolean json;

  @Option(
      names = "--poll",
      description = "Look for changes at intervals, where the file system sends no events.")
  private boolean poll;

  @Override
  public int run(Context context) {
    context.options().setFolder(folder);
    Watcher watcher =
        new Watcher(
            context.root(),
            warnings -> context.readIndexSettings(context.root(), warnings),
            (request, streams, indexers) ->
                Forwarding.answer(context.root(), request, streams, indexers),
            context.reporter());
    CountDownLatch ended = new CountDownLatch(1);
    Thread onSignal = new Thread(() -> end(watcher, ended), "repomap signal");
    Runtime.getRuntime().addShutdownHook(onSignal);
    try (watcher) {
      watcher.run(poll, new UpdatePrinter(context, json));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      ended.countDown();
      forget(onSignal);
    }
    return SUCCESS;
  }

  /** A signal is the ordinary way to end a watcher, so the exit code is that of success. */
  private static void end(Watcher watcher, CountDownLatch ended) {
    watcher.stop();
    try {
      ended.await(ENDING_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    watcher.close();
    Runtime.getRuntime().halt(SUCCESS);
  }

  private static void forget(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException alreadyRunning) {
      // It is about to end the process.
    }
  }
}
