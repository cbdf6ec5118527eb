package repomap.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.Map;
import repomap.store.Decoder;
import repomap.store.Encoder;

/**
 * What is remembered of a written map, so that the next can copy its unchanged blocks and still
 * have the legend that a look over every block would give.
 *
 * @param pathsByFolder how often paths of each folder are printed
 * @param extraRows how many rows need the legend's extra line
 * @param headBytes the length of the legend
 * @param blockBytes the length of each block, with the empty line before it
 */
public record MapLayout(
    Map<String, Long> pathsByFolder,
    int extraRows,
    Aliases aliases,
    int headBytes,
    int[] blockBytes) {
  public static final MapLayout EMPTY = new MapLayout(Map.of(), 0, Aliases.NONE, 0, new int[0]);

  /** The layout after some blocks went and others came. Its block lengths are to be filled in. */
  public MapLayout next(Legend gone, Legend added, int blocks) {
    Map<String, Long> folders = new HashMap<>(pathsByFolder);
    gone.addFolders(folders, -1);
    added.addFolders(folders, 1);
    int extra = extraRows - gone.extraRows() + added.extraRows();
    Head head = new Head(AliasChoice.of(folders), extra > 0);
    return new MapLayout(
        folders, extra, head.aliases(), head.text().getBytes(UTF_8).length, new int[blocks]);
  }

  public Head head() {
    return new Head(aliases, extraRows > 0);
  }

  public byte[] encode() {
    Encoder out = new Encoder().number(pathsByFolder.size());
    for (Map.Entry<String, Long> folder : pathsByFolder.entrySet()) {
      out.string(folder.getKey()).wide(folder.getValue());
    }
    out.number(extraRows).strings(aliases.prefixes()).number(headBytes).number(blockBytes.length);
    for (int length : blockBytes) {
      out.number(length);
    }
    return out.toBytes();
  }

  public static MapLayout decode(byte[] bytes) {
    Decoder in = new Decoder(bytes);
    Map<String, Long> folders = new HashMap<>();
    for (int left = in.count(); left > 0; left--) {
      folders.put(in.string(), in.wide());
    }
    MapLayout layout =
        new MapLayout(
            folders, in.number(), new Aliases(in.strings()), in.number(), new int[in.count()]);
    for (int block = 0; block < layout.blockBytes.length; block++) {
      layout.blockBytes[block] = in.number();
    }
    return layout;
  }
}
