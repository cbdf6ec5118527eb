package repomap.tokens;

import java.util.List;
import repomap.render.Passage;

/**
 * Counts a map in parts. Both encodings start a new token after the last of a run of line feeds, so
 * the counts of its lines, each with the empty lines that follow it, add up to that of the whole.
 */
public interface TokenCounter {
  int count(String text);

  /** With the empty line that parts it from the next. */
  default int count(Passage passage) {
    return count(passage.text() + "\n");
  }

  /** As {@link Passage#join} writes them. */
  default int count(List<Passage> passages) {
    int tokens = 0;
    for (int i = 0; i < passages.size(); i++) {
      tokens += i + 1 < passages.size() ? count(passages.get(i)) : count(passages.get(i).text());
    }
    return tokens;
  }

  /** Whether the passages, joined, have this many tokens. Counts no more of them than it must. */
  default boolean reaches(List<Passage> passages, long tokens) {
    long sum = 0;
    for (int i = 0; i < passages.size() && sum < tokens; i++) {
      sum += count(passages.get(i));
    }
    return sum >= tokens;
  }
}
