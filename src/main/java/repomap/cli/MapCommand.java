package repomap.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import repomap.index.Index;
import repomap.render.Detail;
import repomap.render.MapWriter;

/** The default command. */
@Command(
    name = "repomap",
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Prints a compact symbol map of a repository, and saves it as .ac-dc/symbol_map.txt.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  repomap                                  Print the map of this repository",
      "  repomap --quiet ~/src/app                Only bring its saved map up to date",
      "  repomap --exclude src/main.py            Leave out a file that is already in the prompt",
      "  repomap --chunks 3 --json                Split the map into prompt-cache tiers",
      "  repomap tree                             List the files",
      "  repomap hashes > before.txt              Save the signatures' hashes, and later",
      "  repomap hashes --diff before.txt         see which files' signatures changed"
    })
final class MapCommand implements Action {
  @Parameters(arity = "0..1", paramLabel = "DIR", description = "The same as --root.")
  private @Nullable Path folder;

  @Option(
      names = "--exclude",
      paramLabel = "PATH",
      description =
          "Leave out the block of a file, folder or glob. Its references still count. Repeatable.")
  private List<String> excluded = new ArrayList<>();

  @Mixin private DetailOptions detailOptions = new DetailOptions();

  @Override
  public int run(Context context) throws IOException {
    context.options().setFolder(folder);
    Detail detail = detailOptions.detail(context.settingsFile());
    Exclusions exclusions = new Exclusions(context, excluded);
    Index index = context.index();
    if (context.options().quiet) {
      return SUCCESS;
    }
    if (detail.isFull() && exclusions.isEmpty()) {
      index.writeMap(context.out());
    } else {
      MapWriter.write(index.blocks(exclusions.keptIn(index)), detail, context.out());
    }
    context.out().flush();
    context.summarize();
    return SUCCESS;
  }
}
