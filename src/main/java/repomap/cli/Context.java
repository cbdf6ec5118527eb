package repomap.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import repomap.index.Index;
import repomap.index.IndexSettings;
import repomap.index.Indexer;
import repomap.index.Reporter;
import repomap.index.SettingsFile;
import repomap.model.InputException;
import repomap.model.NotFoundException;
import repomap.source.Failures;
import repomap.source.Roots;
import repomap.source.SourceText;

/** What a command works with. The root, the settings and the index are found at first need. */
public final class Context {
  private final Console console;
  private final CommonOptions options;
  private final Output out;
  private final Reporter reporter;
  private final long started = System.nanoTime();
  private @Nullable Path root;
  private @Nullable SettingsFile settingsFile;
  private @Nullable Indexer indexer;
  private @Nullable Index index;

  Context(Console console, CommonOptions options) {
    this.console = console;
    this.options = options;
    this.out = new Output(console.out());
    this.reporter = new ConsoleReporter(console, options);
  }

  public Console console() {
    return console;
  }

  public Output out() {
    return out;
  }

  /** Writes lines on stderr. */
  public Reporter reporter() {
    return reporter;
  }

  CommonOptions options() {
    return options;
  }

  public Path root() {
    if (root == null) {
      root = Roots.find(options.root, console.workingDirectory());
    }
    return root;
  }

  public SettingsFile settingsFile() {
    if (settingsFile == null) {
      settingsFile = SettingsFile.read(root(), reporter);
    }
    return settingsFile;
  }

  public IndexSettings indexSettings() {
    return withFlags(settingsFile());
  }

  public boolean isQuiet() {
    return options.quiet;
  }

  /** As {@link #indexSettings}, from a root's settings file as it is now. */
  IndexSettings readIndexSettings(Path folder, Reporter warnings) {
    return withFlags(SettingsFile.read(folder, warnings));
  }

  private IndexSettings withFlags(SettingsFile file) {
    return options.applyTo(file.indexSettings(), console.workingDirectory());
  }

  public Indexer indexer() {
    if (indexer == null) {
      indexer = console.indexers().apply(root(), indexSettings());
    }
    return indexer;
  }

  /** The index, brought up to date. What it had to leave out is reported. */
  public Index index() {
    if (index == null) {
      index = indexer().refresh(reporter);
      Summary.reportLeftOut(index, options.verbose, reporter);
    }
    return index;
  }

  void summarize() {
    if (!options.quiet) {
      if (index().couldUseClang()) {
        reporter.warn(Summary.CLANG_HINT);
      }
      reporter.warn(Summary.line(index(), System.nanoTime() - started));
    }
  }

  void discardIndex() {
    indexer().discardCache();
    index = null;
  }

  /**
   * A path argument, made relative to the root. It is taken from the working folder if it names
   * something there that is inside the root, and else from the root.
   */
  public String inRoot(String argument) {
    try {
      Path fromHere = real(console.workingDirectory().resolve(argument).normalize());
      Path fromRoot = real(root().resolve(argument).normalize());
      Path chosen =
          fromHere.startsWith(root()) && Files.exists(fromHere, LinkOption.NOFOLLOW_LINKS)
              ? fromHere
              : fromRoot;
      if (!chosen.startsWith(root())) {
        throw new InputException(argument + ": outside the root, " + root());
      }
      return Roots.relative(root(), chosen);
    } catch (InvalidPathException e) {
      throw new InputException(argument + ": not a path: " + e.getReason(), e);
    }
  }

  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException absent) {
      return path;
    }
  }

  /** The id of the mapped file that an argument names; else throws {@link NotFoundException}. */
  public int mappedFile(String argument) {
    return index().mappedFile(inRoot(argument), argument);
  }

  /** The text of a file argument, in any encoding; {@code -} is standard input. */
  public String readText(String argument) {
    try {
      return SourceText.text(
          argument.equals("-")
              ? console.in().readAllBytes()
              : Files.readAllBytes(console.workingDirectory().resolve(argument)));
    } catch (IOException e) {
      throw new InputException(argument + ": " + Failures.cause(e), e);
    }
  }
}
