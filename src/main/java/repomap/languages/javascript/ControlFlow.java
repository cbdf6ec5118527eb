package repomap.languages.javascript;

import java.util.ArrayList;
import java.util.List;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** Branches and loops: which calls may not run, and what each branch knows. */
final class ControlFlow {
  private final Extractor file;
  private final Narrowing narrowing;

  ControlFlow(Extractor file) {
    this.file = file;
    this.narrowing = new Narrowing(file);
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
      narrowing.after(node, place);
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
        if (operator.equals("instanceof")) {
          narrowing.noteInstanceOf(node, type);
        } else if (operator.startsWith("==") || operator.startsWith("!=")) {
          narrowing.noteComparison(node, operator.charAt(0) == '=', place);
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

  void attempt(Node node, Place place) {
    file.facts.conditional(node);
    file.walker.children(node, place);
  }

  void cases(Match match, Place outer) {
    Node body = match.get("body");
    file.walker.visit(match.get("value"), outer);
    file.facts.conditional(body);
    Node tested = Syntax.bare(match.get("value"));
    Place place = outer.block(body);
    List<Node> labels = new ArrayList<>();
    for (Node clause : body.children()) {
      labels.add(clause.field("value"));
      if (clause.field("body").exists()) {
        file.walker.children(clause, narrowing.insideCase(clause, tested, labels, place));
        labels.clear();
      } else {
        file.walker.children(clause, place);
      }
    }
  }

  /** Walks a condition, and notes the calls whose result it tests. */
  private Expr test(Node node, Place place, int depth) {
    if (depth < Narrowing.MAX_DEPTH && node.is("unary_expression")) {
      test(node.field("argument"), place, depth + 1);
      return Expr.UNKNOWN;
    }
    if (depth == 0 && node.fieldName().equals("condition") && isBracketed(node)) {
      return test(node.child(0), place, 1);
    }
    Expr value = file.walker.visit(node, place);
    if (node.is("call_expression")) {
      narrowing.noteCall(node, value, place);
    }
    return value;
  }

  private static boolean isBracketed(Node condition) {
    return condition.is("parenthesized_expression") && !condition.parent().is("ternary_expression");
  }

  private Expr branch(Node body, Node condition, boolean holds, Place place, Expr expected) {
    if (!body.exists()) {
      return Expr.UNKNOWN;
    }
    file.facts.conditional(body);
    Place inner = narrowing.inside(body, condition, holds, place);
    return body.is("call_expression") || body.is("unary_expression")
        ? test(body, inner, 0)
        : file.walker.visit(body, inner, expected);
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
