package repomap.syntax;

import org.jspecify.annotations.Nullable;
import repomap.model.Limits;
import repomap.model.UnmappableException;
import repomap.model.UnmappableException.Reason;

/** A tree-sitter grammar. Making one costs nothing: its library loads at its first parse. */
public final class Grammar {
  private final String name;
  private volatile Backend.@Nullable Parser parser;

  /** The backend, chosen at first need. {@code REPOMAP_PARSER=plain} forces the plain one. */
  private static final class Chosen {
    static final Backend BACKEND = choose();

    private static Backend choose() {
      Backend shim = "plain".equals(System.getenv("REPOMAP_PARSER")) ? null : ShimBackend.tryLoad();
      return shim == null ? new PlainBackend() : shim;
    }
  }

  /** {@code name} is what follows {@code tree-sitter-} in its artifact, such as {@code c-sharp}. */
  public Grammar(String name) {
    this.name = name;
  }

  /** Which backend is in use. */
  public static String backend() {
    return Chosen.BACKEND.description();
  }

  /** Parses clean UTF-8 text. The tree is no deeper than the limits allow. */
  public Tree parse(byte[] text, Limits limits) throws UnmappableException {
    return parse(parser(), text, limits);
  }

  static Tree parse(Backend.Parser parser, byte[] text, Limits limits) throws UnmappableException {
    int[] nodes = parser.parse(text, limits.parseMillis());
    if (nodes == null) {
      throw new UnmappableException(
          Reason.TOO_SLOW,
          "parsing took more than " + limits.parseMillis() + " ms (--parse-timeout)");
    }
    Tree tree = new Tree(nodes, text, parser.vocabulary());
    if (tree.size() > limits.maxNesting() && tree.depth() > limits.maxNesting()) {
      throw new UnmappableException(
          Reason.TOO_DEEP, "nested more than " + limits.maxNesting() + " deep (--max-nesting)");
    }
    return tree;
  }

  private synchronized Backend.Parser parser() {
    if (parser == null) {
      parser = Chosen.BACKEND.load(this);
    }
    return parser;
  }

  String library() {
    return "tree-sitter-" + name;
  }

  String entryPoint() {
    return library().replace('-', '_');
  }

  String bindingClass() {
    StringBuilder binding = new StringBuilder("org.treesitter.");
    for (String word : library().split("-", -1)) {
      binding.append(Character.toUpperCase(word.charAt(0))).append(word, 1, word.length());
    }
    return binding.toString();
  }
}
