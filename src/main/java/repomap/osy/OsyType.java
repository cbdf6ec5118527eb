package repomap.osy;

import java.util.List;

/** One row of the types table, whose key is its position. Its children come before it. */
public record OsyType(long hash, List<Integer> children, int token, int kind, boolean isConst) {
  /** Without children. */
  static final int BYTES = 37;
}
