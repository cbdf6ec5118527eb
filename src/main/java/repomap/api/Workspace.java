package repomap.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import repomap.index.Indexer;
import repomap.index.Reporter;
import repomap.index.SettingsFile;
import repomap.source.Roots;

/**
 * One repository, kept indexed. It shares its cache and settings with the command line, and may be
 * used from many threads.
 */
public final class Workspace {
  private final Indexer indexer;

  private Workspace(Indexer indexer) {
    this.indexer = indexer;
  }

  /**
   * Opens a folder and reads its {@code .ac-dc/repomap.toml}; nothing is indexed yet.
   *
   * @throws RepomapException if it is no folder, or its settings are malformed
   */
  public static Workspace open(Path root) {
    return RepomapException.translating(
        () -> {
          Path real = Roots.find(root, Path.of("").toAbsolutePath());
          return new Workspace(
              new Indexer(real, SettingsFile.read(real, Reporter.SILENT).indexSettings()));
        });
  }

  /** Catches up with the files as they are now, and saves {@code .ac-dc/symbol_map.txt}. */
  public Snapshot refresh() {
    List<String> warnings = Collections.synchronizedList(new ArrayList<>());
    return RepomapException.translating(
        () -> new Snapshot(indexer, indexer.refresh(warnings::add), warnings));
  }
}
