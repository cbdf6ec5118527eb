package repomap.watch;

import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import repomap.index.IndexSettings;
import repomap.index.Indexer;

/** Runs a command line inside the watcher. */
@FunctionalInterface
public interface CommandRunner {
  /**
   * Returns the exit code, or none to decline. {@code indexers} throws if the watcher has no index
   * of that root with those settings.
   */
  OptionalInt run(
      Request request, Streams streams, BiFunction<Path, IndexSettings, Indexer> indexers);
}
