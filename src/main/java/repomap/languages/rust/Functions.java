package repomap.languages.rust;

import java.util.ArrayList;
import java.util.List;
import repomap.languages.Comments;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Kind;
import repomap.model.Parameter;
import repomap.model.Trait;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** Functions, methods, closures and function types. */
final class Functions {
  private final Extractor file;

  Functions(Extractor file) {
    this.file = file;
  }

  void define(Match match, Scope scope) {
    Node node = match.node();
    boolean member = Impls.holdsMembers(scope);
    Definition function = file.define(member ? Kind.METHOD : Kind.FUNCTION, match, scope);
    function
        .with(Trait.ASYNC, node.child("function_modifiers").has("async"))
        .with(Trait.STATIC, member);
    Scope inside = scope.enter(function);
    file.generics.declare(function, node, inside);
    for (Node parameter : node.field("parameters").children()) {
      Node pattern = parameter.field("pattern");
      Node written = parameter.is("parameter") ? parameter.field("type") : parameter;
      if (parameter.is("self_parameter") || pattern.is("self")) {
        function.with(Trait.STATIC, false);
        file.types.of(parameter.field("type"), inside);
      } else if (parameter.is("variadic_parameter")) {
        function.parameter("...", Parameter.Form.REST, "", "", Expr.UNKNOWN);
      } else if (!parameter.is("attribute_item")) {
        Expr type = file.types.of(written, inside);
        function.parameter(
            nameOf(pattern), Parameter.Form.REQUIRED, Comments.code(written), "", type);
        file.patterns.bind(pattern, type, inside, parameter.end());
      }
    }
    Node returned = node.field("return_type");
    if (returned.exists()) {
      Expr result = file.types.of(returned, inside);
      function.type(
          Comments.code(returned),
          function.has(Trait.ASYNC) ? Types.library("Future").instance(result) : result);
    }
    file.values.of(node.field("body"), inside);
  }

  /** A parameter's name, or the pattern that stands for one. */
  private String nameOf(Node pattern) {
    Node inner = pattern;
    while (inner.is("mut_pattern") || inner.is("ref_pattern") || inner.is("reference_pattern")) {
      inner = inner.child(inner.has("mutable_specifier") ? 1 : 0);
    }
    return inner.is("identifier")
        ? file.name(inner)
        : inner.exists() ? Comments.code(inner).replace(", ", " ") : "_";
  }

  /** Lists a constant as the closure that it is given. */
  void hold(Definition constant, Node closure, Node written, Expr type) {
    List<String> names = new ArrayList<>();
    for (Node parameter = closure.field("parameters").first();
        parameter.exists();
        parameter = parameter.next()) {
      if (parameter.is("_") || parameter.isSubstantial()) {
        names.add(nameOf(parameter.is("parameter") ? parameter.field("pattern") : parameter));
      }
    }
    constant.holdsFunction(names, Comments.code(written.field("return_type")), type);
  }

  /** {@code expected} is the function that its place asks for. */
  Expr closure(Node node, Expr expected, Scope scope) {
    Definition closure = scope.anonymous(Kind.FUNCTION, node);
    Scope inside = scope.enter(closure);
    int position = 0;
    // The grammar gives `_` no name, but it takes a place.
    for (Node parameter = node.field("parameters").first();
        parameter.exists();
        parameter = parameter.next()) {
      if (parameter.is("_") || parameter.isSubstantial()) {
        boolean typed = parameter.is("parameter");
        Expr given = expected.parameter(position++);
        Expr type =
            typed ? Expr.first(file.types.of(parameter.field("type"), inside), given) : given;
        closure.parameter("", Parameter.Form.REQUIRED, "", "", Expr.UNKNOWN);
        file.patterns.bind(
            typed ? parameter.field("pattern") : parameter, type, inside, parameter.end());
      }
    }
    Expr returned = file.types.of(node.field("return_type"), inside);
    return closure
        .value(Expr.first(returned, file.values.of(node.field("body"), inside)))
        .reference();
  }

  /** {@code fn(A) -> B} or {@code Fn(A) -> B}. */
  Expr type(Node node, Scope scope) {
    Definition function = scope.anonymous(Kind.FUNCTION, node);
    for (Node parameter : node.field("parameters").children()) {
      Node written = parameter.is("parameter") ? parameter.field("type") : parameter;
      function.parameter("", Parameter.Form.REQUIRED, "", "", file.types.of(written, scope));
    }
    return function.value(file.types.of(node.field("return_type"), scope)).reference();
  }
}
