package repomap.languages;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import repomap.model.Texts;
import repomap.syntax.Lines;
import repomap.syntax.Node;

/** Finds doc comments, and keeps comments out of signatures. */
public final class Comments {
  private Comments() {}

  /** A node's text on one line, without the comments inside it. Use it for types and bases. */
  public static String code(Node node) {
    String text = node.text();
    if (text.indexOf('/') < 0 && text.indexOf('#') < 0) {
      return Texts.oneLine(text);
    }
    byte[] bytes = text.getBytes(UTF_8);
    for (int id = node.id() + 1; id < node.after(); id++) {
      Node inner = node.tree().node(id);
      if (inner.isComment()) {
        int to = Math.min(bytes.length, inner.end() - node.start());
        Arrays.fill(bytes, Math.min(to, inner.start() - node.start()), to, (byte) ' ');
      }
    }
    return Texts.oneLine(new String(bytes, UTF_8));
  }

  /** The text of the comments directly above a node, or empty. */
  public static String above(Node node, Lines lines) {
    Deque<String> parts = new ArrayDeque<>();
    int line = lines.line(node.start());
    for (Node comment = node.previous(); comment.isComment(); comment = comment.previous()) {
      Node before = comment.previous();
      int first = lines.line(comment.start());
      boolean trailsCode =
          before.exists() && !before.isComment() && lastLine(before, lines) == first;
      if (trailsCode || lastLine(comment, lines) < line - 1) {
        break;
      }
      String text = comment.text();
      parts.addFirst(withoutMarkers(text));
      if (text.startsWith("/*")) {
        break;
      }
      line = first;
    }
    return parts.isEmpty() ? "" : String.join("\n", parts).strip();
  }

  /** One comment's text without its opening, its closing and each line's leading star. */
  public static String withoutMarkers(String comment) {
    boolean block = comment.startsWith("/*");
    int end =
        block && comment.length() >= 4 && comment.endsWith("*/")
            ? comment.length() - 2
            : comment.length();
    int start = 0;
    while (start < end && "/*!#<".indexOf(comment.charAt(start)) >= 0) {
      start++;
    }
    StringBuilder text = new StringBuilder(end - start);
    while (start < end) {
      int lineEnd = comment.indexOf('\n', start);
      lineEnd = lineEnd < 0 || lineEnd > end ? end : lineEnd;
      int from = start;
      while (block && from < lineEnd && comment.charAt(from) <= ' ') {
        from++;
      }
      while (block && from < lineEnd && comment.charAt(from) == '*') {
        from++;
      }
      from += from < lineEnd && comment.charAt(from) == ' ' ? 1 : 0;
      text.append(comment, from, lineEnd).append('\n');
      start = lineEnd + 1;
    }
    return text.toString().stripTrailing();
  }

  private static int lastLine(Node node, Lines lines) {
    return lines.line(Math.max(node.start(), node.end() - 1));
  }
}
