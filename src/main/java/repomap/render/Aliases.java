package repomap.render;

import java.util.List;

/** The folder prefixes that the map writes as {@code @1/} to {@code @9/}. */
public final class Aliases {
  public static final Aliases NONE = new Aliases(List.of());

  public static final int MAX = 9;

  private final List<String> prefixes;

  /** Each prefix ends in a slash; the first is {@code @1/}. */
  public Aliases(List<String> prefixes) {
    this.prefixes = List.copyOf(prefixes);
  }

  public List<String> prefixes() {
    return prefixes;
  }

  /** A path as the map prints it: quoted, or under the longest alias that fits. */
  public String apply(String path) {
    if (!Quoting.isPlainPath(path)) {
      return Quoting.path(path);
    }
    int best = -1;
    for (int i = 0; i < prefixes.size(); i++) {
      if (path.startsWith(prefixes.get(i))
          && (best < 0 || prefixes.get(i).length() > prefixes.get(best).length())) {
        best = i;
      }
    }
    return best < 0 ? path : "@" + (best + 1) + "/" + path.substring(prefixes.get(best).length());
  }

  /** The legend's line for them, or nothing if there are none. */
  public String legendLine() {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < prefixes.size(); i++) {
      line.append(i == 0 ? "# @" : " @").append(i + 1).append("/=").append(prefixes.get(i));
    }
    return prefixes.isEmpty() ? "" : line.append('\n').toString();
  }
}
