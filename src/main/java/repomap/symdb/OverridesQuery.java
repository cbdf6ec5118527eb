package repomap.symdb;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import repomap.clang.RealPaths;
import repomap.sqlite.Database;

/** What implements a virtual interface: each of its methods, then all that override it. */
final class OverridesQuery {
  private record Method(String key, String className, String name, String description) {}

  private final Map<String, Method> methods = new LinkedHashMap<>();
  private final Map<String, List<String>> overriders = new HashMap<>();

  OverridesQuery(Database database, Path root) {
    database.forEach(
        "SELECT DISTINCT methodKey, baseKey, className, name, signature, isPure, fullName, line"
            + " FROM VirtualMethod JOIN chFile f ON f.id = fileID"
            + " ORDER BY fullName, line, className, signature",
        row -> {
          String key = row.getString(1);
          String description =
              RealPaths.display(root, row.getString(7))
                  + ":"
                  + row.getInt(8)
                  + ": "
                  + row.getString(3)
                  + "::"
                  + row.getString(5)
                  + (row.getBoolean(6) ? " = 0" : "");
          methods.put(key, new Method(key, row.getString(3), row.getString(4), description));
          overriders.computeIfAbsent(row.getString(2), base -> new ArrayList<>()).add(key);
        });
  }

  /** The name may leave out outer namespaces and classes, unless it starts with {@code ::}. */
  List<String> run(String name) {
    List<String> lines = new ArrayList<>();
    for (Method method : methods.values()) {
      if (names(name, method.className())
          || names(name, method.className() + "::" + method.name())) {
        lines.add(method.description());
        Set<String> below = below(method.key());
        methods.values().stream()
            .filter(other -> below.contains(other.key()))
            .forEach(other -> lines.add("  " + other.description()));
      }
    }
    return lines;
  }

  private static boolean names(String given, String qualified) {
    return given.startsWith("::")
        ? given.equals("::" + qualified)
        : ("::" + qualified).endsWith("::" + given);
  }

  private Set<String> below(String key) {
    Set<String> seen = new HashSet<>();
    Deque<String> pending = new ArrayDeque<>(List.of(key));
    while (!pending.isEmpty()) {
      overriders.getOrDefault(pending.pop(), List.of()).stream()
          .filter(seen::add)
          .forEach(pending::push);
    }
    return seen;
  }
}
