package repomap.budget;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import repomap.render.Block;
import repomap.render.Row;

/**
 * The part of one block that is shown so far. A row in brief is its signature and a count of its
 * users; a row in detail has its calls and the places of its uses too.
 */
final class Excerpt {
  final Block block;
  private final int[] parents;
  private final BitSet shown = new BitSet();
  private final BitSet detailed = new BitSet();
  private int imports;
  private boolean whole;

  /** Nothing but the header. */
  Excerpt(Block block) {
    this.block = block;
    parents = new int[block.rows().size()];
    for (int row = 0; row < parents.length; row++) {
      int parent = row - 1;
      while (parent >= 0 && row(parent).depth() >= row(row).depth()) {
        parent = parents[parent];
      }
      parents[row] = parent;
    }
  }

  Excerpt(Block block, Extent extent) {
    this(block);
    whole = extent.whole();
    int[] keys = Extent.keys(block.rows(), parents);
    for (int row = 0; row < keys.length; row++) {
      if (extent.rows().contains(keys[row])) {
        missingFor(row).forEach(shown::set);
      }
    }
  }

  Row row(int row) {
    return block.rows().get(row);
  }

  boolean isWhole() {
    return whole;
  }

  /** The rows nested in it, at any depth. */
  IntStream members(int row) {
    return IntStream.range(row + 1, parents.length)
        .takeWhile(member -> row(member).depth() > row(row).depth());
  }

  boolean isShown(int row) {
    return shown.get(row);
  }

  /** Whether the row reads as it does in the whole block. */
  boolean isDetailed(int row) {
    return detailed.get(row)
        || (isShown(row) && row(row).callCount() == 0 && row(row).siteCount() == 0);
  }

  /** The row and those around it, as far as they are not shown yet. */
  List<Integer> missingFor(int row) {
    List<Integer> missing = new ArrayList<>();
    for (int at = row; at >= 0 && !shown.get(at); at = parents[at]) {
      missing.add(at);
    }
    return missing;
  }

  void show(int row, boolean inDetail) {
    missingFor(row).forEach(shown::set);
    if (inDetail) {
      detailed.set(row);
    }
  }

  boolean hasMoreImports() {
    return imports < block.packages().size() + block.importedFiles().size();
  }

  void showImport() {
    imports++;
  }

  void showWhole() {
    whole = true;
  }

  Row brief(int index) {
    Row row = row(index);
    return new Row(
        row.depth(),
        row.prefix(),
        row.text(),
        row.symbol(),
        row.lines(),
        List.of(),
        0,
        List.of(),
        row.siteCount());
  }

  Block toBlock() {
    return toBlock(0);
  }

  /** A part has, where a test has its summary, a line that says what is missing. */
  Block toBlock(int moreImports) {
    if (whole) {
      return block;
    }
    List<Row> rows =
        shown.stream().mapToObj(row -> detailed.get(row) ? row(row) : brief(row)).toList();
    int omitted = block.rows().size() - rows.size();
    String note = omitted == 0 ? "details" : omitted + (omitted == 1 ? " symbol" : " symbols");
    int files = Math.min(imports + moreImports, block.importedFiles().size());
    return new Block(
        block.path(),
        block.referrers(),
        block.packages().subList(0, imports + moreImports - files),
        block.importedFiles().subList(0, files),
        (block.testSummary().isEmpty() ? "" : block.testSummary() + ", ") + note + " omitted",
        rows);
  }

  Extent extent() {
    int[] keys = Extent.keys(block.rows(), parents);
    return new Extent(
        whole,
        shown.stream().mapToObj(row -> keys[row]).collect(Collectors.toCollection(TreeSet::new)));
  }
}
