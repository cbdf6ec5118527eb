package repomap.watch;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import repomap.index.Index;
import repomap.index.IndexSettings;
import repomap.index.Indexer;
import repomap.index.Reporter;
import repomap.model.InputException;
import repomap.watch.LiveFiles.Care;

/** The watcher's warm indexer, which is replaced when the settings change. Thread-safe. */
final class LiveIndex {
  private final Path root;
  private final Function<Reporter, IndexSettings> settings;
  private final LiveFiles files;
  private final Reporter reporter;
  private Indexer indexer;

  LiveIndex(
      Path root, Function<Reporter, IndexSettings> settings, LiveFiles files, Reporter reporter) {
    this.root = root;
    this.settings = settings;
    this.files = files;
    this.reporter = reporter;
    this.indexer = newIndexer(root, settings.apply(reporter), files);
  }

  private static Indexer newIndexer(Path root, IndexSettings settings, LiveFiles files) {
    Indexer made = new Indexer(root, settings);
    made.listWith(warnings -> files.list(Care.EXACT, settings.ignoreRules(), warnings));
    return made;
  }

  /** The indexer for a command, if it is of that root and has those settings. */
  Optional<Indexer> lend(Path asked, IndexSettings wanted) {
    Indexer current = indexer(false);
    current = current.settings().equals(wanted) ? current : indexer(true);
    return asked.equals(root) && current.settings().equals(wanted)
        ? Optional.of(current)
        : Optional.empty();
  }

  Index refresh(Care care) {
    Indexer current = indexer(care == Care.SWEEP);
    return current.refresh(
        () -> files.list(care, current.settings().ignoreRules(), reporter::warn), reporter);
  }

  /** The state after the events so far: {@code known} itself if they concern no listed file. */
  Index follow(Index known) {
    List<String> rules = indexer(false).settings().ignoreRules();
    return files.list(Care.EVENTS, rules, reporter::warn) == known.listing()
        ? known
        : refresh(Care.EVENTS);
  }

  void discardCache() {
    indexer(false).discardCache();
  }

  private synchronized Indexer indexer(boolean rereadSettings) {
    try {
      IndexSettings now = rereadSettings ? settings.apply(reporter) : indexer.settings();
      indexer = now.equals(indexer.settings()) ? indexer : newIndexer(root, now, files);
    } catch (InputException e) {
      reporter.warn(e.getMessage() + "; the earlier settings stay in force");
    }
    return indexer;
  }
}
