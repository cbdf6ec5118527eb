package repomap.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import repomap.model.NotFoundException;
import repomap.render.Aliases;
import repomap.render.BlockPrinter;

/** {@code repomap block}. */
@Command(name = "block", description = "Print the blocks of these files, without aliases.")
final class BlockCommand implements Action {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "A file, from here or from the root.")
  private List<String> files = new ArrayList<>();

  @Mixin private DetailOptions detailOptions = new DetailOptions();

  @Override
  public int run(Context context) {
    BlockPrinter printer =
        new BlockPrinter(detailOptions.detail(context.settingsFile()), Aliases.NONE);
    List<String> blocks = new ArrayList<>();
    for (String file : files) {
      try {
        blocks.add(printer.print(context.index().block(context.mappedFile(file))));
      } catch (NotFoundException e) {
        context.reporter().warn(String.valueOf(e.getMessage()));
      }
    }
    context.out().print(String.join("\n", blocks));
    return blocks.size() == files.size() ? SUCCESS : NEGATIVE;
  }
}
