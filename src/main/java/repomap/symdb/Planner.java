package repomap.symdb;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import repomap.clang.CompileCommand;
import repomap.clang.DatabaseSearch;
import repomap.clang.ProjectBuild;
import repomap.clang.RealPaths;
import repomap.clang.SafeFlags;
import repomap.clang.UnitInputs;
import repomap.sqlite.Database;

/** Says how each file is to be parsed, and remembers what {@code symdb build} was told. */
final class Planner {
  private static final String EVERY_FILE = "";

  private final Database database;
  private final SymdbOptions options;
  private final Consumer<String> warnings;
  private final ProjectBuild build;

  Planner(Database database, SymdbOptions options, Consumer<String> warnings) {
    this.database = database;
    this.options = options;
    this.warnings = warnings;
    build = new ProjectBuild(options.root(), options.files(), compileCommands(), warnings);
  }

  /** Makes the options those of later queries: for the given files, or for all if none is given. */
  static void remember(Database database, SymdbOptions options, List<Path> files) {
    Path commands = options.compileCommands();
    if (files.isEmpty() || commands != null) {
      database.update(
          "UPDATE ProjectOverview SET compileCommands = ?",
          commands == null ? null : commands.toString());
    }
    if (files.isEmpty()) {
      database.update("DELETE FROM GivenFlag");
    }
    for (String name : files.isEmpty() ? List.of(EVERY_FILE) : names(files)) {
      database.update("DELETE FROM GivenFlag WHERE fullName = ?", name);
      for (String flag : options.flags()) {
        database.update("INSERT INTO GivenFlag VALUES (?, ?)", name, flag);
      }
    }
  }

  private static List<String> names(List<Path> files) {
    return files.stream().map(Path::toString).toList();
  }

  /** The real paths of the project's units, which in a header-only library are headers. */
  List<Path> units() {
    List<String> units = build.units().isEmpty() ? build.outermostHeaders() : build.units();
    return units.stream().map(options.root()::resolve).toList();
  }

  List<CompileCommand> commands(List<Path> files) {
    List<CompileCommand> commands = new ArrayList<>();
    for (Path file : files) {
      List<String> flags = options.flags().isEmpty() ? remembered(file) : options.flags();
      for (CompileCommand own :
          build.commands(RealPaths.display(options.root(), file.toString()))) {
        commands.add(own.with(options.commonFlags()).with(flags));
      }
    }
    return commands;
  }

  /** The database may have come with the repository, so its flags are not trusted either. */
  private List<String> remembered(Path file) {
    String select = "SELECT flag FROM GivenFlag WHERE fullName = ? ORDER BY rowid";
    List<String> own = database.query(select, row -> row.getString(1), file.toString());
    List<String> flags =
        own.isEmpty() ? database.query(select, row -> row.getString(1), EVERY_FILE) : own;
    return SafeFlags.of(flags, options.root(), warnings);
  }

  private @Nullable Path compileCommands() {
    if (options.compileCommands() != null) {
      return options.compileCommands();
    }
    return database
        .query(
            "SELECT compileCommands FROM ProjectOverview WHERE compileCommands LIKE '%.json'",
            row -> Path.of(row.getString(1)))
        .stream()
        .filter(Files::isRegularFile)
        .findFirst()
        .orElseGet(() -> DatabaseSearch.find(options.root()));
  }

  /** What a unit that could not be parsed waits for a change in. */
  UnitInputs likelyInputs(CompileCommand command) {
    return build.likelyInputs(command);
  }
}
