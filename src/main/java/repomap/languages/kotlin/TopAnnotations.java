package repomap.languages.kotlin;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import repomap.languages.Rewrite;
import repomap.syntax.Node;

/**
 * At the top of a file the grammar may read {@code @A private fun f() {}}, with no error, as an
 * annotated expression. Without the annotations it reads the declaration.
 */
final class TopAnnotations {
  private static final List<String> KEYWORDS =
      List.of("class", "interface", "object", "fun", "val", "var");
  private static final Pattern LINE_START = Pattern.compile("^@(?!file:)", Pattern.MULTILINE);
  private static final Pattern ANNOTATION = Pattern.compile(" *+@(?:\\w++:)?+(\\w++)[\\w.]*+");

  /** The first name of an annotation that was blanked. */
  record Name(String text, int offset) {}

  private TopAnnotations() {}

  /** Blanks the annotations that are not indented, if the tree shows that fault. */
  static List<Name> dropIfMisread(Node root, Rewrite rewrite) {
    String code = rewrite.code();
    List<Name> dropped = new ArrayList<>();
    Matcher line = LINE_START.matcher(code);
    if (!line.find() || !isMisread(root, code)) {
      return dropped;
    }
    Matcher annotation = ANNOTATION.matcher(code);
    for (int at = 0; at < code.length() && line.find(at); at++) {
      for (at = line.start(); annotation.region(at, code.length()).lookingAt(); ) {
        dropped.add(new Name(annotation.group(1), annotation.start(1)));
        int end =
            code.startsWith("(", annotation.end())
                ? rewrite.closing(annotation.end())
                : annotation.end();
        at = end < code.length() ? end : annotation.end();
        rewrite.blank(annotation.start(), at);
      }
    }
    return dropped;
  }

  private static boolean isMisread(Node root, String code) {
    for (int id = 0; id < root.tree().size(); id++) {
      Node node = root.tree().node(id);
      boolean expression =
          node.parent().equals(root)
              && node.kind().endsWith("_expression")
              && code.startsWith("@", node.start());
      if (expression
          || (node.is("simple_identifier")
              && KEYWORDS.stream().anyMatch(node::textIs)
              && !node.previous().is("::"))) {
        return true;
      }
    }
    return false;
  }
}
