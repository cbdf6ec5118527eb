package repomap.tiers;

import java.util.List;
import java.util.function.Predicate;
import repomap.render.Passage;
import repomap.tokens.TokenCounter;

/** One way to keep a changing map in a fixed number of chunks. */
public sealed interface Tiering permits ExactTiering, FrozenTiering {
  /** For two chunks or more. */
  static Tiering of(int chunks, boolean frozen, CacheModel cache, TokenCounter counter) {
    return frozen
        ? new FrozenTiering(chunks, cache, counter)
        : new ExactTiering(chunks, cache, counter);
  }

  /** The placement when none is remembered. */
  Placement first(Subject subject);

  /** The placement after {@code old}, which this same tiering made. */
  Placement next(Placement old, Subject subject);

  /** Whether a placement that anyone may have written can hide no block and add no text. */
  boolean confirms(Placement copied, Subject subject);

  /** Whether earlier chunks keep their bytes. */
  default boolean isFrozen() {
    return this instanceof FrozenTiering;
  }

  /** The chunks to print, the legend first, for a prompt that has the text of some files. */
  List<List<Passage>> print(Placement placement, Predicate<String> excluded);
}
