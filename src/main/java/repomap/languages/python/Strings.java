package repomap.languages.python;

import repomap.languages.Comments;
import repomap.syntax.Lines;
import repomap.syntax.Node;

/** The text of string literals and of documentation. */
final class Strings {
  private Strings() {}

  /** What stands between a string's quotes, as written. */
  static String content(Node string) {
    return string.child("string_content").text();
  }

  /** The docstring that a statement consists of, without its indentation, or empty. */
  static String docstring(Node statement) {
    Node string = statement.first();
    if (!statement.is("expression_statement") || !string.is("string") || string.next().exists()) {
      return "";
    }
    String text = content(string);
    int firstEnd = text.indexOf('\n');
    return (firstEnd < 0 ? text : dedent(text, firstEnd + 1)).strip();
  }

  /** A variable's docstring below its assignment, or its {@code #:} comments above. */
  static String ofVariable(Node statement, Lines lines) {
    String below = docstring(statement.next());
    if (!below.isEmpty()) {
      return below;
    }
    // A comment above a block's first statement stands before the block.
    Node anchor = statement.previous().exists() ? statement : statement.parent();
    String above = Comments.above(anchor, lines);
    return above.startsWith(":")
        ? above.substring(1).replace("\n: ", "\n").replace("\n:\n", "\n\n").strip()
        : "";
  }

  private static String dedent(String text, int secondLine) {
    int margin = Integer.MAX_VALUE;
    for (int start = secondLine; start < text.length(); start = lineEnd(text, start)) {
      int indent = indent(text, start);
      if (start + indent < text.length() && text.charAt(start + indent) != '\n') {
        margin = Math.min(margin, indent);
      }
    }
    StringBuilder out = new StringBuilder(text.length()).append(text, 0, secondLine);
    for (int start = secondLine; start < text.length(); start = lineEnd(text, start)) {
      out.append(text, start + Math.min(margin, indent(text, start)), lineEnd(text, start));
    }
    return out.toString();
  }

  private static int lineEnd(String text, int start) {
    int newline = text.indexOf('\n', start);
    return newline < 0 ? text.length() : newline + 1;
  }

  private static int indent(String text, int start) {
    int at = start;
    while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
      at++;
    }
    return at - start;
  }
}
