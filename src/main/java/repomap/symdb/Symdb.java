package repomap.symdb;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import repomap.clang.RealPaths;
import repomap.clang.SourceNames;
import repomap.clang.UnitLog;
import repomap.clang.WorkerPool;
import repomap.model.InputException;
import repomap.sqlite.Database;

/**
 * The symbol database during one command. Each query first builds what it lacks, and all of a
 * command is one transaction, so that two at once take turns.
 */
public final class Symdb {
  private final Database database;
  private final SymdbOptions options;
  private final Consumer<String> warnings;
  private final Updater updater;

  /** What a build did: how many units there are, how many it parsed, and how many gave nothing. */
  public record Built(long units, int parsed, long failed) {}

  private Symdb(
      Database database, SymdbOptions options, Consumer<String> warnings, Updater updater) {
    this.database = database;
    this.options = options;
    this.warnings = warnings;
    this.updater = updater;
  }

  /** Runs the command. If the database under {@code .ac-dc/} proves damaged, it is made anew. */
  public static <T> T run(SymdbOptions options, UnitLog log, Function<Symdb, T> command) {
    Consumer<String> warnings = log::warn;
    for (boolean afresh = false; ; afresh = true) {
      try (WorkerPool workers = new WorkerPool(options.limits());
          Database database =
              options.database() == null
                  ? SymdbFile.openDefault(options.root(), afresh, warnings)
                  : SymdbFile.open(options.database(), options.root())) {
        Updater updater = new Updater(database, options.root(), workers, log);
        database.execute("BEGIN IMMEDIATE");
        T result = command.apply(new Symdb(database, options, warnings, updater));
        database.execute("COMMIT");
        return result;
      } catch (InputException e) {
        if (afresh || options.database() != null || !Database.isDamage(e)) {
          throw e;
        }
        warnings.accept("the symbol database is damaged, and is being built again");
      }
    }
  }

  /** Builds the given files as units, or the whole project if there are none. */
  public Built build(List<Path> given) {
    List<Path> files = given.stream().map(Symdb::realFile).toList();
    Planner.remember(database, options, files);
    Planner planner = planner();
    updater.update(planner, files.isEmpty() ? planner.units() : files, true);
    return new Built(
        database.number("SELECT count(*) FROM iFile"),
        updater.parsed(),
        database.number("SELECT count(*) FROM iFile WHERE hasError = ?", UnitWriter.FAILED));
  }

  /** One of the user's files, with every unit that reads it up to date. */
  public FileView file(Path given) {
    Path file = realFile(given);
    long id = require(file, false);
    StoredFile stored = StoredFile.load(database, id).orElseThrow(() -> notStored(given, id));
    return new FileView(database, options.root(), file, stored);
  }

  /** The headers that a file includes, or in reverse the files that include it. */
  public List<String> includes(Path given, boolean reverse) {
    return new IncludesQuery(database, options.root())
        .run(require(realFile(given), reverse), reverse);
  }

  /**
   * What overrides the virtual methods of {@code CLASS} or {@code CLASS::METHOD}; empty if unknown.
   */
  public List<String> overrides(String name) {
    requireProject();
    return new OverridesQuery(database, options.root()).run(name);
  }

  /** A table of counts, one row a file. */
  public List<String> stats() {
    requireProject();
    return StatsQuery.run(database, options.root());
  }

  private Planner planner() {
    return new Planner(database, options, warnings);
  }

  private void requireProject() {
    Planner planner = planner();
    updater.update(planner, planner.units(), false);
  }

  /**
   * A source file needs only its own unit. A header needs all, and is one itself if none reads it.
   */
  private long require(Path file, boolean wholeProject) {
    Planner planner = planner();
    boolean isUnit = SourceNames.isUnit(file.toString());
    if (wholeProject || !isUnit) {
      updater.update(planner, planner.units(), false);
    }
    String included =
        "SELECT hID FROM FileDependence JOIN chFile f ON f.id = hID WHERE fullName = ?";
    if (isUnit || database.number(included, file.toString()) == 0) {
      updater.update(planner, List.of(file), false);
    }
    return database.number("SELECT id FROM chFile WHERE fullName = ?", file.toString());
  }

  private InputException notStored(Path given, long id) {
    boolean isSystem = database.number("SELECT sysHeader FROM chFile WHERE id = ?", id) != 0;
    return new InputException(
        given
            + (isSystem
                ? ": a system header, whose tokens are not stored"
                : ": could not be parsed"));
  }

  private static Path realFile(Path given) {
    if (!Files.isRegularFile(given)) {
      throw new InputException(given + (Files.exists(given) ? ": not a file" : ": no such file"));
    }
    return RealPaths.of(given);
  }
}
