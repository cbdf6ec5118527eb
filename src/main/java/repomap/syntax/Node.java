package repomap.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A node of a {@link Tree}. Where there is no such node, methods return an absent one, whose kind
 * and text are empty and whose relatives are absent, so broken code needs no null checks.
 */
public record Node(Tree tree, int id) {
  public boolean exists() {
    return id >= 0;
  }

  /** This node, or the other if this one is absent. */
  public Node or(Node other) {
    return id >= 0 ? this : other;
  }

  /** The grammar's name for it; for a keyword or punctuation, its text. */
  public String kind() {
    return id < 0 ? "" : tree.vocabulary.kind(tree.kindId(id));
  }

  public boolean is(String kind) {
    return kind().equals(kind);
  }

  /** False for keywords and punctuation. */
  public boolean isNamed() {
    return id >= 0 && tree.vocabulary.isNamed(tree.kindId(id));
  }

  public boolean isComment() {
    return id >= 0 && tree.vocabulary.isComment(tree.kindId(id));
  }

  /** Whether it is named and no comment, as the items of {@link #children} are. */
  public boolean isSubstantial() {
    return id >= 0 && isSubstantial(id);
  }

  /** The field of its parent that it fills, or empty. */
  public String fieldName() {
    return id < 0 ? "" : tree.vocabulary.field(tree.fieldId(id));
  }

  /** Its first byte's offset. */
  public int start() {
    return id < 0 ? 0 : tree.get(id, Tree.START);
  }

  /** The offset past its last byte. */
  public int end() {
    return id < 0 ? 0 : tree.get(id, Tree.END);
  }

  public String text() {
    return new String(tree.text, start(), end() - start(), UTF_8);
  }

  /** Compares its text with an ASCII word, without allocating. */
  public boolean textIs(String word) {
    int start = start();
    if (end() - start != word.length()) {
      return false;
    }
    for (int i = 0; i < word.length(); i++) {
      if (tree.text[start + i] != word.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  public Node parent() {
    return id <= 0 ? tree.absent : new Node(tree, tree.get(id, Tree.PARENT));
  }

  /** The first child of any sort. With {@link #next} it walks children without a list. */
  public Node first() {
    return id + 1 < after() ? new Node(tree, id + 1) : tree.absent;
  }

  /** The next sibling of any sort. */
  public Node next() {
    boolean last = id <= 0 || after() >= tree.get(tree.get(id, Tree.PARENT), Tree.AFTER);
    return last ? tree.absent : new Node(tree, after());
  }

  /** The previous sibling of any sort. */
  public Node previous() {
    if (id <= 0 || tree.get(id, Tree.PARENT) == id - 1) {
      return tree.absent;
    }
    int sibling = id - 1;
    while (tree.get(sibling, Tree.PARENT) != tree.get(id, Tree.PARENT)) {
      sibling = tree.get(sibling, Tree.PARENT);
    }
    return new Node(tree, sibling);
  }

  /** The first child in this field. */
  public Node field(String name) {
    int field = tree.vocabulary.fieldId(name);
    for (int child = id + 1, end = after(); child < end; child = tree.get(child, Tree.AFTER)) {
      if (tree.fieldId(child) == field) {
        return new Node(tree, child);
      }
    }
    return tree.absent;
  }

  /** Every child in this field. */
  public List<Node> fields(String name) {
    int field = tree.vocabulary.fieldId(name);
    List<Node> found = new ArrayList<>();
    for (int child = id + 1, end = after(); child < end; child = tree.get(child, Tree.AFTER)) {
      if (tree.fieldId(child) == field) {
        found.add(new Node(tree, child));
      }
    }
    return found;
  }

  /** The first child of this kind, which may be a keyword. */
  public Node child(String kind) {
    for (int child = id + 1, end = after(); child < end; child = tree.get(child, Tree.AFTER)) {
      if (tree.vocabulary.kind(tree.kindId(child)).equals(kind)) {
        return new Node(tree, child);
      }
    }
    return tree.absent;
  }

  /** That item of {@link #children}. */
  public Node child(int index) {
    int seen = 0;
    for (int child = id + 1, end = after(); child < end; child = tree.get(child, Tree.AFTER)) {
      if (isSubstantial(child) && seen++ == index) {
        return new Node(tree, child);
      }
    }
    return tree.absent;
  }

  public boolean has(String kind) {
    return child(kind).exists();
  }

  /** The named children that are not comments. */
  public List<Node> children() {
    List<Node> found = new ArrayList<>();
    for (int child = id + 1, end = after(); child < end; child = tree.get(child, Tree.AFTER)) {
      if (isSubstantial(child)) {
        found.add(new Node(tree, child));
      }
    }
    return found;
  }

  /** The id of the first node past this one's descendants. */
  public int after() {
    return id < 0 ? 0 : tree.get(id, Tree.AFTER);
  }

  private boolean isSubstantial(int child) {
    int kind = tree.kindId(child);
    return tree.vocabulary.isNamed(kind) && !tree.vocabulary.isComment(kind);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Node node && node.id == id && node.tree == tree;
  }

  @Override
  public int hashCode() {
    return id;
  }

  /** The subtree as an S-expression, for writing queries. */
  @Override
  public String toString() {
    if (!isNamed()) {
      return '"' + kind() + '"';
    }
    StringBuilder out = new StringBuilder("(").append(kind());
    for (Node child = first(); child.exists(); child = child.next()) {
      out.append(child.fieldName().isEmpty() ? " " : " " + child.fieldName() + ": ").append(child);
    }
    return out.append(')').toString();
  }
}
