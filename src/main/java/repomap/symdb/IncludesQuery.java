package repomap.symdb;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import repomap.clang.RealPaths;
import repomap.sqlite.Database;

/** Header dependence. Each unit is followed apart, so no chain mixes two configurations. */
final class IncludesQuery {
  private final Database database;
  private final Path root;
  private final Set<Long> direct = new HashSet<>();
  private final Set<Long> reached = new HashSet<>();

  IncludesQuery(Database database, Path root) {
    this.database = database;
    this.root = root;
  }

  /** Rows of {@code direct} or {@code transitive}, {@code system} or {@code user}, and a path. */
  List<String> run(long file, boolean reverse) {
    String units =
        "SELECT id FROM iFile WHERE mainFileID = ?1 UNION SELECT iFileID FROM FileDependence WHERE hID = ?1";
    for (long unit : database.query(units, row -> row.getLong(1), file)) {
      follow(file, edges(unit, reverse));
    }
    Set<String> user = new TreeSet<>();
    Set<String> system = new TreeSet<>();
    database.forEach(
        "SELECT id, fullName, sysHeader FROM chFile",
        row -> {
          long id = row.getLong(1);
          if (direct.contains(id) || (reached.contains(id) && id != file)) {
            (row.getBoolean(3) ? system : user)
                .add(
                    (direct.contains(id) ? "direct" : "transitive")
                        + (row.getBoolean(3) ? "\tsystem\t" : "\tuser\t")
                        + RealPaths.display(root, row.getString(2)));
          }
        });
    List<String> rows = new ArrayList<>(user);
    rows.addAll(system);
    rows.sort((a, b) -> Boolean.compare(b.startsWith("direct"), a.startsWith("direct")));
    return rows;
  }

  private Map<Long, List<Long>> edges(long unit, boolean reverse) {
    Map<Long, List<Long>> edges = new HashMap<>();
    database.forEach(
        "SELECT fileID, hID FROM Include WHERE iFileID = ?",
        row ->
            edges
                .computeIfAbsent(row.getLong(reverse ? 2 : 1), from -> new ArrayList<>())
                .add(row.getLong(reverse ? 1 : 2)),
        unit);
    return edges;
  }

  private void follow(long file, Map<Long, List<Long>> edges) {
    direct.addAll(edges.getOrDefault(file, List.of()));
    Set<Long> seen = new HashSet<>(Set.of(file));
    Deque<Long> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty()) {
      edges.getOrDefault(pending.pop(), List.of()).stream()
          .filter(seen::add)
          .forEach(pending::push);
    }
    reached.addAll(seen);
  }
}
