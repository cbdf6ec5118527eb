package repomap.budget;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import repomap.render.Block;
import repomap.render.Row;

/**
 * How much of a block a budget shows, in terms that outlast edits to the file.
 *
 * @param rows if it is not whole, the {@link #keys} of the rows that are shown, in brief
 */
public record Extent(boolean whole, Set<Integer> rows) {
  /** That part of the block as it is now. */
  public Block of(Block block) {
    return whole ? block : new Excerpt(block, this).toBlock();
  }

  /** For each row, a hash of its name, of those around it, and of how many namesakes precede. */
  static int[] keys(List<Row> rows, int[] parents) {
    int[] keys = new int[rows.size()];
    Set<Integer> taken = new HashSet<>();
    for (int row = 0; row < keys.length; row++) {
      String text = rows.get(row).text();
      int open = text.indexOf('(');
      keys[row] = (open < 0 ? text : text.substring(0, open)).hashCode();
      keys[row] += parents[row] < 0 ? 0 : 1_000_003 * keys[parents[row]];
      while (!taken.add(keys[row])) {
        keys[row] += 7919 * taken.size();
      }
    }
    return keys;
  }
}
