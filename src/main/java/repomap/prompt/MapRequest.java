package repomap.prompt;

import java.util.function.Predicate;
import repomap.graph.rank.Task;
import repomap.render.Detail;
import repomap.tokens.Encoding;

/**
 * The options that shape one answer, as against those that shape the index.
 *
 * @param maxTokens the budget, or {@link #UNLIMITED}
 * @param task decides what a budget keeps
 * @param excluded the paths whose full text the prompt has already
 * @param divided whether the chunks will be sent as one text, so that the lines between them count
 */
public record MapRequest(
    Detail detail,
    Encoding encoding,
    int maxTokens,
    Task task,
    Predicate<String> excluded,
    Split split,
    boolean divided) {
  public static final int UNLIMITED = Integer.MAX_VALUE;

  /** The complete map. */
  public static final MapRequest DEFAULT =
      new MapRequest(
          Detail.FULL, Encoding.O200K_BASE, UNLIMITED, Task.NONE, path -> false, Split.NONE, true);

  public MapRequest withDetail(Detail other) {
    return new MapRequest(other, encoding, maxTokens, task, excluded, split, divided);
  }

  public MapRequest withEncoding(Encoding other) {
    return new MapRequest(detail, other, maxTokens, task, excluded, split, divided);
  }

  public MapRequest withMaxTokens(int other) {
    return new MapRequest(detail, encoding, other, task, excluded, split, divided);
  }

  public MapRequest withTask(Task other) {
    return new MapRequest(detail, encoding, maxTokens, other, excluded, split, divided);
  }

  public MapRequest withExcluded(Predicate<String> other) {
    return new MapRequest(detail, encoding, maxTokens, task, other, split, divided);
  }

  public MapRequest withSplit(Split other) {
    return new MapRequest(detail, encoding, maxTokens, task, excluded, other, divided);
  }

  /** For chunks that are sent each by itself. */
  public MapRequest undivided() {
    return new MapRequest(detail, encoding, maxTokens, task, excluded, split, false);
  }

  public boolean hasBudget() {
    return maxTokens != UNLIMITED;
  }
}
