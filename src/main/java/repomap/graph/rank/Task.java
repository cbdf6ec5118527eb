package repomap.graph.rank;

import java.util.List;
import repomap.model.InputException;

/**
 * What the reader of a map is about to do.
 *
 * @param query free text, such as a question or a bug report; may be empty
 * @param focus files or folders being worked on, relative to the root
 */
public record Task(String query, List<String> focus) {
  public static final Task NONE = new Task("", List.of());

  private static final int MAX_QUERY_LENGTH = 1_000_000;

  public Task {
    if (query.length() > MAX_QUERY_LENGTH) {
      throw new InputException(
          "the query has "
              + query.length()
              + " characters, above the limit of "
              + MAX_QUERY_LENGTH);
    }
    focus = List.copyOf(focus);
  }

  public boolean isEmpty() {
    return query.isBlank() && focus.isEmpty();
  }
}
