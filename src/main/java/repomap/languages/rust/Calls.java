package repomap.languages.rust;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Space;
import repomap.model.Texts;
import repomap.syntax.Node;

/** Calls of functions and methods, and what the library's commonest ones give. */
final class Calls {
  /** How many of a call's arguments may be closures whose parameters get types. */
  private static final int MAX_EXPECTED = 16;

  /** Methods that give their receiver again, unless its type says otherwise. */
  private static final Set<String> SAME_AS_RECEIVER =
      Set.of(
          "clone",
          "to_owned",
          "into_owned",
          "borrow",
          "borrow_mut",
          "by_ref",
          "as_mut",
          "deref",
          "deref_mut",
          "unwrap",
          "expect");

  /** Functions of a type that make one, though as a rule they are derived or the library's. */
  private static final Set<String> MAKERS = Set.of("default", "from", "new", "with_capacity");

  /** Functions that give their first argument, as far as its members go. */
  private static final Set<String> SAME_AS_ARGUMENT =
      Set.of(
          "Box::new",
          "Box::pin",
          "Rc::new",
          "Rc::clone",
          "Arc::new",
          "Arc::clone",
          "Pin::new",
          "mem::take",
          "mem::replace");

  private final Extractor file;

  Calls(Extractor file) {
    this.file = file;
  }

  Expr call(Node node, Scope scope) {
    Node written = node.field("function");
    Node function = written.is("generic_function") ? written.field("function") : written;
    List<Expr> typeArguments =
        file.types.all(Types.arguments(written.field("type_arguments")), scope);
    if (function.is("field_expression") && function.field("field").is("field_identifier")) {
      return method(node, function, typeArguments, scope);
    }
    List<Node> steps = function.is("scoped_identifier") ? Paths.steps(function) : List.of();
    Expr container = steps.size() > 1 ? file.paths.container(steps, scope) : Expr.UNKNOWN;
    Expr named =
        steps.size() > 1
            ? file.paths.last(container, steps, Space.CALLEE, scope)
            : file.values.of(function, scope);
    Expr callee = typeArguments.isEmpty() ? named : named.instance(typeArguments);
    List<Expr> arguments = arguments(node, callee, scope);
    Expr result = scope.call(callee, arguments);
    Node last = function.field("name").or(function);
    String name = last.is("identifier") ? file.name(last) : "";
    if (steps.size() > 1
        && !arguments.isEmpty()
        && SAME_AS_ARGUMENT.contains(steps.get(steps.size() - 2).text() + "::" + name)) {
      return Expr.first(result, arguments.get(0));
    }
    // A variant is a value of its enum, called or not.
    return Texts.isCapitalized(name)
        ? Expr.first(result, named)
        : MAKERS.contains(name) ? Expr.first(result, container.instance()) : result;
  }

  private Expr method(Node node, Node function, List<Expr> typeArguments, Scope scope) {
    Expr receiver = file.values.of(function.field("value"), scope);
    String name = file.name(function.field("field"));
    Expr method = scope.member(receiver, name, function.field("field").start(), Space.METHOD);
    Expr callee = typeArguments.isEmpty() ? method : method.instance(typeArguments);
    Expr result = scope.call(callee, arguments(node, callee, scope));
    if (typeArguments.size() == 1 && name.equals("parse")) {
      return Expr.first(result, Types.library("Result").instance(typeArguments));
    }
    if (typeArguments.size() == 1
        && name.equals("collect")
        && !Types.hasHole(function.parent().field("type_arguments"))) {
      return typeArguments.get(0);
    }
    return SAME_AS_RECEIVER.contains(name) ? Expr.first(result, receiver) : result;
  }

  private List<Expr> arguments(Node call, Expr callee, Scope scope) {
    List<Expr> arguments = new ArrayList<>();
    for (Node argument : call.field("arguments").children()) {
      boolean closure =
          argument.field("value").or(argument).is("closure_expression")
              && arguments.size() < MAX_EXPECTED;
      if (!argument.is("attribute_item")) {
        arguments.add(
            file.values.of(
                argument, scope, closure ? callee.expectedAfter(arguments) : Expr.UNKNOWN));
      }
    }
    return arguments;
  }
}
