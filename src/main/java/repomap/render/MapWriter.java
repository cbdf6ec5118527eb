package repomap.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes a whole map: the legend, then each block after an empty line. */
public final class MapWriter {
  private MapWriter() {}

  /** Goes through the blocks twice, and keeps none, so the list may load each as it is asked. */
  public static void write(List<Block> blocks, Detail detail, OutputStream out) throws IOException {
    Head head = Head.of(blocks, detail);
    out.write(head.text().getBytes(UTF_8));
    BlockPrinter printer = new BlockPrinter(detail, head.aliases());
    for (Block block : blocks) {
      out.write('\n');
      out.write(printer.print(block).getBytes(UTF_8));
    }
  }
}
