package repomap.render;

import java.util.HashMap;
import java.util.Map;
import java.util.function.ToIntFunction;
import repomap.graph.Site;

/**
 * Looks over the blocks of a map to write its head: which prefixes occur, and which aliases pay.
 */
public final class Legend {
  public static final String BASIC =
      """
      # c=class m=method f=function af=async func am=async method v=var p=property i=import i→=local
      # :N=line(s) ->T=returns ?=optional ←N=refs →=calls +N=more ″=ditto Nc/Nm=test summary
      """;
  public static final String EXTRA_PREFIXES = "# t=type alias d=macro\n";

  private final Detail detail;
  private final Map<String, int[]> pathCounts = new HashMap<>();
  private int extraRows;

  public Legend(Detail detail) {
    this.detail = detail;
  }

  /** Counts every path that printing this block prints. */
  public void add(Block block) {
    count(block.path());
    for (String path : block.importedFiles()) {
      count(path);
    }
    Row above = null;
    for (Row row : block.rows()) {
      extraRows += hasExtraPrefix(row) ? 1 : 0;
      if (detail.refs() == Detail.Refs.SITES && !BlockPrinter.isDitto(row, above, detail)) {
        for (Site site : row.sites()) {
          count(site.path());
        }
      }
      above = row;
    }
  }

  private void count(String path) {
    int[] count = pathCounts.get(path);
    if (count == null) {
      pathCounts.put(path, new int[] {1});
    } else {
      count[0]++;
    }
  }

  static boolean hasExtraPrefix(Row row) {
    return row.prefix().equals("t") || row.prefix().equals("d");
  }

  /** The sum of a measure over every time that a path is printed. */
  public long sumOverPaths(ToIntFunction<String> measure) {
    long sum = 0;
    for (Map.Entry<String, int[]> path : pathCounts.entrySet()) {
      sum += (long) path.getValue()[0] * measure.applyAsInt(path.getKey());
    }
    return sum;
  }

  /** The legend for the blocks seen so far. */
  public Head head() {
    Map<String, Long> folders = new HashMap<>();
    addFolders(folders, 1);
    return new Head(AliasChoice.of(folders), extraRows > 0);
  }

  int extraRows() {
    return extraRows;
  }

  /** Adds to each folder's count, or with a negative sign takes from it, its printed paths. */
  void addFolders(Map<String, Long> folders, int sign) {
    for (Map.Entry<String, int[]> path : pathCounts.entrySet()) {
      if (Quoting.isPlainPath(path.getKey())) {
        String folder = path.getKey().substring(0, path.getKey().lastIndexOf('/') + 1);
        long count = folders.getOrDefault(folder, 0L) + (long) sign * path.getValue()[0];
        if (count == 0) {
          folders.remove(folder);
        } else {
          folders.put(folder, count);
        }
      }
    }
  }
}
