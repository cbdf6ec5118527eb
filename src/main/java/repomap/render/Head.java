package repomap.render;

import java.util.List;

/**
 * What a legend says, for a map that keeps one legend while its blocks change.
 *
 * @param extraPrefixes whether it explains {@code t} and {@code d}
 */
public record Head(Aliases aliases, boolean extraPrefixes) {
  public static final Head PLAIN = new Head(Aliases.NONE, false);

  /** The head that {@link MapWriter} would give these blocks. */
  public static Head of(List<Block> blocks, Detail detail) {
    Legend legend = new Legend(detail);
    blocks.forEach(legend::add);
    return legend.head();
  }

  public String text() {
    return Legend.BASIC + (extraPrefixes ? Legend.EXTRA_PREFIXES : "") + aliases.legendLine();
  }

  /** Whether it explains the prefix of every row. */
  public boolean explains(Block block) {
    return extraPrefixes || block.rows().stream().noneMatch(Legend::hasExtraPrefix);
  }

  public Head withAliases(List<String> prefixes) {
    return new Head(new Aliases(prefixes), extraPrefixes);
  }
}
