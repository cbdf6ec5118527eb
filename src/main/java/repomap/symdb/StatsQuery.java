package repomap.symdb;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import repomap.clang.RealPaths;
import repomap.sqlite.Database;
import repomap.symdb.UnitReport.Counts;

/** Counts for each file, as tab-separated rows. A header has the highest that any unit saw. */
final class StatsQuery {
  private record Row(String file, Counts counts) {}

  private StatsQuery() {}

  static List<String> run(Database database, Path root) {
    List<Row> rows =
        database.query(
            "SELECT fullName, max(functions), max(variables), max(branches), max(macros)"
                + " FROM UnitFile JOIN chFile f ON f.id = fileID GROUP BY fullName ORDER BY fullName",
            row ->
                new Row(
                    RealPaths.display(root, row.getString(1)),
                    new Counts(row.getInt(2), row.getInt(3), row.getInt(4), row.getInt(5))));
    rows.add(new Row("total", rows.stream().map(Row::counts).reduce(Counts.NONE, Counts::plus)));
    List<String> lines = new ArrayList<>(List.of("functions\tvariables\tbranches\tmacros\tfile"));
    for (Row row : rows) {
      Counts counts = row.counts();
      lines.add(
          counts.functions()
              + "\t"
              + counts.variables()
              + "\t"
              + counts.branches()
              + "\t"
              + counts.macros()
              + "\t"
              + row.file());
    }
    return lines;
  }
}
