package repomap.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import repomap.render.Block;
import repomap.render.BlockCodec;
import repomap.render.BlockPrinter;
import repomap.render.Detail;
import repomap.render.Legend;
import repomap.render.MapLayout;
import repomap.store.Entry;
import repomap.store.Section;

/** Writes the complete map of a state, copying what it can from that of the state before. */
final class MapPatch {
  private final Index index;
  private final MapLayout old;
  private final MapLayout layout;

  /** For each block, its place in the old map; -1 if it has to be printed. */
  private final int[] origins;

  private final List<Block> printed;

  /** {@code before} are the mapped entries whose blocks {@code old} describes. */
  MapPatch(Entry[] before, MapLayout old, Index index) {
    this.index = index;
    this.old = old;
    origins = new int[index.size()];
    Arrays.fill(origins, -1);
    Legend gone = new Legend(Detail.FULL);
    for (int place = 0; place < before.length; place++) {
      int id = index.id(before[place].path());
      if (id >= 0 && index.entry(id).blob(Section.BLOCK) == before[place].blob(Section.BLOCK)) {
        origins[id] = place;
      } else {
        gone.add(BlockCodec.decode(before[place].read(Section.BLOCK)));
      }
    }
    List<Block> changed = withoutOrigin();
    Legend added = new Legend(Detail.FULL);
    for (Block block : changed) {
      added.add(block);
    }
    layout = old.next(gone, added, origins.length);
    if (before.length > 0 && !layout.aliases().prefixes().equals(old.aliases().prefixes())) {
      Arrays.fill(origins, -1);
      changed = withoutOrigin();
    }
    printed = changed;
  }

  private List<Block> withoutOrigin() {
    List<Integer> ids = new ArrayList<>();
    for (int id = 0; id < origins.length; id++) {
      if (origins[id] < 0) {
        ids.add(id);
      }
    }
    return index.blocks(ids);
  }

  /** Complete once the map is written. */
  MapLayout layout() {
    return layout;
  }

  void write(InputStream oldMap, OutputStream out) throws IOException {
    out.write(layout.head().text().getBytes(UTF_8));
    BlockPrinter printer = new BlockPrinter(Detail.FULL, layout.aliases());
    Iterator<Block> blocks = printed.iterator();
    byte[] buffer = new byte[1 << 16];
    long skipped = old.headBytes();
    int place = 0;
    for (int id = 0; id < origins.length; ) {
      if (origins[id] < 0) {
        byte[] text = printer.print(blocks.next()).getBytes(UTF_8);
        out.write('\n');
        out.write(text);
        layout.blockBytes()[id++] = text.length + 1;
        continue;
      }
      while (place < origins[id]) {
        skipped += old.blockBytes()[place++];
      }
      long length = 0;
      for (; id < origins.length && origins[id] == place; id++) {
        layout.blockBytes()[id] = old.blockBytes()[place++];
        length += layout.blockBytes()[id];
      }
      oldMap.skipNBytes(skipped);
      skipped = 0;
      copy(oldMap, length, buffer, out);
    }
  }

  private static void copy(InputStream in, long length, byte[] buffer, OutputStream out)
      throws IOException {
    for (long left = length; left > 0; ) {
      int count = in.read(buffer, 0, (int) Math.min(left, buffer.length));
      if (count < 0) {
        throw new IOException(MapFile.NAME + " was cut short while it was read");
      }
      out.write(buffer, 0, count);
      left -= count;
    }
  }
}
