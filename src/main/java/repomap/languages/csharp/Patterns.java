package repomap.languages.csharp;

import java.util.ArrayList;
import java.util.List;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.languages.Walker;
import repomap.model.Space;
import repomap.syntax.Node;

/** Walks patterns, which test a value and name its parts. */
final class Patterns {
  private final Extractor file;

  Patterns(Extractor file) {
    this.file = file;
  }

  void match(Node pattern, Expr subject, Scope scope) {
    switch (pattern.kind()) {
      case "declaration_pattern",
          "recursive_pattern",
          "type_pattern",
          "var_pattern",
          "declaration_expression" ->
          typed(pattern, subject, scope);
      case "constant_pattern" -> constant(pattern.child(0), scope);
      case "list_pattern" ->
          pattern.children().forEach(item -> match(item, Values.element(subject), scope));
      case "negated_pattern", "or_pattern", "and_pattern", "parenthesized_pattern" ->
          pattern.children().forEach(part -> match(part, subject, scope));
      default -> file.walk(pattern, scope);
    }
  }

  /**
   * A bare name may be a constant or a type, and the grammar reads {@code Point(x, y)} as a call.
   */
  private void constant(Node written, Scope scope) {
    if (written.is("invocation_expression")) {
      file.types.of(written.field("function"), scope);
      file.walk(written.field("arguments"), scope);
    } else {
      file.value(written, scope);
    }
  }

  private void typed(Node pattern, Expr subject, Scope scope) {
    Node written = pattern.field("type");
    Expr value =
        written.exists() && !written.is("implicit_type") ? file.types.of(written, scope) : subject;
    for (Node part : pattern.child("property_pattern_clause").children()) {
      match(part.child(1), property(part.child(0), value, scope), scope);
    }
    for (Node part : pattern.child("positional_pattern_clause").children()) {
      match(part.child(1).or(part.child(0)), Expr.UNKNOWN, scope);
    }
    file.statements.declare(
        pattern.field("name").or(pattern.child("parenthesized_variable_designation")),
        value,
        pattern,
        scope);
  }

  private Expr property(Node path, Expr holder, Scope scope) {
    return path.is("member_access_expression")
        ? file.member(
            property(path.field("expression"), holder, scope),
            path.field("name"),
            scope,
            Space.FIELD)
        : file.member(holder, path, scope, Space.FIELD);
  }

  Expr switchExpression(Node node, Scope scope, Expr expected) {
    Expr subject = file.value(node.child(0), scope);
    List<Expr> results = new ArrayList<>();
    for (Node arm : Walker.all(node, "switch_expression_arm")) {
      Scope inside = scope.block(arm);
      match(arm.child(0), subject, inside);
      file.walk(arm.child("when_clause"), inside);
      results.add(file.branch(Walker.after(arm.child("=>")), inside, expected));
    }
    return Expr.first(results.toArray(new Expr[0]));
  }
}
