package repomap.syntax;

import java.util.List;

/** One way in which a query's pattern fits a node. */
public final class Match {
  private final String label;
  private final Node node;
  private final List<String> names;
  private final List<Node> nodes;

  Match(String label, Node node, List<String> names, List<Node> nodes) {
    this.label = label;
    this.node = node;
    this.names = names;
    this.nodes = nodes;
  }

  /** The capture on the pattern's root, which says what was found: {@code definition.class}. */
  public String label() {
    return label;
  }

  /** The node that the pattern's root fits. */
  public Node node() {
    return node;
  }

  /** The node with this capture, or an absent one. */
  public Node get(String capture) {
    int index = names.indexOf(capture);
    return index < 0 ? node.tree().absent : nodes.get(index);
  }
}
