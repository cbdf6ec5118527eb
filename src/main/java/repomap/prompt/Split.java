package repomap.prompt;

import repomap.model.InputException;
import repomap.tiers.CacheModel;

/** How a map is divided into chunks. */
public sealed interface Split {
  Split NONE = new Whole();

  /** One text, of which nothing is remembered. */
  record Whole() implements Split {}

  /** As many chunks as it takes for none to have more than so many tokens. */
  record ByTokens(int tokens) implements Split {}

  /** Exactly so many chunks, the most stable first, placed as they were the last time. */
  record Tiers(int chunks, boolean frozen, CacheModel cache) implements Split {
    private static final int MOST = 1000;

    public Tiers {
      if (chunks < 1 || chunks > MOST) {
        throw new InputException("the number of chunks must be from 1 to " + MOST);
      }
    }
  }
}
