package repomap.syntax;

import java.util.Arrays;

/**
 * A syntax tree as one array of ints in pre-order, free of native memory. Both backends make the
 * same layout; {@code src/main/c/shim.c} repeats the columns.
 */
public final class Tree {
  static final int KIND_AND_FIELD = 0;
  static final int START = 1;
  static final int END = 2;

  /** The first node that is not inside this one. */
  static final int AFTER = 3;

  static final int PARENT = 4;
  static final int COLUMNS = 5;

  final int[] nodes;
  final byte[] text;
  final Vocabulary vocabulary;
  final Node absent = new Node(this, -1);

  Tree(int[] nodes, byte[] text, Vocabulary vocabulary) {
    this.nodes = nodes;
    this.text = text;
    this.vocabulary = vocabulary;
  }

  /** The same tree over another text with the same offsets: the one that was rewritten to parse. */
  public Tree showing(byte[] original) {
    return new Tree(nodes, original, vocabulary);
  }

  /**
   * The same tree over a text into which {@code length} bytes were inserted to parse it, at each of
   * these ascending offsets. A node that lay in an insertion becomes empty.
   */
  public Tree withoutInsertions(byte[] original, int[] offsets, int length) {
    int[] starts = new int[offsets.length];
    Arrays.setAll(starts, i -> offsets[i] + i * length);
    int[] moved = nodes.clone();
    for (int row = 0; row < moved.length; row += COLUMNS) {
      for (int cell = row + START; cell <= row + END; cell++) {
        int found = Arrays.binarySearch(starts, moved[cell]);
        int last = found < 0 ? -found - 2 : found;
        if (last >= 0) {
          moved[cell] = Math.max(offsets[last], moved[cell] - (last + 1) * length);
        }
      }
    }
    return new Tree(moved, original, vocabulary);
  }

  public Node root() {
    return new Node(this, 0);
  }

  /** The number of nodes. */
  public int size() {
    return nodes.length / COLUMNS;
  }

  /** The node at this place in pre-order, for a scan without recursion. */
  public Node node(int id) {
    return new Node(this, id);
  }

  /** How many bytes lie inside {@code ERROR} nodes: 0 for a clean parse. */
  public int errorBytes() {
    int bytes = 0;
    for (int id = 0; id < size(); ) {
      boolean error = kindId(id) == Vocabulary.ERROR;
      bytes += error ? Math.max(1, get(id, END) - get(id, START)) : 0;
      id = error ? get(id, AFTER) : id + 1;
    }
    return bytes;
  }

  /** Whether the parser neither skipped anything nor supplied a closing brace or {@code end}. */
  public boolean isClean() {
    for (int id = 0; id < size(); id++) {
      boolean supplied = get(id, START) == get(id, END) && (node(id).is("}") || node(id).is("end"));
      if (supplied || kindId(id) == Vocabulary.ERROR) {
        return false;
      }
    }
    return true;
  }

  int get(int id, int column) {
    return nodes[id * COLUMNS + column];
  }

  int kindId(int id) {
    return nodes[id * COLUMNS] & 0xffff;
  }

  int fieldId(int id) {
    return nodes[id * COLUMNS] >>> 16;
  }

  int depth() {
    int[] depths = new int[size()];
    int deepest = 0;
    for (int id = 1; id < depths.length; id++) {
      depths[id] = depths[get(id, PARENT)] + 1;
      deepest = Math.max(deepest, depths[id]);
    }
    return deepest;
  }
}
