package repomap.languages.csharp;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Kind;
import repomap.model.Space;
import repomap.model.Trait;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** Defines namespaces, and the names that {@code using} brings in. */
final class Namespaces {
  private final Extractor file;

  Namespaces(Extractor file) {
    this.file = file;
  }

  /** Walks a file. What follows {@code namespace A;} is inside it. */
  void file(Node root) {
    Scope scope = file.facts.top();
    Scope statements = scope.block(root);
    for (Node child : root.children()) {
      if (child.is("file_scoped_namespace_declaration")) {
        scope = enter(child.field("name"), child, root.end(), file.facts.top());
      } else {
        // A top-level function is a local one to the compiler, but it is all that such a file has.
        boolean local =
            child.is("global_statement") && !child.child(0).is("local_function_statement");
        file.value(child, local ? statements : scope);
      }
    }
  }

  /** {@code A.B.C} has one row, that of its last step. */
  Scope enter(Node name, Node whole, int end, Scope around) {
    Scope scope = around;
    StringBuilder qualifier = new StringBuilder();
    List<Node> steps = steps(name);
    for (Node step : steps) {
      Definition namespace =
          file.define(Kind.NAMESPACE, step, whole, scope).range(whole.start(), end);
      if (step.equals(steps.get(steps.size() - 1))) {
        namespace.owner(qualifier.toString(), Expr.UNKNOWN);
      } else {
        namespace.with(Trait.TRANSPARENT);
      }
      qualifier.append(namespace.name()).append('.');
      scope = scope.enter(namespace);
    }
    return scope;
  }

  void using(Match match, Scope scope) {
    Node node = match.node();
    Node written = match.get("target");
    Node alias = node.field("name");
    List<String> names = steps(written).stream().map(file::name).toList();
    Expr subject = names.isEmpty() ? Expr.UNKNOWN : imported(written, scope);
    Definition binding;
    if (!alias.exists()) {
      binding = scope.wildcard(subject, node);
    } else if (names.isEmpty() || written.field("name").or(written).is("generic_name")) {
      binding =
          scope
              .define(Kind.TYPE, alias, node)
              .with(Trait.HIDDEN)
              .value(file.types.of(written, scope));
    } else {
      binding = scope.define(Kind.ALIAS, alias, node).value(subject);
    }
    binding.with(Trait.GLOBAL, node.has("global"));
    if (!names.isEmpty()) {
      file.facts
          .addImport(String.join(".", names), 0, written)
          .alias(file.name(alias))
          .subject(subject);
    }
  }

  private Expr imported(Node written, Scope scope) {
    Expr named = written.text().startsWith("global::") ? Expr.root() : null;
    for (Node step : steps(written)) {
      named =
          named == null
              ? scope.name(file.name(step), step.start(), Space.TYPE)
              : named.member(file.name(step), Space.TYPE);
      named =
          scope.imported(
              step,
              scope.withArity(named, step.parent().child("type_argument_list").children().size()));
    }
    return named == null ? Expr.UNKNOWN : named;
  }

  /** The identifiers of a dotted name. */
  private static List<Node> steps(Node name) {
    Deque<Node> steps = new ArrayDeque<>();
    for (Node rest = name; rest.exists(); rest = rest.field("qualifier")) {
      Node step = Types.identifier(rest.field("name").or(rest));
      if (step.is("identifier")) {
        steps.addFirst(step);
      }
    }
    return List.copyOf(steps);
  }
}
