package repomap.resolve;

import java.util.List;

/** What a name means, as an {@link Explorer} tells it to an editor. */
public sealed interface Found {
  /** A symbol of a mapped file, listed or not. */
  record Definition(int file, int symbol) implements Found {}

  /** A module of the repository. A namespace package has no files. */
  record Module(List<String> files) implements Found {}

  /** A global namespace, with the first symbol that opens it. */
  record Namespace(Definition opening) implements Found {}

  /** Something that is imported from outside the repository. */
  record Outside() implements Found {}
}
