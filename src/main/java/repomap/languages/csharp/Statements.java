package repomap.languages.csharp;

import java.util.List;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.languages.Walker;
import repomap.syntax.Node;

/** Walks what declares locals or decides whether code runs. */
final class Statements {
  private final Extractor file;

  Statements(Extractor file) {
    this.file = file;
  }

  void walk(Node node, Scope scope) {
    switch (node.kind()) {
      case "block", "using_statement", "fixed_statement" -> file.walk(node, scope.block(node));
      case "variable_declaration" -> variables(node, scope);
      case "if_statement", "while_statement", "for_statement" ->
          branches(node, node.is("if_statement") ? scope : scope.block(node));
      case "try_statement" -> {
        file.facts.conditional(node);
        file.walk(node, scope);
      }
      case "catch_clause" -> file.walk(node, scope.block(node));
      case "catch_declaration" ->
          file.bind(node.field("name"), file.types.of(node.field("type"), scope), node, scope);
      case "foreach_statement" -> forEach(node, scope.block(node));
      case "switch_statement" -> switchOn(node, scope.block(node));
      case "return_statement" -> file.children(node, scope, file.returned(scope));
      case "yield_statement" -> file.children(node, scope, Values.element(file.returned(scope)));
      case "labeled_statement" -> file.value(node.child(1), scope);
      case "goto_statement" ->
          file.value(node.has("case") ? node.child(0) : node.field("case"), scope);
      case "query_expression" -> query(node, scope.block(node));
      case "attribute" -> file.types.attribute(node, scope);
      default -> file.walk(node, scope);
    }
  }

  private void variables(Node node, Scope scope) {
    Node written = node.field("type");
    Expr type = file.types.of(written, scope);
    for (Node declarator : Walker.all(node, "variable_declarator")) {
      Expr value = file.value(Walker.after(declarator.child("=")), scope, type);
      Node name = declarator.field("name").or(declarator.child(0));
      declare(name, written.is("implicit_type") ? value : type, name, scope);
    }
  }

  /** Binds a name, or each name of {@code (a, b)} to its item. */
  void declare(Node target, Expr value, Node after, Scope scope) {
    if (target.is("identifier")) {
      file.bind(target, value, after, scope);
      return;
    }
    int number = 0;
    for (Node item : target.children()) {
      declare(item, Values.item(value, ++number), after, scope);
    }
  }

  private void branches(Node node, Scope scope) {
    for (Node child : node.children()) {
      if (List.of("body", "consequence", "alternative", "update").contains(child.fieldName())) {
        file.facts.conditional(child);
      }
      file.value(child, scope);
    }
  }

  private void forEach(Node node, Scope scope) {
    Node written = node.field("type");
    Expr element = Values.element(file.value(node.field("right"), scope));
    Expr type = file.types.of(written, scope);
    if (written.exists()) {
      declare(
          node.field("left"),
          written.is("implicit_type") ? element : type,
          node.field("right"),
          scope);
    } else {
      file.value(node.field("left"), scope, element);
    }
    file.branch(node.field("body"), scope, Expr.UNKNOWN);
  }

  private void switchOn(Node node, Scope scope) {
    Expr subject = file.value(node.field("value"), scope);
    for (Node section : node.field("body").children()) {
      file.facts.conditional(section);
      for (Node child : section.children()) {
        file.value(child, scope, child.kind().endsWith("_pattern") ? subject : Expr.UNKNOWN);
      }
    }
  }

  /** Each clause of a query may name a variable, which the clauses after it see. */
  private void query(Node node, Scope scope) {
    for (Node clause : node.children()) {
      Node in = clause.child("in");
      Node name =
          in.exists()
              ? in.previous()
              : clause.is("let_clause") || clause.is("join_into_clause") ? clause.child(0) : clause;
      if (!name.is("identifier")) {
        file.value(clause, scope);
        continue;
      }
      Node source = Walker.after(in.or(clause.child("=")));
      Expr value = file.value(source, scope);
      file.bind(
          name,
          Expr.first(
              file.types.of(clause.field("type"), scope),
              in.exists() ? Values.element(value) : value),
          source.or(name),
          scope);
      for (Node rest = source.next(); rest.exists(); rest = rest.next()) {
        if (rest.is("join_into_clause")) {
          file.bind(rest.child(0), Expr.UNKNOWN, rest, scope);
        } else {
          file.value(rest, scope);
        }
      }
    }
  }
}
