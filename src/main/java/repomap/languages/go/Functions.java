package repomap.languages.go;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import repomap.languages.Comments;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Kind;
import repomap.model.Parameter;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** Functions, methods, function literals and function types. */
final class Functions {
  private final Extractor file;

  Functions(Extractor file) {
    this.file = file;
  }

  void function(Match match, Scope scope) {
    Node node = match.node();
    Definition function =
        file.define(
            node.is("method_elem") ? Kind.METHOD : Kind.FUNCTION, match.get("name"), node, scope);
    Scope header = scope.enter(function);
    file.types.bound(file.types.declareParameters(function, node), node, header);
    rest(function, node, header, header.block(node));
    file.tests.note(function.name(), "");
  }

  void method(Match match, Scope scope) {
    Node node = match.node();
    Node written = match.get("receiver").field("type");
    NamedTypes.Receiver receiver = file.namedTypes.receiver(written, node, scope);
    Definition method =
        file.define(Kind.METHOD, match.get("name"), node, scope.enter(receiver.definition()));
    Scope header = scope.enter(method);
    // Each method gives the receiver's type parameters names of its own.
    List<Node> names = Types.argumentsOf(written);
    for (int i = 0; i < Math.min(names.size(), receiver.typeParameters().size()); i++) {
      header
          .define(Kind.ALIAS, names.get(i), names.get(i))
          .value(receiver.typeParameters().get(i).reference());
    }
    Scope inside = header.block(node);
    declare(match.get("receiver"), file.types.of(written, header), inside);
    rest(method, node, header, inside);
    file.tests.note(method.name(), receiver.definition().name());
  }

  /** A function literal, or a function type. */
  Expr anonymous(Node node, Scope scope) {
    return held(scope.anonymous(Kind.FUNCTION, node), node, scope);
  }

  /** Makes a definition the function that a literal or a function type describes. */
  Expr held(Definition function, Node node, Scope scope) {
    Scope header = scope.enter(function);
    rest(function, node, header, header.block(node));
    return function.reference();
  }

  /** Types are read in the header, where no parameter hides a package or a type. */
  private void rest(Definition function, Node node, Scope header, Scope inside) {
    for (Node parameter : node.field("parameters").children()) {
      Node written = parameter.field("type");
      Expr type = file.types.of(written, header);
      boolean variadic = parameter.is("variadic_parameter_declaration");
      String dots = variadic ? "..." : "";
      String text = Comments.code(written);
      // A parameter without a name is best told by its type.
      List<String> names = parameter.fields("name").stream().map(file.facts::text).toList();
      for (String name : names.isEmpty() ? List.of(text) : names) {
        function.parameter(
            dots + name,
            variadic ? Parameter.Form.REST : Parameter.Form.REQUIRED,
            dots + text,
            "",
            type);
      }
      declare(parameter, variadic ? Types.sliceOf(type) : type, inside);
    }
    Node result = node.field("result");
    if (result.exists()) {
      function.type(
          Comments.code(result),
          result.is("parameter_list")
              ? results(result, header, inside)
              : file.types.of(result, header));
    }
    file.statements.walk(node.field("body"), inside);
  }

  private Expr results(Node list, Scope header, Scope inside) {
    List<Expr> types = new ArrayList<>();
    for (Node result : list.children()) {
      Expr type = file.types.of(result.field("type"), header);
      types.addAll(Collections.nCopies(Math.max(1, result.fields("name").size()), type));
      declare(result, type, inside);
    }
    return types.size() == 1 ? types.get(0) : Expr.tuple(types);
  }

  private static void declare(Node parameter, Expr type, Scope inside) {
    for (Node name : parameter.fields("name")) {
      inside.declare(name, type, name.end());
    }
  }
}
