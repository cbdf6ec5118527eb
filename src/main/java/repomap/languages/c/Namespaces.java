package repomap.languages.c;

import java.util.ArrayList;
import java.util.List;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Kind;
import repomap.model.Space;
import repomap.model.Trait;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** Defines namespaces, and the names that {@code using} brings out of them. */
final class Namespaces {
  private final CExtractor file;

  Namespaces(CExtractor file) {
    this.file = file;
  }

  /** The identifiers of {@code a::b::c}. */
  static List<Node> parts(Node name) {
    List<Node> parts = new ArrayList<>();
    for (int id = name.id(); name.exists() && id < name.after(); id++) {
      if (name.tree().node(id).is("namespace_identifier")) {
        parts.add(name.tree().node(id));
      }
    }
    return parts;
  }

  void define(Match match, Scope around) {
    Node node = match.node();
    Node name = match.get("name");
    Scope scope = around;
    if (!name.exists() || node.has("inline")) {
      Definition open = scope.define(Kind.NAMESPACE, "", node.start(), node);
      file.publish(open.with(Trait.TRANSPARENT).with(Trait.OPEN), node, !name.exists());
      scope = scope.enter(open);
    } else {
      for (Node part : parts(name)) {
        scope = scope.enter(file.publish(scope.define(Kind.NAMESPACE, part, node), node, false));
      }
    }
    file.children(match.get("body"), scope);
  }

  void alias(Match match, Scope scope) {
    Expr namespace = file.types.named(match.get("value"), scope, Space.TYPE);
    publish(scope.define(Kind.ALIAS, match.get("name"), match.node()).value(namespace), match);
  }

  void usingAll(Match match, Scope scope) {
    publish(
        scope.wildcard(file.types.named(match.get("value"), scope, Space.TYPE), match.node()),
        match);
  }

  void using(Match match, Scope scope) {
    Node written = match.get("value");
    Node name = Declarator.lastName(written);
    if (!written.is("qualified_identifier")) {
      return;
    }
    String spelling = TypeText.of(name);
    Expr subject = scope.imported(name, file.types.qualifier(written, scope).member(spelling));
    // In a class this would hide the class's own overloads, and the bases are searched anyway.
    if (!CExtractor.isInClass(scope)) {
      publish(scope.define(Kind.ALIAS, spelling, name.start(), match.node()).value(subject), match);
    }
  }

  /** What a header brings in, it brings in for those that include it. */
  private void publish(Definition binding, Match match) {
    file.publish(binding, match.node(), true);
  }
}
