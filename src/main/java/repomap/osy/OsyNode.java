package repomap.osy;

/**
 * One row of the nodes table, whose key is its position. Source files count from 1; nodes, types
 * and tokens from 0. The four positions are unsigned.
 */
public record OsyNode(
    int compilingFile,
    int parent,
    int referenced,
    int kind,
    int flags,
    int type,
    int token,
    int line,
    int column,
    int startOffset,
    int endOffset,
    int sourceFile) {
  /** A key that points at nothing. */
  public static final int ABSENT = -1;

  static final int BYTES = 80;
}
