package repomap.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.function.BiFunction;
import repomap.index.IndexSettings;
import repomap.index.Indexer;

/**
 * All that a command knows of the process around it, so that tests and servers can run commands in
 * their own.
 *
 * @param errIsTerminal whether progress may be drawn on {@code err}
 * @param indexers gives the indexer for a root; a long-lived host gives the one that it keeps warm
 */
public record Console(
    InputStream in,
    OutputStream out,
    PrintStream err,
    boolean errIsTerminal,
    Path workingDirectory,
    BiFunction<Path, IndexSettings, Indexer> indexers) {
  /** A console that starts from the cache on disk. */
  public Console(
      InputStream in,
      OutputStream out,
      PrintStream err,
      boolean errIsTerminal,
      Path workingDirectory) {
    this(in, out, err, errIsTerminal, workingDirectory, Indexer::new);
  }
}
