package repomap.graph.rank;

import java.util.List;

/**
 * What the reader of a map is about to do.
 *
 * @param query free text, such as a question or a bug report; may be empty
 * @param focus files or folders being worked on, relative to the root
 */
public record Task(String query, List<String> focus) {
  public static final Task NONE = new Task("", List.of());

  public Task {
    focus = List.copyOf(focus);
  }

  public boolean isEmpty() {
    return query.isBlank() && focus.isEmpty();
  }
}
