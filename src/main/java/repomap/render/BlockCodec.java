package repomap.render;

import java.util.List;
import repomap.graph.Site;
import repomap.store.Decoder;
import repomap.store.Encoder;

/** A {@link Block} as bytes. */
public final class BlockCodec {
  private BlockCodec() {}

  public static byte[] encode(Block block) {
    Encoder out = new Encoder().string(block.path()).number(block.referrers());
    out.strings(block.packages()).strings(block.importedFiles()).string(block.testSummary());
    out.number(block.rows().size());
    for (Row row : block.rows()) {
      out.number(row.depth()).string(row.prefix()).string(row.text()).number(row.symbol());
      out.numbers(row.lines())
          .strings(row.calls())
          .number(row.callCount())
          .number(row.sites().size());
      for (Site site : row.sites()) {
        out.string(site.path()).number(site.line());
      }
      out.number(row.siteCount());
    }
    return out.toBytes();
  }

  public static Block decode(byte[] bytes) {
    Decoder in = new Decoder(bytes);
    return new Block(in.string(), in.number(), in.strings(), in.strings(), in.string(), rows(in));
  }

  private static List<Row> rows(Decoder in) {
    Row[] rows = new Row[in.count()];
    for (int i = 0; i < rows.length; i++) {
      rows[i] =
          new Row(
              in.number(),
              in.string(),
              in.string(),
              in.number(),
              in.numbers(),
              in.strings(),
              in.number(),
              sites(in),
              in.number());
    }
    return List.of(rows);
  }

  private static List<Site> sites(Decoder in) {
    Site[] sites = new Site[in.count()];
    for (int i = 0; i < sites.length; i++) {
      sites[i] = new Site(in.string(), in.number());
    }
    return List.of(sites);
  }
}
