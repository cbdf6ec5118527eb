package repomap.osy;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Prints a file's tables, and its nodes as a tree. */
public final class OsyDump {
  /** Deeper nodes show their depth as a number, or a long expression would print gigabytes. */
  private static final int MAX_INDENT = 40;

  private final OsyTables tables;
  private final NodeTable nodes;
  private final FlagLayout layout;
  private final PrintWriter out;
  private final KindNames cursorKinds = KindNames.ofCursors();

  private OsyDump(OsyTables tables, NodeTable nodes, FlagLayout layout, PrintWriter out) {
    this.tables = tables;
    this.nodes = nodes;
    this.layout = layout;
    this.out = out;
  }

  /** Prints nothing unless the whole file is valid. */
  public static void print(Path file, FlagLayout layout, PrintWriter out) {
    try (OsyReader reader = OsyReader.open(file)) {
      OsyDump dump = new OsyDump(reader.tables(), reader.loadNodes(), layout, out);
      dump.printTables();
      dump.printTree();
    }
  }

  private void printTables() {
    line("Source files (" + tables.files().size() + ")");
    for (int key = 1; key <= tables.files().size(); key++) {
      line("  " + key + " " + escape(tables.file(key)));
    }
    line("Tokens (" + tables.tokens().size() + ")");
    for (int key = 0; key < tables.tokens().size(); key++) {
      line("  " + key + " " + quoted(key));
    }
    line("Types (" + tables.types().size() + ")");
    KindNames typeKinds = KindNames.ofTypes();
    for (int key = 0; key < tables.types().size(); key++) {
      OsyType type = tables.types().get(key);
      line(
          "  "
              + key
              + " "
              + typeKinds.name(type.kind())
              + " "
              + quoted(type.token())
              + (type.isConst() ? " const" : "")
              + (type.children().isEmpty() ? "" : " children " + type.children()));
    }
  }

  /** In a merged file a node's children need not follow it directly, so they are linked first. */
  private void printTree() {
    line("Nodes (" + nodes.size() + ")");
    int[] firstChild = new int[nodes.size() + 1];
    int[] nextSibling = new int[nodes.size()];
    Arrays.fill(firstChild, OsyNode.ABSENT);
    for (int key = nodes.size() - 1; key >= 0; key--) {
      nextSibling[key] = firstChild[nodes.parent(key) + 1];
      firstChild[nodes.parent(key) + 1] = key;
    }
    int depth = 1;
    for (int key = firstChild[0]; key != OsyNode.ABSENT; ) {
      printNode(key, depth);
      if (firstChild[key + 1] != OsyNode.ABSENT) {
        key = firstChild[key + 1];
        depth++;
        continue;
      }
      while (nextSibling[key] == OsyNode.ABSENT && nodes.parent(key) != OsyNode.ABSENT) {
        key = nodes.parent(key);
        depth--;
      }
      key = nextSibling[key];
    }
  }

  private void printNode(int key, int depth) {
    OsyNode node = nodes.get(key);
    StringBuilder text = new StringBuilder("  ".repeat(Math.min(depth, MAX_INDENT)));
    text.append(depth > MAX_INDENT ? "(depth " + depth + ") " : "");
    text.append(key).append(' ').append(cursorKinds.name(node.kind()));
    if (!tables.token(node.token()).isEmpty()) {
      text.append(' ').append(quoted(node.token()));
    }
    if (node.type() != OsyNode.ABSENT) {
      text.append(" type ").append(quoted(tables.types().get(node.type()).token()));
    }
    List<String> flags = layout.describe(node.flags());
    if (!flags.isEmpty()) {
      text.append(" [").append(String.join(" ", flags)).append(']');
    }
    if (node.sourceFile() != OsyNode.ABSENT) {
      text.append(' ').append(escape(tables.file(node.sourceFile())));
      text.append(':').append(Integer.toUnsignedString(node.line()));
      text.append(':').append(Integer.toUnsignedString(node.column()));
    }
    line(text + (node.referenced() == OsyNode.ABSENT ? "" : " -> " + node.referenced()));
  }

  private String quoted(int token) {
    return '"' + escape(tables.token(token)).replace("\"", "\\\"") + '"';
  }

  /** Keeps a row on its line, and control characters off the terminal. */
  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c)) {
        escaped.append("\\x%02x".formatted((int) c));
      } else {
        escaped.append(c == '\\' ? "\\" : "").append(c);
      }
    }
    return escaped.toString();
  }

  private void line(String text) {
    out.print(text + "\n");
  }
}
