package repomap.symdb;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import repomap.symdb.preprocessor.LexedFile.Branch;

/** The lines of a file that conditionals skip, and for whom. */
final class SkippedQuery {
  private SkippedQuery() {}

  /** A branch is left out where it is skipped only because the one around it is. */
  static List<String> run(FileView view) {
    StoredFile file = view.stored();
    List<String> lines = new ArrayList<>();
    Deque<Branch> around = new ArrayDeque<>();
    for (Branch branch : file.source().branches()) {
      while (!around.isEmpty() && around.element().end() <= branch.start()) {
        around.pop();
      }
      Tally reached = around.isEmpty() ? file.readings() : file.taken(around.element());
      Tally taken = file.taken(branch);
      if (branch.start() < branch.end() && taken.total() < reached.total()) {
        String whom =
            taken.total() == 0
                ? "every unit"
                : "some units: " + view.units(file.readings().minus(taken), true);
        lines.add(
            view.path()
                + ":"
                + branch.firstLine()
                + "-"
                + branch.lastLine()
                + ": skipped in "
                + whom);
      }
      around.push(branch);
    }
    return lines;
  }
}
