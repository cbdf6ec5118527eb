package repomap.clang;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Which files of a project are units and how each is parsed: by its database, or else by guess. */
public final class ProjectBuild {
  private final InferredFlags inferred;
  private final Map<String, List<CompileCommand>> listed = new HashMap<>();
  private final List<String> units = new ArrayList<>();

  /**
   * @param files the project's C and C++ files, relative to the root
   * @param includesOf what one of those files includes, without quotes or angle brackets
   */
  public ProjectBuild(
      Path root,
      List<String> files,
      @Nullable Path database,
      Function<String, List<String>> includesOf,
      Consumer<String> warnings) {
    this.inferred = new InferredFlags(root, files, includesOf);
    if (database != null) {
      for (CompileCommand command : CompilationDatabase.read(database, warnings)) {
        listed
            .computeIfAbsent(RealPaths.display(root, command.file()), file -> new ArrayList<>())
            .add(command);
      }
      files.stream().filter(listed::containsKey).forEach(units::add);
    }
    if (units.isEmpty()) {
      files.stream().filter(SourceNames::isUnit).forEach(units::add);
      if (database != null) {
        warnings.accept(database + " lists no file of " + root + ", so the flags are inferred");
      }
    }
  }

  /** The files that are compiled, relative to the root. */
  public List<String> units() {
    return units;
  }

  /** Every way that a file is compiled. It may be a header, or absolute and outside the project. */
  public List<CompileCommand> commands(String file) {
    List<CompileCommand> commands = listed.get(file);
    return commands != null ? commands : List.of(inferred.command(file));
  }
}
