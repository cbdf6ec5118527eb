package repomap.tiers;

import repomap.index.SettingsFile;
import repomap.model.InputException;

/**
 * How a provider's prompt cache works. Costs are multiples of the price of uncached input.
 *
 * @param minTokens the shortest prefix that it caches
 * @param breakpoints how many places in one request may be marked
 */
public record CacheModel(int minTokens, int breakpoints, double readCost, double writeCost) {
  public static final CacheModel DEFAULT = new CacheModel(1024, 4, 0.1, 1.25);

  public CacheModel {
    if (minTokens <= 0 || breakpoints <= 0) {
      throw new InputException("the cache's minimum of tokens and breakpoints must be positive");
    }
    if (!(readCost > 0 && writeCost > readCost && Double.isFinite(writeCost))) {
      throw new InputException("the cache's read cost must be positive and below its write cost");
    }
  }

  /** The figures of the {@code [cache]} table. */
  public static CacheModel of(SettingsFile settings) {
    return new CacheModel(
        settings.number("cache.min_tokens", DEFAULT.minTokens),
        settings.number("cache.breakpoints", DEFAULT.breakpoints),
        settings.decimal("cache.read_cost", DEFAULT.readCost),
        settings.decimal("cache.write_cost", DEFAULT.writeCost));
  }

  /** What a byte costs more when it has to be written than when it is read. */
  double missCost() {
    return writeCost - readCost;
  }
}
