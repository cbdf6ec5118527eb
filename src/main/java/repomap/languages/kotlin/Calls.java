package repomap.languages.kotlin;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.languages.Walker;
import repomap.model.Parameter;
import repomap.model.Space;
import repomap.model.Texts;
import repomap.syntax.Node;

/** Translates calls. Functions and properties have separate names, and either can be called. */
final class Calls {
  /** The functions that declare a test in Kotest and Spek, given its name. */
  private static final Set<String> TEST_CALLS =
      Set.of("test", "it", "should", "then", "Then", "scenario", "expect");

  private final Extractor file;

  /** The names of the file's locals that evidently hold functions. */
  private final Set<String> callableLocals = new HashSet<>();

  Calls(Extractor file) {
    this.file = file;
  }

  void declareCallable(String local) {
    callableLocals.add(local);
  }

  Expr call(Node node, Scope scope) {
    Node trailing = node.child("call_suffix");
    Node call = node;
    // The grammar reads "f(a) { }" as a call of "f(a)".
    if (node.child(0).is("call_expression")
        && !trailing.has("value_arguments")
        && !node.child(0).child("call_suffix").has("annotated_lambda")) {
      call = node.child(0);
    }
    Node suffix = call.child("call_suffix");
    Node function = file.values.lastOperand(call.child(0), scope);
    Expr named = callee(function, scope);
    List<Expr> typeArguments = file.types.arguments(suffix.child("type_arguments"), scope);
    Expr callee = typeArguments.isEmpty() ? named : named.instance(typeArguments).typeOf();
    List<Walker.Argument> arguments = written(suffix);
    Node lambda = trailing.child("annotated_lambda").child("lambda_literal");
    if (lambda.exists()) {
      arguments.add(new Walker.Argument(Parameter.TRAILING, lambda));
      countTest(function, arguments.get(0).value(), scope);
    }
    Expr result = scope.call(callee, file.arguments(callee, arguments, scope));
    // What looks like the constructor of a library's class is taken for one.
    return function.is("simple_identifier") && Texts.isCapitalized(file.name(function))
        ? Expr.first(
            result,
            scope.name(file.name(function), function.start(), Space.TYPE).instance(typeArguments))
        : result;
  }

  private void countTest(Node function, Node first, Scope scope) {
    boolean named =
        function.is("string_literal")
            || (first.is("string_literal")
                && TEST_CALLS.contains(
                    function.is("simple_identifier") ? file.name(function) : ""));
    if (named && (file.classes.inherits(scope, "Spec") || file.classes.inherits(scope, "Spek"))) {
      file.tests.add(scope.enclosingType());
    }
  }

  /** Walks the arguments of a constructor that is called by a declaration. */
  void arguments(Expr callee, Node holder, Scope scope) {
    file.arguments(callee, written(holder), scope);
  }

  private List<Walker.Argument> written(Node holder) {
    List<Walker.Argument> arguments = new ArrayList<>();
    for (Node argument : holder.child("value_arguments").children()) {
      Node equals = argument.child("=");
      Node value = equals.exists() ? Walker.after(equals) : argument.first();
      value = value.is("annotation") || value.isComment() ? Walker.after(value) : value;
      arguments.add(
          new Walker.Argument(
              equals.exists() ? file.name(argument.child("simple_identifier")) : "",
              argument.is("ERROR") ? argument : value));
    }
    return arguments;
  }

  private Expr callee(Node function, Scope scope) {
    if (function.is("navigation_expression")) {
      return method(
          file.value(function.first(), scope),
          function.child("navigation_suffix").child("simple_identifier"),
          scope);
    }
    if (!function.is("simple_identifier")) {
      return file.value(function, scope);
    }
    String name = file.name(function);
    boolean local = scope.hasLocal(name);
    if (local && (callableLocals.contains(name) || Texts.isCapitalized(name))) {
      return file.use(function, scope, Space.CALLEE);
    }
    Expr method =
        scope.extended(scope.name(name, function.start(), Space.METHOD), file.receivers(scope));
    return scope.refer(
        function,
        Expr.first(method, local ? Expr.UNKNOWN : scope.name(name, function.start(), Space.FIELD)));
  }

  /** Records a use of a method or an extension function, or else of a class or a property. */
  Expr method(Expr receiver, Node name, Scope scope) {
    Expr method = scope.extended(receiver.member(file.name(name), Space.METHOD), List.of(receiver));
    return scope.refer(name, Expr.first(method, receiver.member(file.name(name), Space.FIELD)));
  }

  /** {@code a to b}. */
  Expr infix(Node node, Scope scope) {
    Expr callee = method(file.value(node.first(), scope), Walker.after(node.first()), scope);
    return scope.call(
        callee,
        file.arguments(
            callee,
            List.of(new Walker.Argument("", Walker.after(Walker.after(node.first())))),
            scope));
  }

  /** {@code ::f} or {@code Type::member}. */
  Expr reference(Node node, Scope scope) {
    Node holder = node.child("type_identifier");
    Node name = node.child("simple_identifier");
    if (!holder.exists()) {
      return callee(name, scope);
    }
    Expr receiver = file.values.variable(holder, scope);
    return name.exists() ? method(receiver, name, scope) : Expr.UNKNOWN;
  }
}
