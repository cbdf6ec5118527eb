package repomap.serve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import repomap.index.Index;
import repomap.index.IndexSettings;
import repomap.index.Indexer;
import repomap.index.Reporter;
import repomap.model.InputException;
import repomap.render.Quoting;
import repomap.source.Roots;
import repomap.watch.NewWarnings;

/** One root for a process that stays running: every answer follows the disk and the settings. */
public final class ServedRoot {
  private final Path root;
  private final Function<Reporter, IndexSettings> settings;
  private final BiConsumer<Index, Reporter> leftOut;
  private final NewWarnings reporter;
  private @Nullable Indexer indexer;

  /**
   * {@code root} is a real path; {@code settings} reads them as they are now; {@code leftOut}
   * reports the files that an index lacks.
   */
  public ServedRoot(
      Path root,
      Function<Reporter, IndexSettings> settings,
      BiConsumer<Index, Reporter> leftOut,
      Reporter reporter) {

    this.root = root;
    this.settings = settings;
    this.leftOut = leftOut;
    this.reporter = new NewWarnings(reporter);
  }

  public Path root() {
    return root;
  }

  public Reporter reporter() {
    return reporter;
  }

  /** Answers from an index that holds every write that has finished. */
  public <T> T query(Function<Index, T> question) {
    reporter.startRound();
    IndexSettings now = settings.apply(reporter);
    if (indexer == null || !indexer.settings().equals(now)) {
      indexer = new Indexer(root, now);
    }
    return indexer.query(
        reporter,
        index -> {
          leftOut.accept(index, reporter);
          return question.apply(index);
        });
  }

  /**
   * Makes a path, absolute or from the root, relative to the root. It need not exist.
   *
   * @throws InputException if it leads outside the root, by itself or through a link
   */
  public String inRoot(String path) {
    try {
      Path real = real(root.resolve(path));
      if (!real.startsWith(root)) {
        throw new InputException(Quoting.pathInList(path) + ": outside the root, " + root);
      }
      return Roots.relative(root, real);
    } catch (InvalidPathException e) {
      throw new InputException(Quoting.pathInList(path) + ": not a path: " + e.getReason(), e);
    }
  }

  /** Follows links as far as the path exists. */
  private static Path real(Path path) {
    Path real = path.getRoot();
    for (Path name : path) {
      real = Objects.requireNonNull(real).resolve(name).normalize();
      try {
        real = Files.isSymbolicLink(real) ? real.toRealPath() : real;
      } catch (IOException e) {
        throw new InputException(real + ": a link that leads nowhere", e);
      }
    }
    return Objects.requireNonNull(real);
  }
}
