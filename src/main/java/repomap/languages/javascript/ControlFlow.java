package repomap.languages.javascript;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Space;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** Branches and loops: which calls may not run, and what a condition shows about a local. */
final class ControlFlow {
  /** How deep in a condition a test is looked for, which keeps a long chain linear. */
  private static final int MAX_DEPTH = 8;

  private final Extractor file;

  /** What each test in a condition shows when it holds, by the test's node. */
  private final Map<Node, Evidence> evidence = new HashMap<>();

  private record Evidence(String local, Expr value) {}

  ControlFlow(Extractor file) {
    this.file = file;
  }

  /** An {@code if} or a {@code ? :}. */
  Expr choice(Node node, Place place, Expr expected) {
    Node condition = node.field("condition");
    Node consequence = node.field("consequence");
    Node alternative = node.field("alternative");
    test(condition, place, 0);
    Expr whenTrue = branch(consequence, condition, true, place, expected);
    Expr whenFalse = branch(alternative, condition, false, place, expected);
    if (!node.is("if_statement")) {
      return Expr.union(List.of(whenTrue, whenFalse));
    }
    if (!alternative.exists() && exits(consequence)) {
      narrow(condition, false, place.scope(), node.end(), node.parent().end(), 0);
    }
    return Expr.UNKNOWN;
  }

  Expr binary(Node node, Place place, Expr expected) {
    Node left = node.field("left");
    Node right = node.field("right");
    String operator = node.field("operator").kind();
    switch (operator) {
      case "&&" -> {
        test(left, place, 0);
        return branch(right, left, true, place, expected);
      }
      case "||", "??" -> {
        Expr first = test(left, place, 0);
        return Expr.union(List.of(first, branch(right, left, false, place, expected)));
      }
      default -> {
        file.walker.visit(left, place);
        Expr type = file.walker.visit(right, place);
        if (operator.equals("instanceof") && left.is("identifier")) {
          evidence.put(node, new Evidence(file.facts.text(left), type.instance()));
        }
        return Expr.UNKNOWN;
      }
    }
  }

  void whileLoop(Match match, Place place) {
    test(match.get("condition"), place, 0);
    branch(match.get("body"), match.get("condition"), true, place, Expr.UNKNOWN);
  }

  void forLoop(Match match, Place place) {
    file.facts.conditional(match.get("body"));
    file.walker.children(match.node(), place.block(match.node()));
  }

  void eachLoop(Match match, Place place) {
    Node loop = match.node();
    Place inner = place.block(loop);
    Expr element = Library.element(file.walker.visit(match.get("value"), place));
    if (loop.field("operator").is("in")) {
      element = Library.string();
    } else if (loop.has("await")) {
      element = Library.awaited(element);
    }
    Node target = match.get("target");
    Node keyword = loop.field("kind");
    if (keyword.exists()) {
      Scope home = keyword.is("var") && !place.isTop() ? place.vars() : inner.scope();
      file.bindings.locals(target, element, home, inner);
    } else {
      file.assignments.store(target, element, target.end(), inner);
    }
    file.facts.conditional(match.get("body"));
    file.walker.visit(match.get("body"), inner);
  }

  void handler(Match match, Place place) {
    Place inner = place.block(match.node());
    file.bindings.locals(match.get("target"), Expr.UNKNOWN, inner.scope(), inner);
    file.walker.visit(match.get("body"), inner);
  }

  /** A {@code try} or the cases of a {@code switch}. */
  void guarded(Node node, Place place) {
    file.facts.conditional(node);
    file.walker.children(node, place.block(node));
  }

  /** Walks a condition. Any call on a local may turn out to be a type guard's. */
  private Expr test(Node node, Place place, int depth) {
    if (depth < MAX_DEPTH && node.is("unary_expression")) {
      test(node.field("argument"), place, depth + 1);
      return Expr.UNKNOWN;
    }
    if (depth < MAX_DEPTH && node.fieldName().equals("condition") && isBracketed(node)) {
      return test(node.child(0), place, depth + 1);
    }
    Expr value = file.walker.visit(node, place);
    noteGuard(node, value, place);
    return value;
  }

  private static boolean isBracketed(Node condition) {
    return condition.is("parenthesized_expression") && !condition.parent().is("ternary_expression");
  }

  private void noteGuard(Node node, Expr result, Place place) {
    Node subject =
        node.is("call_expression") ? node.field("arguments").child(0) : Syntax.none(node);
    if (subject.is("identifier")) {
      String name = file.facts.text(subject);
      Expr before = place.scope().name(name, subject.start(), Space.VALUE);
      evidence.put(node, new Evidence(name, Expr.first(Library.guarded(result), before)));
    }
  }

  private Expr branch(Node body, Node condition, boolean holds, Place place, Expr expected) {
    if (!body.exists()) {
      return Expr.UNKNOWN;
    }
    file.facts.conditional(body);
    Place inner = place;
    if (!evidence.isEmpty() && !place.isTop()) {
      inner = place.seeing(place.scope().block(body));
      narrow(condition, holds, inner.scope(), body.start(), body.end(), 0);
    }
    return body.fieldName().equals("right") && !takesContext(body)
        ? test(body, inner, 0)
        : file.walker.visit(body, inner, expected);
  }

  private static boolean takesContext(Node operand) {
    return !operand.is("call_expression") && !operand.is("unary_expression");
  }

  private void narrow(Node condition, boolean holds, Scope scope, int from, int to, int depth) {
    if (depth > MAX_DEPTH || evidence.isEmpty()) {
      return;
    }
    Node test = Syntax.bare(condition);
    Node operator = test.field("operator");
    if (operator.is("!")) {
      narrow(test.field("argument"), !holds, scope, from, to, depth + 1);
    } else if (operator.is(holds ? "&&" : "||")) {
      narrow(test.field("left"), holds, scope, from, to, depth + 1);
      narrow(test.field("right"), holds, scope, from, to, depth + 1);
    } else if (holds) {
      Evidence shown = evidence.get(test);
      if (shown != null) {
        scope.narrow(shown.local(), shown.value(), from, to);
      }
    }
  }

  private static boolean exits(Node statement) {
    Node last = statement;
    if (statement.is("statement_block")) {
      List<Node> statements = statement.children();
      last = statements.isEmpty() ? statement : statements.get(statements.size() - 1);
    }
    return switch (last.kind()) {
      case "return_statement", "throw_statement", "continue_statement", "break_statement" -> true;
      default -> false;
    };
  }
}
