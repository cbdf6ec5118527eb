package repomap.store;

/** The cache does not hold what it should. Whoever catches this rebuilds it. */
public final class DamagedCacheException extends RuntimeException {
  public DamagedCacheException(String message) {
    super(message);
  }
}
