package repomap.editor;

import repomap.graph.Entity;
import repomap.model.Local;

/** What a query is about: what the name at a cursor, or a typed name, means. */
public sealed interface Subject {
  /** A symbol with all its places. It may have no row in the map, as an outside import has none. */
  record Declared(Entity entity) implements Subject {}

  /**
   * A local variable or parameter.
   *
   * @param summary one line that says what it is
   */
  record Variable(int file, Local local, String summary) implements Subject {}

  /** A file as a whole. */
  record Module(int file) implements Subject {}
}
