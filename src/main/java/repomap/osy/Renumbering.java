package repomap.osy;

import java.util.List;

/** Translates one input's keys to those of the merged tables, which it extends as needed. */
final class Renumbering {
  private final int[] files;
  private final int[] tokens;
  private final int[] types;

  Renumbering(OsyTables input, TablesBuilder merged) {
    files = new int[input.files().size() + 1];
    for (int key = 1; key < files.length; key++) {
      files[key] = merged.file(input.file(key));
    }
    tokens = input.tokens().stream().mapToInt(merged::token).toArray();
    types = new int[input.types().size()];
    for (int key = 0; key < types.length; key++) {
      OsyType type = input.types().get(key);
      List<Integer> children = type.children().stream().map(child -> types[child]).toList();
      types[key] =
          merged.type(
              new OsyType(
                  type.hash(), children, map(tokens, type.token()), type.kind(), type.isConst()));
    }
  }

  /** Everything but the compiling file and the links to other nodes. */
  Fingerprint ownFields(OsyNode node) {
    return Fingerprint.NONE
        .with(node.kind(), node.flags())
        .with(map(types, node.type()), map(tokens, node.token()))
        .with(node.line(), node.column())
        .with(node.startOffset(), node.endOffset())
        .with(map(files, node.sourceFile()), 0);
  }

  OsyNode apply(OsyNode node, int[] nodes) {
    return new OsyNode(
        map(files, node.compilingFile()),
        map(nodes, node.parent()),
        map(nodes, node.referenced()),
        node.kind(),
        node.flags(),
        map(types, node.type()),
        map(tokens, node.token()),
        node.line(),
        node.column(),
        node.startOffset(),
        node.endOffset(),
        map(files, node.sourceFile()));
  }

  private static int map(int[] keys, int key) {
    return key == OsyNode.ABSENT ? OsyNode.ABSENT : keys[key];
  }
}
