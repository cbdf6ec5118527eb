package repomap.languages.python;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import repomap.languages.Expr;

/** What names and paths hold because a test passed or failed. Only the latest few are kept. */
record Narrowings(List<Map.Entry<String, Expr>> entries) {
  static final Narrowings NONE = new Narrowings(List.of());
  private static final int MOST = 8;

  static Narrowings of(@Nullable String key, Expr value) {
    return key == null ? NONE : new Narrowings(List.of(Map.entry(key, value)));
  }

  /** Both hold. */
  Narrowings and(Narrowings later) {
    if (entries.isEmpty() || later.entries.isEmpty()) {
      return entries.isEmpty() ? later : this;
    }
    List<Map.Entry<String, Expr>> both = new ArrayList<>(entries);
    both.addAll(later.entries);
    return new Narrowings(both.subList(Math.max(0, both.size() - MOST), both.size()));
  }

  /** One of the two holds. */
  Narrowings or(Narrowings other) {
    Narrowings shared = NONE;
    for (Map.Entry<String, Expr> mine : entries) {
      for (Map.Entry<String, Expr> theirs : other.entries) {
        if (mine.getKey().equals(theirs.getKey())) {
          Expr either = Expr.union(List.of(mine.getValue(), theirs.getValue()));
          shared = shared.and(of(mine.getKey(), either));
        }
      }
    }
    return shared;
  }

  void apply(Flow flow) {
    for (Map.Entry<String, Expr> entry : entries) {
      flow.narrow(entry.getKey(), entry.getValue());
    }
  }
}
