package repomap.languages.csharp;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.languages.Walker;
import repomap.model.Kind;
import repomap.model.Space;
import repomap.model.Texts;
import repomap.syntax.Node;

/** Translates expressions, and records the names in them. */
final class Values {
  static final String INDEXER = "this[]";
  private static final Set<String> COMPARISONS =
      Set.of("==", "!=", "<", ">", "<=", ">=", "&&", "||");

  private final Extractor file;

  Values(Extractor file) {
    this.file = file;
  }

  static Expr element(Expr sequence) {
    return sequence.invoke("GetEnumerator").member("Current");
  }

  static Expr awaited(Expr task) {
    return task.member("Result");
  }

  /** What deconstruction gives at a place, counted from 1. */
  static Expr item(Expr tuple, int number) {
    return Expr.first(tuple.member("Item" + number), tuple.item(number - 1));
  }

  Expr value(Node node, Scope scope, Expr expected) {
    return switch (node.kind()) {
      case "identifier",
          "generic_name",
          "member_access_expression",
          "conditional_access_expression" ->
          name(node, scope, Space.ANY);
      case "qualified_name", "alias_qualified_name" -> file.types.named(node, scope);
      case "predefined_type", "array_type", "nullable_type", "tuple_type" ->
          file.types.of(node, scope).typeOf();
      case "this" -> file.self(scope);
      case "base" -> Walker.superclass(scope);
      case "invocation_expression" -> call(node, scope);
      case "object_creation_expression", "implicit_object_creation_expression" ->
          construct(node, scope, expected);
      case "array_creation_expression", "stackalloc_expression" ->
          initializer(
              node.child("initializer_expression"),
              file.types.of(node.field("type"), scope),
              scope);
      case "implicit_array_creation_expression" ->
          Walker.library(
              "Array", file.children(node.child("initializer_expression"), scope, Expr.UNKNOWN));
      case "initializer_expression", "element_binding_expression", "collection_expression" ->
          initializer(node, expected, scope);
      case "anonymous_object_creation_expression" -> anonymous(node, scope);
      case "with_expression" -> with(node, scope);
      case "element_access_expression" ->
          index(file.value(node.field("expression"), scope), node.field("subscript"), scope);
      case "lambda_expression", "anonymous_method_expression" ->
          file.functions.lambda(node, scope, expected);
      case "cast_expression",
          "as_expression",
          "is_expression",
          "default_expression",
          "typeof_expression",
          "sizeof_expression" ->
          typed(node, scope, expected);
      case "await_expression" -> awaited(file.value(node.child(0), scope));
      case "parenthesized_expression",
          "arrow_expression_clause",
          "checked_expression",
          "ref_expression",
          "postfix_unary_expression",
          "prefix_unary_expression",
          "argument" ->
          file.value(operand(node), scope, expected);
      case "assignment_expression" -> assign(node, scope);
      case "binary_expression" -> binary(node, scope, expected);
      case "conditional_expression" -> choice(node, scope, expected);
      case "switch_expression" -> file.patterns.switchExpression(node, scope, expected);
      case "is_pattern_expression" -> {
        file.patterns.match(
            node.field("pattern"), file.value(node.field("expression"), scope), scope);
        yield Walker.library("bool");
      }
      case "tuple_expression" -> tuple(node, scope, expected);
      case "interpolated_string_expression" ->
          Expr.first(file.walk(node, scope), Walker.library("string"));
      case "string_literal",
          "verbatim_string_literal",
          "raw_string_literal",
          "integer_literal",
          "real_literal",
          "character_literal",
          "boolean_literal" ->
          Walker.library(literalType(node));
      default -> {
        if (node.kind().endsWith("_pattern") || node.is("declaration_expression")) {
          file.patterns.match(node, expected, scope);
        } else {
          file.statements.walk(node, scope);
        }
        yield Expr.UNKNOWN;
      }
    };
  }

  private static String literalType(Node literal) {
    char suffix =
        Character.toLowerCase(
            literal.textIs("") ? ' ' : literal.text().charAt(literal.text().length() - 1));
    return switch (literal.kind()) {
      case "integer_literal" -> suffix == 'l' ? "long" : "int";
      case "real_literal" -> suffix == 'f' ? "float" : suffix == 'm' ? "decimal" : "double";
      case "character_literal" -> "char";
      case "boolean_literal" -> "bool";
      default -> "string";
    };
  }

  /**
   * The expression in a wrapper, past an argument's name. The grammar's {@code this} has no name.
   */
  private static Node operand(Node wrapper) {
    return wrapper.child("this").or(wrapper.child(wrapper.field("name").exists() ? 1 : 0));
  }

  private Expr name(Node node, Scope scope, Space space) {
    Node access = node.child("member_binding_expression").or(node);
    Node last = access.field("name").or(node);
    Node name = Types.identifier(last);
    Node holder = node.field("expression").or(node.field("condition"));
    if (node.has("element_binding_expression")) {
      return index(file.value(holder, scope), node.child("element_binding_expression"), scope);
    }
    Expr used;
    if (holder.exists()) {
      Expr receiver = file.value(holder, scope);
      receiver =
          holder.is("identifier") && Texts.isCapitalized(file.name(holder))
              ? scope.qualifying(receiver, file.name(name))
              : receiver;
      used = file.member(receiver, name, scope, space);
      used = space == Space.CALLEE ? scope.extended(used, List.of(receiver)) : used;
    } else {
      used = file.use(name, scope, space);
    }
    List<Expr> arguments = file.types.arguments(last, scope);
    boolean qualifies =
        node.parent().is("member_access_expression") && Texts.isCapitalized(file.name(name));
    used = qualifies || !arguments.isEmpty() ? scope.withArity(used, arguments.size()) : used;
    return arguments.isEmpty() ? used : used.instance(arguments).typeOf();
  }

  private Expr call(Node node, Scope scope) {
    Node function = node.field("function");
    if (function.textIs("nameof")) {
      return Expr.first(file.walk(node.field("arguments"), scope), Walker.library("string"));
    }
    Expr callee =
        switch (function.kind()) {
          case "identifier",
              "generic_name",
              "member_access_expression",
              "conditional_access_expression" ->
              name(function, scope, Space.CALLEE);
          default -> file.value(function, scope);
        };
    return scope.call(callee, arguments(callee, node.field("arguments"), scope));
  }

  private List<Expr> arguments(Expr callee, Node list, Scope scope) {
    List<Walker.Argument> arguments = new ArrayList<>();
    for (Node argument : list.children()) {
      arguments.add(new Walker.Argument(file.name(argument.field("name")), argument));
    }
    return file.arguments(callee, arguments, scope);
  }

  private Expr index(Expr receiver, Node list, Scope scope) {
    Expr indexer = receiver.member(INDEXER);
    Expr item = indexer.call(arguments(indexer, list, scope));
    return list.child(0).has("range_expression") ? receiver : item;
  }

  private Expr construct(Node node, Scope scope, Expr expected) {
    Node written = node.field("type");
    Expr created = written.exists() ? file.types.of(written, scope) : expected;
    Expr type = created.typeOf();
    List<Expr> arguments = arguments(type, node.child("argument_list"), scope);
    if (written.exists()) {
      scope.call(type, arguments);
    }
    return initializer(node.child("initializer_expression"), created, scope);
  }

  /** Walks {@code { Name = x }} or {@code { a, b }}, and gives the object that it fills. */
  Expr initializer(Node node, Expr filled, Scope scope) {
    Expr element = element(filled);
    for (Node item : node.children()) {
      Node left = item.field("left");
      if (item.is("assignment_expression") && left.is("identifier")) {
        file.value(item.field("right"), scope, file.member(filled, left, scope, Space.FIELD));
      } else if (item.is("assignment_expression")) {
        file.value(item.field("right"), scope, index(filled, left, scope));
      } else if (!item.next().is(":")) {
        file.value(item, scope, item.is("initializer_expression") ? Expr.UNKNOWN : element);
      }
    }
    return filled;
  }

  private Expr with(Node node, Scope scope) {
    Expr copied = file.value(node.first(), scope);
    for (Node item : Walker.all(node, "with_initializer")) {
      file.value(
          Walker.after(item.child("=")),
          scope,
          file.member(copied, item.child(0), scope, Space.FIELD));
    }
    return copied;
  }

  private Expr anonymous(Node node, Scope scope) {
    Definition type = scope.anonymous(Kind.CLASS, node);
    String label = "";
    for (Node item : node.children()) {
      if (item.next().is("=")) {
        label = file.name(item);
      } else {
        Node named = item.field("name").or(item);
        String name = label.isEmpty() && named.is("identifier") ? file.name(named) : label;
        type.member(Kind.FIELD, name, item.start(), item).value(file.value(item, scope));
        label = "";
      }
    }
    return type.reference().instance();
  }

  private Expr tuple(Node node, Scope scope, Expr expected) {
    List<Expr> items = new ArrayList<>();
    for (Node item : node.children()) {
      items.add(file.value(item, scope, item(expected, items.size() + 1)));
    }
    return Expr.tuple(items);
  }

  private Expr typed(Node node, Scope scope, Expr expected) {
    Node written = node.field("type").or(node.field("right"));
    Expr type = written.exists() ? file.types.of(written, scope) : expected;
    file.value(node.field("value").or(node.field("left")), scope, type);
    return switch (node.kind()) {
      case "is_expression" -> Walker.library("bool");
      case "sizeof_expression" -> Walker.library("int");
      case "typeof_expression" -> Walker.library("Type");
      default -> type;
    };
  }

  private Expr assign(Node node, Scope scope) {
    Node left = node.field("left");
    if (left.is("tuple_expression")) {
      return file.value(left, scope, file.value(node.field("right"), scope));
    }
    Expr target = file.value(left, scope);
    file.value(node.field("right"), scope, target);
    return target;
  }

  private Expr binary(Node node, Scope scope, Expr expected) {
    String operator = node.field("operator").kind();
    Expr left = file.value(node.field("left"), scope);
    if (operator.equals("??")) {
      return Expr.first(left, file.branch(node.field("right"), scope, Expr.first(left, expected)));
    }
    if (operator.equals("&&") || operator.equals("||")) {
      file.facts.conditional(node.field("right"));
    }
    Expr right = file.value(node.field("right"), scope);
    return COMPARISONS.contains(operator)
        ? Walker.library("bool")
        : Expr.first(
            left.invoke("operator" + operator, left, right),
            right.invoke("operator" + operator, left, right));
  }

  private Expr choice(Node node, Scope scope, Expr expected) {
    file.value(node.field("condition"), scope);
    return Expr.first(
        file.branch(node.field("consequence"), scope, expected),
        file.branch(node.field("alternative"), scope, expected));
  }
}
