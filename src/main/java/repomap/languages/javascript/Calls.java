package repomap.languages.javascript;

import java.util.ArrayList;
import java.util.List;
import repomap.languages.Expr;
import repomap.languages.ImportBuilder;
import repomap.model.Space;
import repomap.syntax.Node;

/** Calls, constructions and JSX tags: everything that hands arguments to a callee. */
final class Calls {
  /** Arguments past this many get no type from their callee, which keeps a long call linear. */
  private static final int TYPED_ARGUMENTS = 12;

  private final Extractor file;

  Calls(Extractor file) {
    this.file = file;
  }

  Expr call(Node node, Place place) {
    Node function = node.field("function").or(node.field("constructor"));
    ImportBuilder imported = file.imports.call(node, function);
    if (imported != null) {
      Expr module = file.imports.module(imported);
      return function.is("import") ? Library.promise(module) : module;
    }
    if (place.isTop() && file.untyped && file.containers.defineByCall(node, function, place)) {
      return Expr.UNKNOWN;
    }
    Node arguments = node.field("arguments");
    boolean suite = file.tests.enter(function, arguments);
    Expr result = invoke(node, function, arguments, place);
    if (suite) {
      file.tests.leave();
    }
    return result;
  }

  private Expr invoke(Node node, Node function, Node arguments, Place place) {
    Node method = function.field("property");
    if (method.textIs("call") || method.textIs("apply") || method.textIs("bind")) {
      return indirect(function, arguments, place);
    }
    ClassBody body = place.receiver().body();
    Expr callee =
        function.is("super") && body != null
            ? body.base()
            : file.walker.path(function, place, Space.CALLEE);
    List<Expr> types = file.types.arguments(node.field("type_arguments"), place);
    if (types.isEmpty() || callee.isUnknown()) {
      return place.scope().call(callee, arguments(arguments, callee, place));
    }
    // Type arguments mean nothing to an object with a call signature, which is called as it is.
    Expr generic = callee.instance(types).typeOf();
    List<Expr> values = arguments(arguments, Expr.first(generic, callee), place);
    return Expr.first(place.scope().call(generic, values), callee.call(values));
  }

  /** {@code f.call(...)} calls {@code f}, unless {@code f} has a method of that name. */
  private Expr indirect(Node function, Node arguments, Place place) {
    Node method = function.field("property");
    Expr target = file.walker.visit(function.field("object"), place);
    Expr own = place.scope().member(target, method, Space.CALLEE);
    List<Expr> values = arguments(arguments, own, place);
    Expr result = place.scope().call(own, values);
    if (method.textIs("bind")) {
      return Expr.first(result, target);
    }
    boolean listed = method.textIs("call") && !values.isEmpty();
    List<Expr> passed = listed ? values.subList(1, values.size()) : List.of(Expr.spread());
    boolean plain = function.field("object").is("identifier") || isPrototypeMethod(function);
    return Expr.first(result, plain ? place.scope().call(target, passed) : target.call(passed));
  }

  private static boolean isPrototypeMethod(Node function) {
    return Syntax.isMember(function.field("object").field("object"), "prototype");
  }

  private List<Expr> arguments(Node arguments, Expr callee, Place place) {
    if (arguments.is("template_string")) {
      file.walker.children(arguments, place);
      return List.of(Expr.spread());
    }
    List<Expr> values = new ArrayList<>(3);
    for (Node child = arguments.first(); child.exists(); child = child.next()) {
      if (child.is("spread_element")) {
        file.walker.children(child, place);
        values.add(Expr.spread());
      } else if (child.isSubstantial()) {
        boolean typed = values.size() < TYPED_ARGUMENTS && takesContext(child);
        values.add(
            file.walker.visit(child, place, typed ? callee.expectedAfter(values) : Expr.UNKNOWN));
      }
    }
    return values;
  }

  private static boolean takesContext(Node argument) {
    return switch (argument.kind()) {
      case "arrow_function",
          "function_expression",
          "generator_function",
          "object",
          "array",
          "ternary_expression",
          "parenthesized_expression",
          "binary_expression" ->
          true;
      default -> false;
    };
  }

  /** A JSX tag calls its component, whose first parameter types the attributes. */
  void tag(Node node, Place place) {
    Node name = node.field("name");
    Expr component = tagName(name, place);
    place.scope().call(component, List.of(Expr.spread()));
    Expr properties = component.expectedAfter(List.of());
    for (Node child = name.next(); child.exists(); child = child.next()) {
      if (child.is("jsx_attribute")) {
        Expr expected = properties.member(file.facts.text(child.child(0)));
        file.walker.visit(child.child(1), place, expected);
      } else if (child.is("type_arguments")) {
        file.types.arguments(child, place);
      } else if (child.isNamed()) {
        file.walker.visit(child, place);
      }
    }
  }

  /** A tag in lower case is an element of the host, whatever the file defines. */
  Expr tagName(Node name, Place place) {
    String text = name.is("identifier") ? file.facts.text(name) : "";
    boolean component = !text.isEmpty() && !Character.isLowerCase(text.charAt(0));
    return component || name.is("member_expression")
        ? file.walker.path(name, place, Space.CALLEE)
        : Expr.UNKNOWN;
  }
}
