package repomap.cli;

import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import repomap.render.FileTree;
import repomap.source.Listing;

/** {@code repomap tree}. */
@Command(name = "tree", description = "Print the flat file tree, without parsing anything.")
final class TreeCommand implements Action {
  @Option(names = "--line-counts", description = "Add each text file's number of lines.")
  private boolean lineCounts;

  @Override
  public int run(Context context) {
    Consumer<String> warnings = context.reporter()::warn;
    Listing listing = context.indexer().list(context.reporter());
    context
        .out()
        .print(
            lineCounts
                ? FileTree.withLineCounts(context.root(), listing, warnings)
                : FileTree.text(listing));
    return SUCCESS;
  }
}
