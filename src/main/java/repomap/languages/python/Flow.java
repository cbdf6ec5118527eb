package repomap.languages.python;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import repomap.languages.Expr;
import repomap.syntax.Node;

/**
 * What each name, and each path such as {@code self.item}, holds at the point that the walk has
 * reached. A branch is walked, rewound, and then joined with the other branches.
 */
final class Flow {
  /**
   * One thing known.
   *
   * @param narrowed whether a test says so, and not an assignment
   * @param root for a path, what its first name held then; rebinding that name ends the fact
   */
  record Fact(Expr value, boolean narrowed, @Nullable Fact root) {}

  private record Change(String key, @Nullable Fact before) {}

  private final Map<String, Fact> known = new HashMap<>();
  private final List<Change> changes = new ArrayList<>();
  private final Set<String> pathEnds = new HashSet<>();

  /** What a name or path holds, or {@code otherwise} if this body has not said or it is None. */
  Expr valueOf(String key, Expr otherwise) {
    Fact fact = known.get(key);
    boolean holds = fact != null && fact.value() != Expr.NOTHING && fact.root() == rootOf(key);
    return fact != null && holds ? fact.value() : otherwise;
  }

  /** Whether any path ends in this member, which saves making the key of most paths. */
  boolean tracks(String member) {
    return pathEnds.contains(member);
  }

  void assign(String key, Expr value) {
    put(key, new Fact(value, false, rootOf(key)));
  }

  void narrow(String key, Expr value) {
    put(key, new Fact(value, true, rootOf(key)));
  }

  /** Leaves a name to the scopes, as when a definition or an import binds it. */
  void forget(String name) {
    if (known.containsKey(name)) {
      assign(name, Expr.NOTHING);
    }
  }

  int mark() {
    return changes.size();
  }

  /** Undoes everything since a mark, and returns what had become known. */
  Map<String, Fact> rewind(int mark) {
    if (changes.size() == mark) {
      return Map.of();
    }
    Map<String, Fact> outcome = new HashMap<>();
    while (changes.size() > mark) {
      Change change = changes.remove(changes.size() - 1);
      Fact before = change.before();
      Fact last = before == null ? known.remove(change.key()) : known.put(change.key(), before);
      if (last != null) {
        outcome.putIfAbsent(change.key(), last);
      }
    }
    return outcome;
  }

  /** Undoes the narrowings since a mark and keeps the assignments. */
  void widen(int mark) {
    for (Map.Entry<String, Fact> entry : rewind(mark).entrySet()) {
      if (!entry.getValue().narrowed()) {
        put(entry.getKey(), entry.getValue());
      }
    }
  }

  /** Goes on after exactly one of these branches has run. */
  void join(List<Map<String, Fact>> outcomes) {
    Map<String, List<Fact>> byKey = new HashMap<>();
    for (Map<String, Fact> outcome : outcomes) {
      for (Map.Entry<String, Fact> entry : outcome.entrySet()) {
        byKey.computeIfAbsent(entry.getKey(), key -> new ArrayList<>()).add(entry.getValue());
      }
    }
    for (Map.Entry<String, List<Fact>> entry : byKey.entrySet()) {
      join(entry.getKey(), entry.getValue(), entry.getValue().size() == outcomes.size());
    }
  }

  private void join(String key, List<Fact> facts, boolean inEveryBranch) {
    List<Expr> values = new ArrayList<>();
    boolean narrowed = true;
    for (Fact fact : facts) {
      narrowed &= fact.narrowed();
      if (inEveryBranch || !fact.narrowed()) {
        values.add(fact.value());
      }
    }
    if (values.isEmpty()) {
      return;
    }
    Fact before = known.get(key);
    if (!inEveryBranch && before != null) {
      values.add(0, before.value());
    } else if (!inEveryBranch && key.indexOf('.') >= 0) {
      return;
    }
    values.removeIf(value -> value == Expr.NOTHING);
    Expr value = values.isEmpty() ? Expr.NOTHING : Expr.union(values);
    put(key, new Fact(value, narrowed, facts.get(0).root()));
  }

  private @Nullable Fact rootOf(String key) {
    int dot = key.indexOf('.');
    return dot < 0 ? null : known.get(key.substring(0, dot));
  }

  private void put(String key, Fact fact) {
    changes.add(new Change(key, known.put(key, fact)));
    int dot = key.lastIndexOf('.');
    if (dot >= 0) {
      pathEnds.add(key.substring(dot + 1));
    }
  }

  /** The key of a name or a short dotted path; null for any other expression. */
  static @Nullable String keyOf(Node node) {
    if (node.is("named_expression")) {
      return node.field("name").text();
    }
    if (node.is("parenthesized_expression")) {
      return keyOf(node.child(0));
    }
    Node root = node;
    for (int steps = 0; steps < 4 && root.is("attribute"); steps++) {
      root = root.first();
    }
    return root.is("identifier") ? node.text() : null;
  }
}
