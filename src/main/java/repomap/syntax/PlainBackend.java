package repomap.syntax;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.treesitter.TSInputEncoding;
import org.treesitter.TSLanguage;
import org.treesitter.TSNode;
import org.treesitter.TSParser;
import org.treesitter.TSReader;
import org.treesitter.TSSymbolType;
import org.treesitter.TSTree;
import org.treesitter.TSTreeCursor;
import repomap.model.InputException;

/** The backend that needs no C compiler: tree-sitter-ng as published, several JNI calls a node. */
final class PlainBackend implements Backend {
  private static final int BUFFER_BYTES = 1 << 14;

  @Override
  public String description() {
    return "plain (tree-sitter-ng)";
  }

  @Override
  public Parser load(Grammar grammar) {
    TSLanguage language = language(grammar);
    String[] kinds = new String[language.symbolCount()];
    boolean[] named = new boolean[kinds.length];
    for (int kind = 0; kind < kinds.length; kind++) {
      kinds[kind] = language.symbolName(kind);
      named[kind] = language.symbolType(kind) == TSSymbolType.TSSymbolTypeRegular;
    }
    List<String> fields = new ArrayList<>();
    for (int field = 1; field <= language.fieldCount(); field++) {
      fields.add(language.fieldNameForId(field));
    }
    return new PlainParser(language, new Vocabulary(kinds, named, fields));
  }

  /** Loads the runtime and a grammar from our unpacked copies, not from a new one each run. */
  static synchronized TSLanguage language(Grammar grammar) {
    offer("tree-sitter");
    new TSParser().close();
    offer(grammar.library());
    try {
      return Class.forName(grammar.bindingClass())
          .asSubclass(TSLanguage.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new InputException(grammar.library() + ": cannot load this grammar: " + e, e);
    }
  }

  private static void offer(String library) {
    Path folder = NativeLibraries.require(library).resolve("../..").normalize();
    System.setProperty("tree-sitter-lib", folder.toString());
  }

  private record PlainParser(TSLanguage language, Vocabulary vocabulary) implements Parser {
    @Override
    public int @Nullable [] parse(byte[] text, long millis) {
      long deadline = System.nanoTime() + millis * 1_000_000;
      // The reader takes bytes as they are; parseString would re-encode them as modified UTF-8.
      TSReader reader =
          (buffer, offset, point) -> {
            int count = Math.max(0, Math.min(buffer.length, text.length - offset));
            System.arraycopy(text, Math.min(offset, text.length), buffer, 0, count);
            return count;
          };
      try (TSParser parser = new TSParser()) {
        parser.setLanguage(language);
        try (TSTree tree =
            parser.parseWithOptions(
                new byte[BUFFER_BYTES],
                null,
                reader,
                TSInputEncoding.TSInputEncodingUTF8,
                state -> System.nanoTime() - deadline > 0)) {
          return tree == null ? null : flatten(tree);
        }
      }
    }
  }

  private static int[] flatten(TSTree tree) {
    int[] nodes = new int[Tree.COLUMNS * 1024];
    int count = 0;
    int parent = -1;
    try (TSTreeCursor cursor = new TSTreeCursor(tree.getRootNode())) {
      while (true) {
        int row = count++ * Tree.COLUMNS;
        nodes = row == nodes.length ? Arrays.copyOf(nodes, row * 2) : nodes;
        TSNode node = cursor.currentNode();
        nodes[row + Tree.KIND_AND_FIELD] =
            node.getSymbol() & 0xffff | cursor.currentFieldId() << 16;
        nodes[row + Tree.START] = node.getStartByte();
        nodes[row + Tree.END] = node.getEndByte();
        nodes[row + Tree.PARENT] = parent;
        if (cursor.gotoFirstChild()) {
          parent = count - 1;
          continue;
        }
        nodes[row + Tree.AFTER] = count;
        while (!cursor.gotoNextSibling()) {
          if (!cursor.gotoParent()) {
            return Arrays.copyOf(nodes, count * Tree.COLUMNS);
          }
          nodes[parent * Tree.COLUMNS + Tree.AFTER] = count;
          parent = nodes[parent * Tree.COLUMNS + Tree.PARENT];
        }
      }
    }
  }
}
