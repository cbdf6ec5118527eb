package repomap.model;

/**
 * What one file may cost before it is left out of the map.
 *
 * @param maxFileBytes its size on disk
 * @param maxNesting the depth of its syntax tree, which bounds every recursion over that tree
 * @param parseMillis the time that one parse may take
 */
public record Limits(long maxFileBytes, int maxNesting, long parseMillis) {
  public static final Limits DEFAULT = new Limits(10L << 20, 10_000, 30_000);
}
