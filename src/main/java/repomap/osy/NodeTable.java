package repomap.osy;

import java.util.ArrayList;
import java.util.List;

/** Nodes in memory, packed in pages of integers, since one unit can have millions. */
final class NodeTable {
  static final int BYTES_PER_NODE = 48;

  private static final int FIELDS = 12;
  private static final int PAGE_NODES = 4096;
  private static final int PARENT = 1;
  private static final int REFERENCED = 2;

  private final List<int[]> pages = new ArrayList<>();
  private int size;

  int size() {
    return size;
  }

  /** Returns the node's key. */
  int add(OsyNode node) {
    if (size % PAGE_NODES == 0) {
      pages.add(new int[PAGE_NODES * FIELDS]);
    }
    int[] fields = {
      node.compilingFile(),
      node.parent(),
      node.referenced(),
      node.kind(),
      node.flags(),
      node.type(),
      node.token(),
      node.line(),
      node.column(),
      node.startOffset(),
      node.endOffset(),
      node.sourceFile()
    };
    System.arraycopy(fields, 0, page(size), start(size), FIELDS);
    return size++;
  }

  OsyNode get(int key) {
    int[] p = page(key);
    int i = start(key);
    return new OsyNode(
        p[i], p[i + 1], p[i + 2], p[i + 3], p[i + 4], p[i + 5], p[i + 6], p[i + 7], p[i + 8],
        p[i + 9], p[i + 10], p[i + 11]);
  }

  int parent(int key) {
    return page(key)[start(key) + PARENT];
  }

  int referenced(int key) {
    return page(key)[start(key) + REFERENCED];
  }

  void setReferenced(int key, int target) {
    page(key)[start(key) + REFERENCED] = target;
  }

  private int[] page(int key) {
    return pages.get(key / PAGE_NODES);
  }

  private static int start(int key) {
    return key % PAGE_NODES * FIELDS;
  }
}
