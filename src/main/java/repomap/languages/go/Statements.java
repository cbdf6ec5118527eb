package repomap.languages.go;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import repomap.languages.Comments;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Kind;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** Walks declarations and statements, as {@code queries/go.scm} labels them. */
final class Statements {
  private final Extractor file;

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
    switch (match.label()) {
      case "definition.function" -> file.functions.function(match, scope);
      case "definition.method" -> file.functions.method(match, scope);
      case "definition.class", "definition.interface", "definition.type" ->
          file.namedTypes.define(match, scope);
      case "definition.field" -> file.namedTypes.fields(match, scope);
      case "embedded" -> file.namedTypes.embed(match, scope);
      case "definition.variable" -> variables(node, List.of(), scope);
      case "definition.constants" -> {
        List<Expr> above = List.of();
        for (Node spec : node.children()) {
          above = variables(spec, above, scope);
        }
      }
      case "locals" -> {
        List<Node> names = match.get("names").children();
        declare(names, values(names.size(), match.get("values"), scope), node, scope);
      }
      case "range" ->
          declare(
              match.get("names").children(),
              ranged(file.values.of(match.get("value"), scope)),
              node,
              scope);
      case "import" -> file.imports.bind(match, scope);
      case "switch.type" -> typeSwitch(match, scope.block(node));
      case "scope" -> {
        file.facts.conditional(match.get("conditional"));
        file.facts.conditional(match.get("otherwise"));
        children(node, scope.block(node));
      }
      default -> {}
    }
  }

  /** One line of {@code var} or {@code const}. A constant without a value repeats that above. */
  private List<Expr> variables(Node spec, List<Expr> above, Scope scope) {
    List<Node> names = spec.fields("name").stream().filter(Node::isNamed).toList();
    Node initial = spec.field("value").child(0);
    if (names.size() == 1
        && initial.is("func_literal")
        && !spec.field("type").exists()
        && !scope.isLocal()) {
      file.functions.held(file.define(Kind.FUNCTION, names.get(0), spec, scope), initial, scope);
      return above;
    }
    List<Definition> defined = new ArrayList<>();
    for (Node name : scope.isLocal() ? List.<Node>of() : names) {
      defined.add(file.define(Kind.VARIABLE, name, spec, scope));
    }
    Scope inside = defined.isEmpty() ? scope : scope.enter(defined.get(0));
    Node written = spec.field("type");
    List<Expr> held =
        spec.field("value").exists() ? values(names.size(), spec.field("value"), inside) : above;
    held =
        written.exists() ? Collections.nCopies(names.size(), file.types.of(written, inside)) : held;
    for (int i = 0; i < Math.min(defined.size(), held.size()); i++) {
      if (written.exists()) {
        defined.get(i).type(Comments.code(written), held.get(i));
      } else {
        defined.get(i).value(held.get(i));
      }
    }
    declare(names, held, spec, scope);
    return held;
  }

  /** What each of so many names receives. One call may give them all. */
  private List<Expr> values(int count, Node written, Scope scope) {
    List<Node> nodes = written.is("expression_list") ? written.children() : List.of(written);
    List<Expr> values = new ArrayList<>();
    for (Node node : nodes) {
      values.add(file.values.of(node, scope));
    }
    if (count > 1
        && nodes.size() == 1
        && (nodes.get(0).is("call_expression") || nodes.get(0).is("type_conversion_expression"))) {
      return IntStream.range(0, count).mapToObj(values.get(0)::item).toList();
    }
    return values;
  }

  /** What ranging over a container or an iterator function gives. */
  private static List<Expr> ranged(Expr source) {
    return IntStream.range(0, 2)
        .mapToObj(i -> Expr.first(source.invoke("__range" + i), source.parameter(0).parameter(i)))
        .toList();
  }

  private static void declare(List<Node> names, List<Expr> values, Node statement, Scope scope) {
    for (int i = 0; i < names.size() && scope.isLocal(); i++) {
      scope.declareFrom(
          names.get(i).text(),
          names.get(i).start(),
          i < values.size() ? values.get(i) : Expr.UNKNOWN,
          statement.end());
    }
  }

  private void typeSwitch(Match match, Scope scope) {
    walk(match.node().field("initializer"), scope);
    Expr subject = file.values.of(match.get("value"), scope);
    for (Node clause : match.node().children()) {
      if (clause.is("type_case") || clause.is("default_case")) {
        List<Expr> types =
            clause.fields("type").stream()
                .filter(Node::isNamed)
                .map(type -> file.types.of(type, scope))
                .toList();
        Scope inside = scope.block(clause);
        if (match.get("name").exists()) {
          inside.declare(
              match.get("name"), types.size() == 1 ? types.get(0) : subject, clause.start());
        }
        file.facts.conditional(clause);
        children(clause.child("statement_list"), inside);
      }
    }
  }
}
