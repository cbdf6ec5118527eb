package repomap.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import repomap.index.Index;
import repomap.prompt.MapRequest;
import repomap.prompt.Prompts;
import repomap.prompt.Split;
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
      "  repomap --max-tokens 8000 --query TEXT   Print the best map for a task that fits a budget",
      "  repomap --chunks 3 --frozen --json       Split the map into prompt-cache tiers",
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

  /** Null for the everyday run, which is not parsed by picocli and should load none of this. */
  @Mixin private @Nullable PromptOptions promptOptions;

  @Override
  public int run(Context context) throws IOException {
    context.options().setFolder(folder);
    if (promptOptions == null && !context.settingsFile().hasTable("map")) {
      Index index = context.index();
      if (!context.options().quiet) {
        index.writeMap(context.out());
      }
    } else {
      answer(context, promptOptions == null ? new PromptOptions() : promptOptions);
    }
    context.out().flush();
    context.summarize();
    return SUCCESS;
  }

  private void answer(Context context, PromptOptions options) throws IOException {
    MapRequest request = options.request(context, detailOptions);
    Exclusions exclusions = new Exclusions(context, excluded);
    if (context.options().quiet && !options.writesFiles()) {
      context.index();
      return;
    }
    if (request.hasBudget()) {
      request.encoding().preload();
    }
    Index index = context.index();
    Predicate<String> isExcluded = exclusions.in(index);
    if (request.hasBudget() || request.split() != Split.NONE) {
      options.deliver(
          Prompts.of(index, request.withExcluded(isExcluded), context.reporter()), context);
    } else if (request.detail().isFull() && exclusions.isEmpty()) {
      index.writeMap(context.out());
    } else {
      // Streamed, since the complete map of a large repository is best not held as one text.
      List<Integer> kept =
          IntStream.range(0, index.size())
              .filter(id -> !isExcluded.test(index.path(id)))
              .boxed()
              .toList();
      MapWriter.write(index.blocks(kept), request.detail(), context.out());
    }
  }
}
