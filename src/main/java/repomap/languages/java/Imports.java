package repomap.languages.java;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import repomap.languages.Expr;
import repomap.languages.ImportBuilder;
import repomap.languages.Scope;
import repomap.model.Kind;
import repomap.model.Space;
import repomap.model.Symbol;
import repomap.model.Texts;
import repomap.model.Trait;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** The package that a file stands in, and the names that it imports. */
final class Imports {
  /** A namespace that nothing can name, as no other package sees the unnamed one's classes. */
  private static final String UNNAMED_PACKAGE = "<unnamed>";

  private final Extractor file;

  Imports(Extractor file) {
    this.file = file;
  }

  /** The scope of the file's package. Imports are bound there, as they outrank its classes. */
  Scope enterPackage(Node root) {
    Scope scope = file.facts.top();
    Match match =
        Extractor.QUERY.first(
            root.child("package_declaration").or(root.child("ERROR").child("package_declaration")));
    if (match == null) {

      return enter(scope, UNNAMED_PACKAGE, root, root);
    }
    for (Node step : steps(match.get("name"))) {
      scope = enter(scope, file.facts.text(step), step, root);
    }
    return scope;
  }

  private static Scope enter(Scope around, String name, Node written, Node root) {
    return around.enter(
        around
            .define(Kind.NAMESPACE, name, written.start(), root)
            .with(Trait.GLOBAL)
            .with(Trait.TRANSPARENT));
  }

  void bind(Match match, Scope scope) {
    List<Node> steps = steps(match.get("name"));
    boolean wildcard = match.get("wildcard").exists();
    Node last = steps.get(steps.size() - 1);
    List<String> module = new ArrayList<>();
    Expr container = Expr.root();
    for (Node step : steps.subList(0, steps.size() - (wildcard ? 0 : 1))) {
      String name = file.facts.text(step);
      module.add(name);
      container = container.member(name, Space.TYPE);
      if (Texts.isCapitalized(name)) {
        scope.imported(step, container);
      }
    }
    ImportBuilder imported = file.facts.addImport(String.join(".", module), 0, match.get("name"));
    boolean isStatic = match.get("static").exists() && !module.isEmpty();
    Expr holder = isStatic ? Types.orLibrary(container, module.get(module.size() - 1)) : container;
    if (wildcard) {
      imported.name(Symbol.WILDCARD).subject(container);
      scope.wildcard(holder, match.node());
    } else {
      String name = file.facts.text(last);
      Expr subject = scope.imported(last, holder.member(name));
      imported.name(name).subject(isStatic ? container : subject);
      scope.define(Kind.ALIAS, last, match.node()).value(subject);
    }
  }

  /** {@code requires a.b} in a module's declaration. */
  void require(Match match) {
    List<String> names = steps(match.get("name")).stream().map(file.facts::text).toList();
    Expr namesake = Expr.root();
    for (String name : names) {
      namesake = namesake.member(name, Space.TYPE);
    }
    file.facts.addImport(String.join(".", names), 0, match.get("name")).subject(namesake);
  }

  /** The identifiers of {@code a.b.c}. */
  private static List<Node> steps(Node name) {
    List<Node> steps = new ArrayList<>();
    Node rest = name;
    for (; rest.is("scoped_identifier"); rest = rest.field("scope")) {
      steps.add(rest.field("name"));
    }
    steps.add(rest);
    Collections.reverse(steps);
    return steps;
  }
}
