package repomap.languages.java;

import java.util.List;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Kind;
import repomap.model.Trait;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** Methods, constructors and lambdas: their parameters, and what calling them gives. */
final class Methods {
  private final Extractor file;

  Methods(Extractor file) {
    this.file = file;
  }

  Definition define(Match match, Scope around) {
    Node node = match.node();
    Node returned = match.get("type");
    Definition owner = around.enclosingType();
    Definition method =
        around.define(owner == null ? Kind.FUNCTION : Kind.METHOD, match.get("name"), node);
    Scope inside = file.enter(method, node, around);
    file.types.declareParameters(method, node.field("type_parameters"), inside);
    Expr result = Types.withDimensions(file.types.of(returned, inside), node);
    if (returned.exists()) {
      method.type(Types.text(returned) + Types.text(node.field("dimensions")), result);
    } else {
      method.with(Trait.CONSTRUCTOR);
    }
    boolean compact = node.is("compact_constructor_declaration");
    for (Node parameter :
        (compact ? node.parent().parent() : node).field("parameters").children()) {
      if (compact) {
        Formal.of(parameter).addTo(method, Expr.UNKNOWN);
      } else {
        parameter(parameter, Expr.UNKNOWN, method, inside);
      }
    }
    file.statements.children(node.child("throws"), inside);
    file.statements.body(node.field("body").or(node.field("value")), inside, result);
    if (owner != null) {
      file.tests.noteMethod(method, node, file.annotations(node), owner);
    }
    return method;
  }

  /** {@code expected} is the functional interface that its place asks for. */
  Expr lambda(Node node, Expr expected, Scope around) {
    Definition lambda = around.anonymous(Kind.FUNCTION, node);
    Scope inside = around.enter(lambda);
    Node written = node.field("parameters");
    List<Node> parameters = written.is("identifier") ? List.of(written) : written.children();
    for (int i = 0; i < parameters.size(); i++) {
      parameter(parameters.get(i), expected.parameter(i), lambda, inside);
    }
    lambda.value(file.statements.body(node.field("body"), inside, expected.call(List.of())));
    return lambda.reference();
  }

  private void parameter(Node node, Expr inferred, Definition function, Scope inside) {
    Formal formal = Formal.of(node);
    file.statements.children(node.child("modifiers"), inside);
    if (formal.name().exists()) {
      Expr type =
          Types.isInferred(formal.type())
              ? inferred
              : Types.withDimensions(file.types.of(formal.type(), inside), node);
      formal.addTo(function, type);
      inside.declare(formal.name(), formal.variadic() ? Types.arrayOf(type) : type, node.end());
    }
  }
}
