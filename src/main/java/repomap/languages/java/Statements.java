package repomap.languages.java;

import java.util.ArrayList;
import java.util.List;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Kind;
import repomap.model.Space;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** Walks declarations and statements, as {@code queries/java.scm} labels them. */
final class Statements {
  /** Where the values of {@code return} or {@code yield} go, and the type that they should have. */
  private record Exit(Expr expected, List<Expr> values) {
    Exit(Expr expected) {
      this(expected, new ArrayList<>(1));
    }
  }

  private final Extractor file;
  private Exit returns = new Exit(Expr.UNKNOWN);
  private Exit yields = new Exit(Expr.UNKNOWN);

  Statements(Extractor file) {
    this.file = file;
  }

  void children(Node node, Scope scope) {
    for (Node child = node.first(); child.exists(); child = child.next()) {
      if (child.isSubstantial()) {
        walk(child, scope);
      }
    }
  }

  void walk(Node node, Scope scope) {
    Match match = Extractor.QUERY.first(node);
    if (match == null) {
      file.values.of(node, scope);
      return;
    }
    for (Node branch : List.of(match.get("conditional"), match.get("otherwise"))) {
      if (branch.exists()) {
        file.facts.conditional(branch);
      }
    }
    switch (match.label()) {
      case "definition.class" -> file.classes.define(match, Kind.CLASS, scope);
      case "definition.interface" -> file.classes.define(match, Kind.INTERFACE, scope);
      case "definition.enum" -> file.classes.define(match, Kind.ENUM, scope);
      case "definition.constant" -> file.variables.constant(match, scope);
      case "definition.method", "definition.constructor" -> file.methods.define(match, scope);
      case "definition.variable" -> file.variables.define(match, scope);
      case "local" -> file.variables.local(match, scope);
      case "pattern.record" -> file.variables.recordPattern(node, scope);
      case "import" -> file.imports.bind(match, scope);
      case "import.module" -> file.imports.require(match);
      case "package" ->
          node.children().stream()
              .filter(child -> !child.equals(match.get("name")))
              .forEach(annotation -> walk(annotation, scope));
      case "service" -> node.children().forEach(name -> file.types.of(name, scope));
      case "scope" -> children(node, scope.block(node));
      case "for" -> forEach(match, scope);
      case "switch" -> select(node, scope, Expr.UNKNOWN);
      case "return" -> leave(returns, node.child(0), scope);
      case "yield" -> leave(yields, node.child(0), scope);
      case "labeled" -> walk(match.get("body"), scope);
      default -> {}
    }
  }

  /** Walks the block or expression that is a function's body, and gives what it returns. */
  Expr body(Node body, Scope scope, Expr expected) {
    if (!body.is("block") && !body.is("constructor_body")) {
      return file.values.of(body, scope, expected);
    }
    Exit outer = returns;
    Exit own = new Exit(expected);
    returns = own;
    walk(body, scope);
    returns = outer;
    return Expr.union(own.values);
  }

  private void leave(Exit exit, Node value, Scope scope) {
    exit.values.add(file.values.of(value, scope, exit.expected));
  }

  private void forEach(Match match, Scope around) {
    Scope scope = around.block(match.node());
    Expr items = file.values.of(match.get("value"), around);
    Node type = match.get("type");
    Expr item =
        Types.isInferred(type)
            ? items.invoke("iterator").invoke("next")
            : Types.withDimensions(file.types.of(type, around), match.node());
    children(match.node().child("modifiers"), around);
    scope.declare(match.get("name"), item, match.get("name").end());
    walk(match.get("conditional"), scope);
  }

  /** A switch, and its value if it is an expression. */
  Expr select(Node node, Scope around, Expr expected) {
    Expr subject = file.values.of(node.field("condition"), around);
    Node body = node.field("body");
    file.facts.conditional(body);
    Scope shared = around.block(body);
    Exit outer = yields;
    Exit own = new Exit(expected);
    yields = own;
    for (Node branch : body.children()) {
      boolean rule = branch.is("switch_rule");
      Scope scope = rule ? shared.block(branch) : shared;
      for (Node part : branch.children()) {
        if (part.is("switch_label")) {
          part.children().forEach(label -> label(label, subject, scope));
        } else if (rule && part.is("expression_statement")) {
          leave(own, part.child(0), scope);
        } else {
          walk(part, scope);
        }
      }
    }
    yields = outer;
    return Expr.union(own.values);
  }

  /** A bare name is a constant of the subject's enum, if it is of one. */
  private void label(Node label, Expr subject, Scope scope) {
    if (label.is("identifier") && !scope.hasLocal(file.facts.text(label))) {
      String name = file.facts.text(label);
      scope.refer(
          label,
          Expr.first(
              subject.member(name, Space.FIELD), scope.name(name, label.start(), Space.FIELD)));
    } else {
      walk(label, scope);
    }
  }
}
