package repomap.syntax;

import org.jspecify.annotations.Nullable;

/** One of the two ways to reach tree-sitter. A test holds their trees equal. */
interface Backend {
  /** A grammar that is ready to parse, on any number of threads. */
  interface Parser {
    Vocabulary vocabulary();

    /** The nodes of a {@link Tree}, or null when the time ran out. */
    int @Nullable [] parse(byte[] text, long millis);
  }

  Parser load(Grammar grammar);

  /** What {@code --version} says. */
  String description();
}
