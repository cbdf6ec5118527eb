package repomap.watch;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import repomap.index.Build;
import repomap.index.Index;
import repomap.index.IndexSettings;
import repomap.index.Reporter;
import repomap.model.InputException;
import repomap.store.DamagedCacheException;
import repomap.watch.LiveFiles.Care;

/** Keeps one root's index and saved map current, and lends the index to commands. */
public final class Watcher implements AutoCloseable {

  private final Path root;
  private final Function<Reporter, IndexSettings> settings;
  private final CommandRunner runner;
  private final NewWarnings warnings;
  private final Changes changes = new Changes();

  private final GarbagePolicy garbage = new GarbagePolicy();
  private final Door door;
  private volatile boolean stopped;

  /**
   * Claims the root, or throws {@link InputException} if it has a watcher.
   *
   * @param settings reads the settings as they are now
   */
  public Watcher(
      Path root,
      Function<Reporter, IndexSettings> settings,
      CommandRunner runner,
      Reporter reporter) {
    this.root = root;
    this.settings = settings;
    this.runner = runner;
    this.warnings = new NewWarnings(reporter);
    this.door = new Door(root, warnings);
  }

  /** Makes {@link #run} return. For any thread. */
  public void stop() {
    stopped = true;
    changes.wake();
  }

  /** Gives up the root and removes the socket. For any thread, even while {@link #run} is busy. */
  @Override
  public void close() {
    door.close();
  }

  /**
   * Tells {@code updates} of the first state and then of each that differs, until it is stopped.
   */
  public void run(boolean polling, Consumer<Update> updates) throws InterruptedException {
    long started = System.nanoTime();
    try (EventSource events =
        polling
            ? EventSource.POLLING
            : EventSources.open(root, door.folder(), changes, warnings::warn)) {
      LiveIndex live =
          new LiveIndex(root, settings, new LiveFiles(root, changes, events), warnings);
      door.open(
          channel -> {
            new Connection(channel, runner, live::lend).serve();
            changes.wake(); // The command may have taken events that are yet to be reported.
          });
      Index index = live.refresh(Care.EVENTS);
      WarmUp.run(index);
      updates.accept(new Update(index, List.of(), System.nanoTime() - started));
      Pace pace = new Pace(changes, events);
      for (pace.await(index); !stopped; pace.await(index)) {
        if (!Files.isDirectory(root)) {
          throw new InputException(root + ": the folder is gone");
        }
        started = System.nanoTime();
        boolean sweep = pace.isSweepDue();
        Index next = sweep ? live.refresh(Care.SWEEP) : live.follow(index);
        long nanos = System.nanoTime() - started;
        boolean idle = next.entries() == index.entries();
        index = idle || tell(updates, index, next, nanos, live) ? next : index;
        if (!idle) {
          garbage.noteUpdate();
        }
        if (sweep) {
          checkOwnCode();
          door.mend();
          garbage.collectIfDue();
          warnings.startRound();
          pace.planSweep(idle ? nanos : 0);
        }
      }
    }
  }

  /** False if the cache proved damaged. The next sweep then rebuilds it. */
  private static boolean tell(
      Consumer<Update> updates, Index before, Index after, long nanos, LiveIndex live) {
    try {
      updates.accept(new Update(after, Update.between(before, after), nanos));
      return true;
    } catch (DamagedCacheException e) {
      live.discardCache();
      return false;
    }
  }

  /** After an upgrade it would answer no command, and spoil the cache for each. */
  private static void checkOwnCode() {
    File code = Build.code();
    if (code != null && !code.isDirectory() && !Build.isThis(code)) {
      throw new InputException(
          "this copy of repomap was replaced or removed; start the watcher again");
    }
  }
}
