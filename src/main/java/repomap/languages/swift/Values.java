package repomap.languages.swift;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.languages.Walker;
import repomap.model.Parameter;
import repomap.model.Space;
import repomap.model.Texts;
import repomap.syntax.Node;

/** Translates expressions, and records the names in them. */
final class Values {
  static final String SUBSCRIPT = "subscript";

  /** The grammar reads {@code a + b.c()} as {@code (a + b).c()}, and so for each of these. */
  private static final Set<String> OPERATIONS =
      Set.of(
          "additive_expression",
          "multiplicative_expression",
          "comparison_expression",
          "equality_expression",
          "conjunction_expression",
          "disjunction_expression",
          "bitwise_operation",
          "infix_expression",
          "range_expression",
          "nil_coalescing_expression",
          "ternary_expression",
          "prefix_expression",
          "try_expression",
          "await_expression");

  private final Extractor file;

  Values(Extractor file) {
    this.file = file;
  }

  Expr value(Node node, Scope scope, Expr expected) {
    return switch (node.kind()) {
      case "simple_identifier", "navigation_expression" -> name(node, scope, expected, false);
      case "prefix_expression" ->
          node.has(".") ? name(node, scope, expected, false) : file.children(node, scope, expected);
      case "call_expression", "constructor_expression" -> call(node, scope, expected);
      case "self_expression" -> file.self(scope);
      case "super_expression" -> Walker.superclass(scope);
      case "lambda_literal" -> file.functions.closure(node, scope, expected);
      case "if_statement", "guard_statement", "while_statement" ->
          file.flow.branches(node, scope, expected);
      case "switch_statement" -> file.flow.switchOn(node, scope, expected);
      case "for_statement" -> file.flow.loop(node, scope);
      case "do_statement" -> file.flow.attempt(node, scope);
      case "control_transfer_statement" ->
          file.children(node, scope, node.has("return") ? file.returned(scope) : Expr.UNKNOWN);
      case "statements", "try_expression", "await_expression", "directly_assignable_expression" ->
          file.children(node, scope, expected);
      case "postfix_expression" -> file.value(node.first(), scope, expected);
      case "assignment", "equality_expression", "comparison_expression" -> {
        file.value(last(node), scope, file.value(node.first(), scope));
        yield Walker.library("Bool");
      }
      case "nil_coalescing_expression" -> {
        Expr left = file.value(node.first(), scope, expected);
        yield Expr.first(left, file.branch(last(node), scope, Expr.first(left, expected)));
      }
      case "ternary_expression" -> {
        file.value(node.first(), scope);
        yield Expr.first(
            file.branch(node.field("if_true"), scope, expected),
            file.branch(last(node), scope, expected));
      }
      case "as_expression" -> {
        file.value(node.first(), scope);
        yield file.types.of(last(node), scope);
      }
      case "tuple_expression" -> tuple(node, scope, expected);
      case "array_literal" -> array(node, scope, expected);
      case "key_path_expression" ->
          node.child(0).exists()
              ? file.use(node.child(0), scope, Space.TYPE).instance()
              : expected.parameter(0);
      case "line_string_literal", "multi_line_string_literal", "raw_string_literal" ->
          Expr.first(file.walk(node, scope), Walker.library("String"));
      case "integer_literal" -> Walker.library("Int");
      case "real_literal" -> Walker.library("Double");
      case "boolean_literal" -> Walker.library("Bool");
      case "user_type", "array_type", "dictionary_type", "optional_type" ->
          file.types.of(node, scope).typeOf();
      case "attribute" -> attribute(node, scope);
      case "availability_condition",
          "value_argument_label",
          "parameter",
          "pattern",
          "operator_declaration",
          "precedence_group_declaration" ->
          Expr.UNKNOWN;
      default -> file.walk(node, scope);
    };
  }

  private static Node last(Node node) {
    List<Node> parts = Flow.parts(node);
    return parts.isEmpty() ? node.first() : parts.get(parts.size() - 1);
  }

  private static boolean isOperation(Node node) {
    return OPERATIONS.contains(node.kind()) && !node.has(".") && node.first().exists();
  }

  /** Walks all but the last operand, to which what follows the operation belongs. */
  private Node lastOperand(Node node, Scope scope) {
    Node operand = node;
    while (isOperation(operand)) {
      Node last = last(operand);
      operand.children().stream()
          .filter(child -> !child.equals(last))
          .forEach(child -> file.value(child, scope));
      operand = last;
    }
    return operand;
  }

  /** A plain name, a member, or {@code .member} of the expected type. */
  private Expr name(Node node, Scope scope, Expr expected, boolean called) {
    if (node.is("simple_identifier")) {
      // "$name" is what the wrapper of the property "name" projects, which as a rule has its
      // members.
      String written = file.name(node);
      String name =
          written.startsWith("$") && !scope.hasLocal(written) ? written.substring(1) : written;
      if (name.equals("Self")) {
        return file.self(scope).typeOf();
      }
      return scope.hasLocal(name)
          ? scope.use(name, node.start(), Space.ANY)
          : refer(node, space -> scope.name(name, node.start(), space), called, scope);
    }
    Node name = last(node.is("prefix_expression") ? node : node.child("navigation_suffix"));
    Node target = node.is("prefix_expression") ? node : lastOperand(node.first(), scope);
    Expr receiver = target.equals(node) ? expected : file.value(target, scope, expected);
    if (target.is("simple_identifier")) {
      receiver = orLibraryType(receiver, target, scope);
    }
    if (name.is("integer_literal")) {
      return name.text().matches("\\d") ? receiver.item(name.text().charAt(0) - '0') : Expr.UNKNOWN;
    }
    if (name.textIs("self")) {
      return receiver;
    }
    Expr holder = receiver;
    return refer(name, space -> holder.member(file.name(name), space), called, scope);
  }

  /**
   * A property and a method may share a name: a call means the method, anything else the property.
   */
  private Expr refer(Node name, Function<Space, Expr> lookup, boolean called, Scope scope) {
    Expr method = lookup.apply(Space.METHOD);
    Expr other = lookup.apply(Space.FIELD);
    return scope.refer(name, called ? Expr.first(method, other) : Expr.first(other, method));
  }

  /** A capitalized name that is not found is taken for a library's type. */
  private Expr orLibraryType(Expr value, Node name, Scope scope) {
    return Texts.isCapitalized(file.name(name))
        ? Expr.first(value, scope.name(file.name(name), name.start(), Space.TYPE).instance())
        : value;
  }

  private Expr call(Node node, Scope scope, Expr expected) {
    Node suffix = last(node);
    Node function = lastOperand(node.first(), scope);
    List<Walker.Argument> arguments = new ArrayList<>();
    // The grammar sometimes reads "f(a) { }" as a call of "f(a)".
    if (function.is("call_expression")
        && !suffix.has("value_arguments")
        && !last(function).has("lambda_literal")) {
      addArguments(last(function), arguments);
      function = lastOperand(function.first(), scope);
    }
    addArguments(suffix, arguments);
    if (suffix.child("value_arguments").has("[")) {
      Expr subscript = file.value(function, scope).member(SUBSCRIPT);
      return subscript.call(file.arguments(subscript, arguments, scope));
    }
    boolean named =
        function.is("simple_identifier")
            || function.is("navigation_expression")
            || function.is("prefix_expression");
    Expr callee = named ? name(function, scope, expected, true) : file.value(function, scope);
    if (function.is("array_literal")) {
      return Walker.library("Array", callee.member("first").instance());
    }
    Expr result = scope.call(callee, file.arguments(callee, arguments, scope));
    return function.is("simple_identifier")
        ? orLibraryType(result, function, scope)
        : function.textIs(".init") ? expected : result;
  }

  private void addArguments(Node suffix, List<Walker.Argument> arguments) {
    for (Node argument : suffix.child("value_arguments").children()) {
      arguments.add(
          new Walker.Argument(file.name(argument.child("value_argument_label")), last(argument)));
    }
    for (Node closure : Walker.all(suffix, "lambda_literal")) {
      Node colon = closure.previous();
      arguments.add(
          new Walker.Argument(
              colon.is(":") ? file.name(colon.previous()) : Parameter.TRAILING, closure));
    }
  }

  private Expr tuple(Node node, Scope scope, Expr expected) {
    List<Node> items = node.fields("value");
    if (items.size() == 1) {
      return file.value(items.get(0), scope, expected);
    }
    List<Expr> values = new ArrayList<>();
    for (Node item : items) {
      values.add(file.value(item, scope, expected.item(values.size())));
    }
    return Expr.tuple(values);
  }

  private Expr array(Node node, Scope scope, Expr expected) {
    // The literal of an option set holds values of the set's own type.
    Expr element = Expr.first(expected.member("first"), expected);
    Expr first = null;
    for (Node item : node.children()) {
      Expr value = file.value(item, scope, element);
      first = first == null ? value : first;
    }
    return Walker.library("Array", first == null ? Expr.UNKNOWN : first);
  }

  private Expr attribute(Node node, Scope scope) {
    for (Node child : node.children()) {
      if (!child.is("simple_identifier")) {
        file.value(child, scope);
      }
    }
    return Expr.UNKNOWN;
  }
}
