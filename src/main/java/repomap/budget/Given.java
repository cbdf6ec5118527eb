package repomap.budget;

import java.util.Map;

/**
 * Blocks that the prompt has already, because earlier chunks hold them.
 *
 * @param replaceable whether a larger block takes the place of one, or has to be added after it
 */
public record Given(Map<String, Extent> extents, boolean replaceable) {
  public static final Given NONE = new Given(Map.of(), true);
}
