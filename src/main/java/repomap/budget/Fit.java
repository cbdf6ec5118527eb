package repomap.budget;

import java.util.List;
import java.util.Map;
import repomap.render.Block;

/**
 * What a budget shows.
 *
 * @param blocks whole or in part, best first
 * @param extents how much of each it is, by path
 * @param overview the lines on the files without a block; empty if there are none
 */
public record Fit(List<Block> blocks, Map<String, Extent> extents, String overview) {
  public static final Fit NOTHING = new Fit(List.of(), Map.of(), "");
}
