package repomap.languages.kotlin;

import java.util.List;
import java.util.Map;
import java.util.Set;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.languages.Walker;
import repomap.model.Space;
import repomap.syntax.Node;

/** Translates expressions, and records the names in them. */
final class Values {
  private static final Map<String, String> OPERATORS =
      Map.of("+", "plus", "-", "minus", "*", "times", "/", "div", "%", "rem");
  private static final Set<String> BINARY =
      Set.of(
          "additive_expression",
          "multiplicative_expression",
          "elvis_expression",
          "conjunction_expression",
          "disjunction_expression",
          "equality_expression",
          "comparison_expression",
          "range_expression",
          "prefix_expression",
          "infix_expression",
          "spread_expression");

  private final Extractor file;

  Values(Extractor file) {
    this.file = file;
  }

  Expr value(Node node, Scope scope, Expr expected) {
    return switch (node.kind()) {
      case "simple_identifier", "interpolated_identifier" -> variable(node, scope);
      case "navigation_expression", "indexing_expression", "directly_assignable_expression" ->
          suffixed(node, scope);
      case "call_expression" -> file.calls.call(node, scope);
      case "infix_expression" -> file.calls.infix(node, scope);
      case "callable_reference" -> file.calls.reference(node, scope);
      case "this_expression" -> self(node, scope);
      case "super_expression" ->
          Expr.first(file.types.of(node.child("user_type"), scope), Walker.superclass(scope));
      case "lambda_literal" -> file.functions.lambda(node, scope, expected);
      case "anonymous_function" -> file.functions.anonymous(node, scope);
      case "object_literal" -> file.classes.literal(node, scope);
      case "anonymous_initializer" -> file.walk(node, file.classes.initializing(scope, node));
      case "if_expression" -> file.flow.branches(node, scope, expected);
      case "when_expression" -> file.flow.when(node, scope, expected);
      case "try_expression" -> file.flow.attempt(node, scope, expected);
      case "for_statement", "while_statement", "do_while_statement" -> file.flow.loop(node, scope);
      case "control_structure_body" -> file.children(node, scope.block(node), expected);
      case "statements", "parenthesized_expression", "postfix_expression" ->
          file.children(node, scope, expected);
      case "prefix_expression" ->
          Expr.first(
              node.has("!") ? Walker.library("Boolean") : Expr.UNKNOWN,
              file.children(node, scope, expected));
      case "spread_expression" -> {
        file.walk(node, scope);
        yield Expr.spread();
      }
      case "assignment" -> assign(node, scope);
      case "as_expression" -> cast(node, scope);
      case "elvis_expression" ->
          Expr.first(
              file.value(node.first(), scope, expected),
              file.branch(Walker.after(node.child("?:")), scope, expected));
      case "conjunction_expression", "disjunction_expression" -> logical(node, scope);
      case "additive_expression", "multiplicative_expression" -> arithmetic(node, scope);
      case "equality_expression", "comparison_expression", "check_expression" ->
          literal(node, "Boolean", scope);
      case "boolean_literal" -> Walker.library("Boolean");
      case "string_literal" -> literal(node, "String", scope);
      case "character_literal" -> Walker.library("Char");
      case "integer_literal", "hex_literal" -> Walker.library("Int");
      case "long_literal" -> Walker.library("Long");
      case "real_literal" -> Walker.library(node.text().endsWith("f") ? "Float" : "Double");
      case "constructor_invocation" -> {
        file.calls.arguments(file.types.of(node.child(0), scope).typeOf(), node, scope);
        yield Expr.UNKNOWN;
      }
      case "value_argument" ->
          file.value(node.has("=") ? Walker.after(node.child("=")) : node.child(0), scope);
      case "user_type", "nullable_type", "function_type" -> file.types.of(node, scope);
      case "package_header",
          "getter",
          "setter",
          "variable_declaration",
          "parameter",
          "class_parameter" ->
          Expr.UNKNOWN;
      default -> file.walk(node, scope);
    };
  }

  private Expr literal(Node node, String type, Scope scope) {
    file.walk(node, scope);
    return Walker.library(type);
  }

  /** A name that is not being called. */
  Expr variable(Node name, Scope scope) {
    if (name.textIs("this")) {
      return file.self(scope);
    }
    Expr used = file.use(name, scope, Space.FIELD);
    List<Expr> receivers = scope.hasLocal(file.name(name)) ? List.of() : file.receivers(scope);
    return receivers.isEmpty() ? used : scope.extended(used, receivers);
  }

  /** The grammar reads {@code a + f<T>()} as a call of {@code a + f}: this walks a, and gives f. */
  Node lastOperand(Node node, Scope scope) {
    Node last = node;
    while (BINARY.contains(last.kind()) && !last.children().isEmpty()) {
      List<Node> operands = last.children();
      file.value(operands.size() > 1 ? operands.get(0) : last.first(), scope);
      last = operands.get(operands.size() - 1);
    }
    return last;
  }

  private Expr suffixed(Node node, Scope scope) {
    Expr value = file.value(node.first(), scope);
    for (Node suffix = node.first().next(); suffix.exists(); suffix = suffix.next()) {
      Node name = suffix.child("simple_identifier");
      if (suffix.is("indexing_suffix")) {
        value =
            value.invoke(
                "get",
                suffix.children().stream()
                    .map(index -> file.value(index, scope))
                    .toArray(Expr[]::new));
      } else if (suffix.is("navigation_suffix") && suffix.has("::")) {
        value = file.calls.method(value, name, scope);
      } else if (suffix.is("navigation_suffix")) {
        value = scope.extended(file.member(value, name, scope, Space.FIELD), List.of(value));
      } else {
        file.walk(suffix, scope);
      }
    }
    return value;
  }

  /** {@code this@Name} is the receiver of the class or the extension of that name. */
  private Expr self(Node node, Scope scope) {
    String label = file.name(node.child("type_identifier"));
    if (label.isEmpty()) {
      return file.self(scope);
    }
    Definition inner = null;
    for (Definition owner = scope.owner(); owner != null; inner = owner, owner = owner.parent()) {
      if (owner.name().equals(label) && (owner.kind().isClass() || inner != null)) {
        return owner.kind().isClass() ? owner.self() : file.receiverOf(inner);
      }
    }
    return Expr.UNKNOWN;
  }

  private Expr assign(Node node, Scope scope) {
    Expr target = file.value(node.first(), scope);
    file.value(Walker.after(Walker.after(node.first())), scope, target);
    return Expr.UNKNOWN;
  }

  private Expr cast(Node node, Scope scope) {
    Node written = Types.following(node.child("as").or(node.child("as?")));
    file.value(node.first(), scope);
    return file.types.of(written, scope);
  }

  private Expr logical(Node node, Scope scope) {
    Node right = Walker.after(Walker.after(node.first()));
    file.value(node.first(), scope);
    Scope inside = scope.block(right);
    file.flow.narrow(
        node.first(), node.is("conjunction_expression"), right.start(), right.end(), inside);
    file.branch(right, inside, Expr.UNKNOWN);
    return Walker.library("Boolean");
  }

  private Expr arithmetic(Node node, Scope scope) {
    Node operator = Walker.after(node.first());
    Expr left = file.value(node.first(), scope);
    return left.invoke(
        OPERATORS.getOrDefault(operator.kind(), ""), file.value(Walker.after(operator), scope));
  }
}
