package repomap.index;

import repomap.graph.rank.Ranking;
import repomap.graph.rank.Task;
import repomap.render.Row;

/** Ranks the files of an index, giving the ranking what only the index has. */
public final class Rankings {
  private Rankings() {}

  public static Ranking of(Index index, Task task) {
    return new Ranking(index, file -> referrers(index, file), task);
  }

  private static int[] referrers(Index index, int file) {
    int[] counts = new int[index.facts(file).symbols().size()];
    for (Row row : index.block(file).rows()) {
      counts[row.symbol()] = row.siteCount();
    }
    return counts;
  }
}
