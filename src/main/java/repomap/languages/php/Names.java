package repomap.languages.php;

import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Space;
import repomap.syntax.Node;

/**
 * The current namespace and its imports, which alone decide what a class's name means.
 *
 * <p>A namespace is one symbol, named by its whole path with a closing backslash, so that it never
 * collides with the class of the same name.
 */
final class Names {
  private final Map<Space, Map<String, String>> imports = new EnumMap<>(Space.class);
  private String namespace = "";

  /** Starts a namespace, and returns its symbol's name. */
  String enter(String written) {
    imports.clear();
    namespace = written.isEmpty() ? "" : written + "\\";
    return namespace;
  }

  /** The space is that of classes, of functions or of constants. */
  void add(Space space, String alias, String fullName) {
    imports.computeIfAbsent(space, key -> new HashMap<>()).put(key(space, alias), fullName);
  }

  private @Nullable String imported(Space space, String alias) {
    return imports.getOrDefault(space, Map.of()).get(key(space, alias));
  }

  private static String key(Space space, String alias) {
    return space == Space.FIELD ? alias : alias.toLowerCase(Locale.ROOT);
  }

  /** What a name means as it is written, without recording a use. */
  Expr meaning(String written, Space space) {
    int cut = written.indexOf('\\');
    if (cut == 0) {
      return global(written.substring(1), space);
    }
    if (cut > 0) {
      String head = written.substring(0, cut);
      String prefix = imported(Space.TYPE, head);
      String rest = head.equals("namespace") ? written.substring(cut + 1) : written;
      return global(prefix == null ? namespace + rest : prefix + written.substring(cut), space);
    }
    String imported = imported(space, written);
    Expr own = global(imported == null ? namespace + written : imported, space);
    boolean fallsBack = imported == null && space != Space.TYPE && !namespace.isEmpty();
    return fallsBack ? Expr.first(own, global(written, space)) : own;
  }

  /** Records a use of a name, at its last part. */
  Expr use(String written, int offset, Space space, Scope scope) {
    String last = last(written);
    int start =
        offset
            + written.getBytes(StandardCharsets.UTF_8).length
            - last.getBytes(StandardCharsets.UTF_8).length;
    return scope.refer(last, start, meaning(written, space));
  }

  static Expr global(String fullName, Space space) {
    int cut = fullName.lastIndexOf('\\') + 1;
    Expr container = cut == 0 ? Expr.root() : Expr.root().member(fullName.substring(0, cut));
    return container.member(fullName.substring(cut), space);
  }

  static String last(String name) {
    return name.substring(name.lastIndexOf('\\') + 1);
  }

  static boolean isName(Node node) {
    return node.is("name") || node.is("qualified_name") || node.is("relative_name");
  }
}
