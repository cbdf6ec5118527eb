package repomap.mcp;

import java.util.ArrayList;
import java.util.List;
import repomap.model.NotFoundException;
import repomap.model.Texts;
import repomap.render.Aliases;
import repomap.render.BlockPrinter;
import repomap.render.Detail;

/** The blocks of named files. */
final class BlocksTool implements Tool {
  private static final Input PATHS =
      Input.texts("paths", "Source files, from the root.").required();

  @Override
  public String name() {
    return "file_blocks";
  }

  @Override
  public String description() {
    return """
        The full map entry of each named file: its imports, and every symbol with its signature, \
        line, callees (→) and the other files that use it (←). Far smaller than the file; use it \
        to decide which lines to read. c=class m=method f=function v=variable p=property i=import.""";
  }

  @Override
  public List<Input> inputs() {
    return List.of(PATHS, Page.MAX_TOKENS, Page.OFFSET);
  }

  @Override
  public String answer(Call call) {
    BlockPrinter printer = new BlockPrinter(Detail.FULL, Aliases.NONE);
    List<String> missing = new ArrayList<>();
    List<String> blocks = new ArrayList<>();
    for (String path : call.paths(PATHS)) {
      try {
        blocks.add(printer.print(call.index().block(call.file(path))));
      } catch (NotFoundException e) {
        missing.add("# " + Texts.oneLine(String.valueOf(e.getMessage())) + "\n");
      }
    }
    if (blocks.isEmpty()) {
      throw new NotFoundException(
          missing.isEmpty() ? "paths: name at least one file" : String.join("", missing));
    }
    return Page.of(call, (String.join("", missing) + String.join("\n", blocks)).lines().toList());
  }
}
