package repomap.clang;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import repomap.source.PathOrder;

/** Which files of a project are units and how each is parsed: by its database, or else by guess. */
public final class ProjectBuild {
  private final Path root;
  private final List<String> files;
  private final IncludeGraph includes;
  private final InferredFlags inferred;
  private final Map<String, List<CompileCommand>> listed = new HashMap<>();
  private final List<String> units = new ArrayList<>();
  private final Set<Path> responseFiles = new LinkedHashSet<>();
  private final boolean isGuess;

  /** {@code paths} are all of the project's files, relative to the root. */
  public ProjectBuild(
      Path root, List<String> paths, @Nullable Path database, Consumer<String> warnings) {
    this.root = root;
    this.files = paths.stream().filter(SourceNames::isSource).toList();
    this.includes = new IncludeGraph(root, files);
    this.inferred = new InferredFlags(root, files, includes);
    if (database != null) {
      for (CompileCommand command :
          CompilationDatabase.read(database, warnings, responseFiles::add)) {
        listed
            .computeIfAbsent(RealPaths.display(root, command.file()), file -> new ArrayList<>())
            .add(command);
      }
      Set<String> own = new HashSet<>(files);
      listed.keySet().stream()
          .filter(file -> own.contains(file) || includes.wrapsUnit(root.resolve(file)))
          .sorted(PathOrder.CODE_POINTS)
          .forEach(units::add);
    }
    this.isGuess = units.isEmpty();
    if (isGuess) {
      files.stream().filter(SourceNames::isUnit).forEach(units::add);
      if (database != null) {
        warnings.accept(database + " lists no file of " + root + ", so the flags are inferred");
      }
    }
  }

  /** The files that are compiled, relative to the root if they are inside it. */
  public List<String> units() {
    return units;
  }

  /**
   * Where no database says what is built: the headers that nothing includes, as in a header-only
   * library.
   */
  public List<String> outermostHeaders() {
    if (!isGuess) {
      return List.of();
    }
    Set<String> included = new HashSet<>();
    files.forEach(file -> includes.direct(file).forEach(found -> included.add(found.path())));
    return files.stream()
        .filter(file -> SourceNames.isWholeHeader(file) && !included.contains(file))
        .toList();
  }

  /** Every way that a file is compiled. It may be a header, or absolute and outside the project. */
  public List<CompileCommand> commands(String file) {
    List<CompileCommand> commands = listed.get(file);
    return commands != null ? commands : List.of(inferred.command(file));
  }

  /** The unit and the project's headers that it probably reads, for when libclang could not say. */
  public UnitInputs likelyInputs(CompileCommand command) {
    List<Path> read = new ArrayList<>(List.of(Path.of(command.file())));
    includes
        .reached(RealPaths.display(root, command.file()))
        .forEach(found -> read.add(root.resolve(found.path())));
    return UnitInputs.ofFiles(read);
  }

  /** The files from which the database's commands take further flags. */
  public Set<Path> responseFiles() {
    return responseFiles;
  }
}
