package repomap.cli.cpp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import repomap.ccindex.CcIndexJson;
import repomap.ccindex.IndexJob;
import repomap.cli.Action;
import repomap.cli.Context;

/** {@code repomap ccindex}. */
@Command(
    name = "ccindex",
    description = "Print the declarations of one C or C++ file as JSON.",
    footer = "%nExample:%n  repomap ccindex shape.h -i include,third_party -std=c++20 -json")
final class CcIndexCommand implements Action {
  @Parameters(paramLabel = "FILE", description = "The source file or header.")
  private Path given = Path.of("");

  @Option(
      names = {"-i", "--user-includes"},
      split = ",",
      paramLabel = "DIR",
      description = "Look for headers in these folders.")
  private List<String> includeFolders = new ArrayList<>();

  @Option(
      names = {"-json", "--json"},
      arity = "0..1",
      fallbackValue = "out.json",
      paramLabel = "OUT",
      description = "Write to a file. Default: out.json.")
  private @Nullable Path output;

  @Mixin private FlagOptions flagOptions = new FlagOptions();

  @Override
  public int run(Context context) {
    Path source = Parsing.existing(context, given);
    OutputFile target = output == null ? null : new OutputFile(context, output).otherThan(source);
    Path here = context.console().workingDirectory();
    List<String> flags = new ArrayList<>();
    includeFolders.forEach(folder -> flags.add("-I" + here.resolve(folder.strip())));

    flags.addAll(flagOptions.flags(here));
    IndexJob.Indexed indexed =
        Parsing.runAlone(
            context,
            new IndexJob(Parsing.command(context, source, flags), given.toString()),
            given);
    indexed.errors().advice().ifPresent(context.reporter()::warn);
    String json = CcIndexJson.of(indexed.index());
    if (target == null) {
      context.out().print(json);
    } else {
      target.write(json);
    }
    return SUCCESS;
  }
}
