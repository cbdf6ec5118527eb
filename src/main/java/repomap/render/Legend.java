package repomap.render;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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

  private static final int ALIAS_LENGTH = "@1/".length();
  private static final int ENTRY_OVERHEAD = " @1/=".length();

  private final Detail detail;
  private final Map<String, int[]> pathCounts = new HashMap<>();
  private boolean extraPrefixes;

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
      extraPrefixes |= hasExtraPrefix(row);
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
  public long sumOverPaths(java.util.function.ToIntFunction<String> measure) {
    long sum = 0;
    for (Map.Entry<String, int[]> path : pathCounts.entrySet()) {
      sum += (long) path.getValue()[0] * measure.applyAsInt(path.getKey());
    }
    return sum;
  }

  /** The legend for the blocks seen so far. */
  public Head head() {
    return new Head(chooseAliases(), extraPrefixes);
  }

  /** Takes, in turn, the prefix that saves most; then drops any that later ones left unpaid. */
  private Aliases chooseAliases() {
    Map<String, Long> folders = new HashMap<>();
    for (Map.Entry<String, int[]> path : pathCounts.entrySet()) {
      if (Quoting.isPlainPath(path.getKey())) {
        String folder = path.getKey().substring(0, path.getKey().lastIndexOf('/') + 1);
        folders.put(folder, folders.getOrDefault(folder, 0L) + path.getValue()[0]);
      }
    }
    List<String> chosen = new ArrayList<>();
    while (chosen.size() < Aliases.MAX) {
      String best = "";
      long bestGain = 0;
      for (Map.Entry<String, Long> candidate : gains(folders, chosen).entrySet()) {
        if (candidate.getValue() > bestGain) {
          best = candidate.getKey();
          bestGain = candidate.getValue();
        }
      }
      if (best.isEmpty()) {
        break;
      }
      chosen.add(best);
      dropUnpaid(folders, chosen);
    }
    return new Aliases(chosen);
  }

  private static void dropUnpaid(Map<String, Long> folders, List<String> chosen) {
    String newest = chosen.get(chosen.size() - 1);
    for (int i = chosen.size() - 2; i >= 0; i--) {
      if (newest.startsWith(chosen.get(i)) || chosen.get(i).startsWith(newest)) {
        String prefix = chosen.remove(i);
        if (gains(folders, chosen).getOrDefault(prefix, 0L) > 0) {
          chosen.add(i, prefix);
        }
      }
    }
  }

  /** The characters that each further prefix would save, less its legend entry, by prefix. */
  private static Map<String, Long> gains(Map<String, Long> folders, List<String> chosen) {
    Map<String, Long> gains = new TreeMap<>();
    for (Map.Entry<String, Long> entry : folders.entrySet()) {
      String folder = entry.getKey();
      int covered = ALIAS_LENGTH;
      for (String prefix : chosen) {
        covered = folder.startsWith(prefix) ? Math.max(covered, prefix.length()) : covered;
      }
      for (int end = folder.indexOf('/', covered) + 1;
          end > 0;
          end = folder.indexOf('/', end) + 1) {
        String prefix = folder.substring(0, end);
        long saved = entry.getValue() * (end - covered);
        gains.put(prefix, gains.getOrDefault(prefix, (long) -ENTRY_OVERHEAD - end) + saved);
      }
    }
    return gains;
  }
}
