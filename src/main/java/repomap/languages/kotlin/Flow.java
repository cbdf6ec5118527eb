package repomap.languages.kotlin;

import java.util.ArrayList;
import java.util.List;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.languages.Walker;
import repomap.syntax.Node;

/** Walks branches and loops, and the smart casts that their conditions bring. */
final class Flow {
  private static final String BODY = "control_structure_body";

  private final Extractor file;

  Flow(Extractor file) {
    this.file = file;
  }

  Expr branches(Node node, Scope scope, Expr expected) {
    Node condition = Walker.after(node.child("("));
    file.value(condition, scope);
    Node then = Walker.after(node.child(")"));
    Node otherwise = Walker.after(node.child("else"));
    narrow(condition, true, then.start(), then.end(), scope);
    narrow(
        condition,
        false,
        otherwise.start(),
        leaves(then) ? node.parent().end() : otherwise.end(),
        scope);
    return Expr.first(file.branch(then, scope, expected), file.branch(otherwise, scope, expected));
  }

  private static boolean leaves(Node body) {
    List<Node> statements = body.child("statements").or(body).children();
    return !statements.isEmpty() && statements.get(statements.size() - 1).is("jump_expression");
  }

  /** Narrows the locals that a condition tests, between two offsets where it has this outcome. */
  void narrow(Node condition, boolean outcome, int from, int to, Scope scope) {
    if (condition.is("parenthesized_expression")
        || condition.is(outcome ? "conjunction_expression" : "disjunction_expression")) {
      // Only the last few of a long chain, or each link would go through all before it.
      Node rest = condition;
      for (int i = 0; i < 4 && rest.is(condition.kind()); i++, rest = rest.child(0)) {
        test(rest.child(1), outcome, from, to, scope);
      }
      test(rest, outcome, from, to, scope);
    } else {
      test(condition, outcome, from, to, scope);
    }
  }

  private void test(Node check, boolean outcome, int from, int to, Scope scope) {
    if (check.is("check_expression") && check.has(outcome ? "is" : "!is")) {
      cast(check.child(0), check.child(1), Math.max(from, check.end()), to, scope);
    }
  }

  void cast(Node subject, Node type, int from, int to, Scope scope) {
    if (subject.is("simple_identifier") && from < to) {
      scope.narrow(file.name(subject), file.types.of(type, scope), from, to);
    }
  }

  Expr when(Node node, Scope around, Expr expected) {
    Scope scope = around.block(node);
    Node header = node.child("when_subject");
    Node variable = header.child("variable_declaration");
    Node subject = Walker.after(header.child("=").or(header.child("(")));
    Expr value = file.value(subject, scope);
    file.properties.declare(variable, value, header, scope);
    List<Expr> results = new ArrayList<>();
    for (Node entry : Walker.all(node, "when_entry")) {
      Scope inside = scope.block(entry);
      List<Node> conditions = Walker.all(entry, "when_condition");
      conditions.forEach(condition -> file.walk(condition, scope));
      Node test = conditions.size() == 1 ? conditions.get(0).child(0) : entry.child(BODY);
      if (test.is("type_test") && test.has("is")) {
        cast(variable.child(0).or(subject), test.child(0), test.end(), entry.end(), inside);
      } else {
        narrow(test, true, test.end(), entry.end(), inside);
      }
      results.add(file.branch(entry.child(BODY), inside, expected));
    }
    return Expr.first(results.toArray(new Expr[0]));
  }

  Expr loop(Node node, Scope around) {
    Scope scope = around.block(node);
    for (Node child : node.children()) {
      if (child.is(BODY)) {
        file.facts.conditional(child);
        file.walk(child, scope);
      } else if (child.previous().is("in")) {
        Node variable =
            node.child("variable_declaration").or(node.child("multi_variable_declaration"));
        file.properties.declare(
            variable, file.value(child, scope).invoke("iterator").invoke("next"), child, scope);
      } else if (!child.kind().endsWith("variable_declaration")) {
        file.value(child, scope);
      }
    }
    return Expr.UNKNOWN;
  }

  Expr attempt(Node node, Scope scope, Expr expected) {
    file.facts.conditional(node);
    Expr result = file.value(node.child("statements"), scope.block(node), expected);
    for (Node handler : Walker.all(node, "catch_block")) {
      Scope inside = scope.block(handler);
      file.properties.declare(handler, Expr.UNKNOWN, handler.child("simple_identifier"), inside);
      file.value(handler.child("statements"), inside);
    }
    file.walk(node.child("finally_block"), scope.block(node));
    return result;
  }
}
