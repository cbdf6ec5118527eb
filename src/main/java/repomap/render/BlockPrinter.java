package repomap.render;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import repomap.graph.Site;

/** Writes blocks at one level of detail, under one set of aliases. Not thread-safe. */
public final class BlockPrinter {
  private final Detail detail;
  private final Aliases aliases;
  private final Map<String, String> printedPaths = new HashMap<>();

  public BlockPrinter(Detail detail, Aliases aliases) {
    this.detail = detail;
    this.aliases = aliases;
  }

  /** The block's lines, each ending in a line feed. */
  public String print(Block block) {
    StringBuilder out = new StringBuilder(64 + 64 * block.rows().size());
    out.append(path(block.path())).append(':');
    if (block.referrers() > 0 && detail.refs() != Detail.Refs.NONE) {
      out.append(" ←").append(block.referrers());
    }
    for (int i = 0; i < block.packages().size(); i++) {
      out.append(i == 0 ? "\ni " : ",").append(Quoting.packageName(block.packages().get(i)));
    }
    for (int i = 0; i < block.importedFiles().size(); i++) {
      out.append(i == 0 ? "\ni→ " : ",").append(path(block.importedFiles().get(i)));
    }
    if (!block.testSummary().isEmpty()) {
      out.append("\n# ").append(block.testSummary());
    }
    Row above = null;
    for (Row row : block.rows()) {
      print(row, above, out.append('\n'));
      above = row;
    }
    return out.append('\n').toString();
  }

  /** One row's line, as it reads with no row above it. */
  public String print(Row row) {
    StringBuilder out = new StringBuilder();
    print(row, null, out);
    return out.append('\n').toString();
  }

  private void print(Row row, @Nullable Row above, StringBuilder out) {
    for (int i = 0; i < row.depth(); i++) {
      out.append("  ");
    }
    out.append(row.prefix()).append(' ').append(row.text());
    for (int i = 0; detail.lines() && i < row.lines().size(); i++) {
      out.append(i == 0 ? ':' : ',').append((int) row.lines().get(i));
    }
    for (int i = 0; i < row.calls().size(); i++) {
      out.append(i == 0 ? " →" : ",").append(row.calls().get(i));
    }
    more(row.callCount() - row.calls().size(), out);
    if (row.siteCount() == 0 || detail.refs() == Detail.Refs.NONE) {
      return;
    }
    if (detail.refs() == Detail.Refs.COUNT || row.sites().isEmpty()) {
      out.append(" ←").append(row.siteCount());
    } else if (isDitto(row, above, detail)) {
      out.append(" ←″");
    } else {
      for (int i = 0; i < row.sites().size(); i++) {
        out.append(i == 0 ? " ←" : ",").append(path(row.sites().get(i).path()));
        if (detail.lines()) {
          out.append(':').append(row.sites().get(i).line());
        }
      }
      more(row.siteCount() - row.sites().size(), out);
    }
  }

  private static void more(int count, StringBuilder out) {
    if (count > 0) {
      out.append(",+").append(count);
    }
  }

  /** Whether a row's list of sites would read the same as that of the row above. */
  static boolean isDitto(Row row, @Nullable Row above, Detail detail) {
    if (above == null
        || above.siteCount() != row.siteCount()
        || above.sites().size() != row.sites().size()) {
      return false;
    }
    for (int i = 0; i < row.sites().size(); i++) {
      Site site = row.sites().get(i);
      Site other = above.sites().get(i);
      if (!site.path().equals(other.path()) || (detail.lines() && site.line() != other.line())) {
        return false;
      }
    }
    return true;
  }

  private String path(String path) {
    String printed = printedPaths.get(path);
    if (printed == null) {
      printed = aliases.apply(path);
      printedPaths.put(path, printed);
    }
    return printed;
  }
}
