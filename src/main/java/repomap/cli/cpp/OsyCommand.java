package repomap.cli.cpp;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Unmatched;
import repomap.clang.CompileCommand;
import repomap.clang.UnitLog;
import repomap.cli.Action;
import repomap.cli.Context;
import repomap.model.InputException;
import repomap.osy.CompileJob;
import repomap.osy.FlagLayout;
import repomap.osy.InvalidOsyException;
import repomap.osy.OsyDump;
import repomap.osy.OsyMerger;
import repomap.osy.OsyReader;
import repomap.osy.OsySqlite;
import repomap.osy.OsyTables;

/** {@code repomap osy}. */
@Command(
    name = "osy",
    description =
        "Compile a C or C++ unit to a .osy syntax tree; merge, dump, check or export one.",
    footer = {
      "%nAny other flag, such as -std=c++20, goes to the compiler.",
      "%nExample:%n  repomap osy --compile a.cpp --output a.osy --include-directory include"
    })
final class OsyCommand implements Action {
  @Option(names = "--compile", paramLabel = "SOURCE", description = "Parse one unit.")
  private @Nullable Path compile;

  @Option(names = "--merge", arity = "1..*", paramLabel = "FILE", description = "Merge files.")
  private @Nullable List<Path> merge;

  @Option(names = "--dump", paramLabel = "FILE", description = "Print the tables and the tree.")
  private @Nullable Path dump;

  @Option(
      names = {"--to-sqlite", "-to-sqlite"},
      arity = "2",
      paramLabel = "FILE DATABASE",
      hideParamSyntax = true,
      description = "Export as a SQLite database.")
  private @Nullable List<Path> toSqlite;

  @Option(names = "--validate", paramLabel = "FILE", description = "Exit 1 if it has a fault.")
  private @Nullable Path validate;

  @Option(names = "--output", paramLabel = "FILE", description = "What to compile or merge into.")
  private @Nullable Path output;

  @Option(names = "--include-directory", paramLabel = "DIR", description = "Look for headers here.")
  private List<String> includeFolders = new ArrayList<>();

  @Option(names = "--define", paramLabel = "NAME[=VALUE]", description = "Define a macro.")
  private List<String> defines = new ArrayList<>();

  @Option(names = "--no-system-headers", description = "Keep only stubs of what they declare.")
  private boolean noSystemHeaders;

  @Option(
      names = "--flag-layout",
      paramLabel = "documented|packed",
      description = "How a node's flags are laid out. Default: documented.")
  private FlagLayout layout = FlagLayout.DOCUMENTED;

  @Unmatched private List<String> compilerFlags = new ArrayList<>();

  @Override
  public int run(Context context) {
    checkUsage();
    try {
      if (compile != null) {
        compile(context, compile);
      } else if (merge != null) {
        merge(context, merge);
      } else if (dump != null) {
        PrintWriter out = new PrintWriter(context.out(), false, StandardCharsets.UTF_8);
        OsyDump.print(Parsing.existing(context, dump), layout, out);
        out.flush();
      } else if (toSqlite != null) {
        Path file = Parsing.existing(context, toSqlite.get(0));
        new OutputFile(context, toSqlite.get(1))
            .otherThan(file)
            .write(target -> OsySqlite.export(file, target));
      } else if (validate != null) {
        validate(context, validate);
      }
      return SUCCESS;
    } catch (InvalidOsyException e) {
      context.reporter().warn(String.valueOf(e.getMessage()));
      return validate != null ? NEGATIVE : ERROR;
    }
  }

  private void checkUsage() {
    if (compile == null && !compilerFlags.isEmpty()) {
      throw usage("unknown argument " + compilerFlags.get(0));
    }
    if (Stream.of(compile, merge, dump, toSqlite, validate).filter(Objects::nonNull).count() != 1
        || (toSqlite != null && toSqlite.size() != 2)) {
      throw usage("give one of --compile, --merge, --dump, --to-sqlite and --validate");
    }
    if ((output != null) != (compile != null || merge != null)) {
      throw usage("--compile and --merge need --output FILE, and nothing else takes it");
    }
  }

  private static InputException usage(String problem) {
    return new InputException(problem + " (see 'repomap osy --help')");
  }

  private void compile(Context context, Path given) {
    Path source = Parsing.existing(context, given);
    OutputFile target = new OutputFile(context, Objects.requireNonNull(output)).otherThan(source);
    List<String> flags = new ArrayList<>();
    includeFolders.forEach(folder -> flags.add("-I" + folder));
    defines.forEach(macro -> flags.add("-D" + macro));
    flags.addAll(compilerFlags);
    CompileCommand command = Parsing.command(context, source, flags);
    CompileJob.Compiled compiled =
        Parsing.runAlone(context, new CompileJob(command, !noSystemHeaders, layout), given);
    target.write(file -> Files.write(file, compiled.bytes()));
    UnitLog log = context.reporter().unitLog();
    log.parsed(given.toString(), compiled.errors());
    log.flush();
  }

  private void merge(Context context, List<Path> given) {
    List<Path> inputs = given.stream().map(file -> Parsing.existing(context, file)).toList();
    new OutputFile(context, Objects.requireNonNull(output)).write(file -> merge(inputs, file));
  }

  private static void merge(List<Path> inputs, Path file) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      OsyMerger.merge(inputs, out);
    }
  }

  private static void validate(Context context, Path given) {
    try (OsyReader reader = OsyReader.open(Parsing.existing(context, given))) {
      reader.forEachNode((node, key) -> {});
      OsyTables tables = reader.tables();
      context
          .out()
          .println(
              given
                  + ": valid: "
                  + tables.files().size()
                  + " source files, "
                  + tables.tokens().size()
                  + " tokens, "
                  + tables.types().size()
                  + " types, "
                  + reader.nodeCount()
                  + " nodes");
    }
  }
}
