package repomap.languages.php;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import repomap.languages.Expr;
import repomap.model.Space;
import repomap.syntax.Node;

/** Reads {@code use} declarations, and the paths of {@code require} and {@code include}. */
final class Imports {
  private static final Pattern OWN_FOLDER =
      Pattern.compile("\\\\?dirname\\(\\s*(.*?)\\s*(?:,\\s*(\\d)\\s*)?\\)");
  private static final int MAX_PREFIX = 200;

  private final Extractor file;

  Imports(Extractor file) {
    this.file = file;
  }

  void use(Node node, Place place) {
    Node group = node.field("body");
    String prefix = group.exists() ? node.child("namespace_name").text() + "\\" : "";
    Space space = space(node.field("type"), Space.TYPE);
    for (Node clause : group.or(node).children()) {
      Node path = clause.child(0);
      if (!clause.is("namespace_use_clause") || !Names.isName(path)) {
        continue;
      }
      Space own = space(clause.field("type"), space);
      // In `use function a, b;` the grammar gives the keyword to the first clause alone.
      space = group.exists() ? space : own;
      String written = prefix + path.text();
      String fullName = written.startsWith("\\") ? written.substring(1) : written;
      Node name = path.is("name") ? path : path.child("name");
      Node alias = clause.field("alias");
      file.names.add(own, file.facts.text(alias.or(name)), fullName);
      Expr subject = place.scope().imported(name, Names.global(fullName, own));
      file.facts
          .addImport(fullName, 0, path)
          .name(file.facts.text(name))
          .alias(alias.text())
          .subject(Expr.first(subject, Expr.root().member(fullName + "\\")));
    }
  }

  private static Space space(Node keyword, Space otherwise) {
    return keyword.is("function") ? Space.METHOD : keyword.is("const") ? Space.FIELD : otherwise;
  }

  /** Takes a literal path, after the file's own folder or after anything that names a folder. */
  void include(Node node, Place place) {
    file.children(node, place);
    Node argument = node.child(0);
    while (argument.is("parenthesized_expression")) {
      argument = argument.child(0);
    }
    StringBuilder path = new StringBuilder();
    Node prefix = argument;
    for (String part;
        prefix.exists() && (part = piece(prefix.field("right").or(prefix))) != null; ) {
      path.insert(0, part);
      prefix = prefix.field("left");
    }
    if (path.indexOf(".") < 0) {
      return;
    }
    String folder =
        prefix.exists() && prefix.end() - prefix.start() < MAX_PREFIX
            ? ownFolder(prefix.text())
            : null;
    if (folder != null) {
      file.facts.addImport(folder + path, 1, argument);
    } else if (!prefix.exists() || prefix.is("name") || path.charAt(0) == '/') {
      file.facts.addImport(
          path.substring(prefix.exists() && path.charAt(0) == '/' ? 1 : 0), 0, argument);
    }
  }

  private static @Nullable String piece(Node node) {
    return node.textIs("DIRECTORY_SEPARATOR") ? "/" : literal(node);
  }

  /** The text of a string without variables or escapes; else null. */
  static @Nullable String literal(Node node) {
    boolean plain = (node.is("string") || node.is("encapsed_string")) && !node.child(1).exists();
    return plain && node.child(0).is("string_content") ? node.child(0).text() : null;
  }

  /** The relative path that {@code __DIR__} or {@code dirname(__FILE__)} stands for, or null. */
  private static @Nullable String ownFolder(String code) {
    String inner = code;
    int up = 0;
    for (Matcher call; (call = OWN_FOLDER.matcher(inner)).matches(); inner = call.group(1)) {
      up += call.group(2) == null ? 1 : Integer.parseInt(call.group(2));
    }
    up -= inner.equals("__FILE__") ? 1 : 0;
    boolean own = inner.equals("__DIR__") || inner.equals("__FILE__");
    return own && up >= 0 ? "." + "/..".repeat(up) : null;
  }
}
