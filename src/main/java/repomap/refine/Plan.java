package repomap.refine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import repomap.clang.CompileCommand;
import repomap.clang.Freshness;
import repomap.clang.ProjectBuild;
import repomap.clang.SafeFlags;
import repomap.clang.SourceNames;
import repomap.clang.UnitInputs;
import repomap.clang.WorkerLimits;
import repomap.source.Listing;
import repomap.store.Encoder;

/**
 * The units that the map wants, and how each is parsed.
 *
 * @param commands by the unit's name, in path order
 * @param inputs the compilation database and its response files
 */
record Plan(ProjectBuild build, Map<String, CompileCommand> commands, UnitInputs inputs) {
  /** The map shows no warning, and Clang takes some that other compilers let pass for errors. */
  private static final String QUIET = "-Wno-everything";

  /** Throws an {@link repomap.model.InputException} if the database cannot be read. */
  static Plan of(
      Path root,
      Listing listing,
      @Nullable Path database,
      List<String> givenFlags,
      Consumer<String> warnings) {
    UnitInputs before = UnitInputs.ofFiles(Stream.ofNullable(database).toList());
    ProjectBuild build =
        new ProjectBuild(
            root, listing.files().stream().map(Listing.Entry::path).toList(), database, warnings);
    List<String> flags = new ArrayList<>(SafeFlags.of(givenFlags, root, warnings));
    flags.add(QUIET);
    Map<String, CompileCommand> commands = new LinkedHashMap<>();
    for (String file :
        Stream.concat(build.units().stream(), build.outermostHeaders().stream()).toList()) {
      int count = 0;
      for (CompileCommand command : build.commands(file)) {
        commands.put(++count == 1 ? file : file + "#" + count, command.with(flags));
      }
    }
    return new Plan(
        build, commands, before.and(UnitInputs.ofFiles(List.copyOf(build.responseFiles()))));
  }

  /**
   * A hash of what a plan depends on beside its {@link #inputs}, which is found without making one.
   */
  static long key(
      Listing listing, @Nullable Path database, List<String> givenFlags, WorkerLimits limits) {
    Encoder key =
        new Encoder()
            .string(String.valueOf(database))
            .strings(givenFlags)
            .number(limits.seconds())
            .number(limits.megabytes());
    for (Listing.Entry file : listing.files()) {
      if (SourceNames.isSource(file.path())) {
        key.string(file.path()).wide(Freshness.brief(file.stamp()));
      }
    }
    return Freshness.checksum(key.toBytes());
  }
}
