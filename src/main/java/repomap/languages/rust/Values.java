package repomap.languages.rust;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Space;
import repomap.syntax.Node;

/** Translates expressions, and records the names that they use. */
final class Values {
  private static final Map<String, String> OPERATORS =
      Map.of("+", "add", "-", "sub", "*", "mul", "/", "div", "|", "bitor", "&", "bitand");

  private final Extractor file;

  Values(Extractor file) {
    this.file = file;
  }

  Expr of(Node node, Scope scope) {
    return of(node, scope, Expr.UNKNOWN);
  }

  /** {@code expected} is the type that the place asks for, which types a closure's parameters. */
  Expr of(Node node, Scope scope, Expr expected) {
    return switch (node.kind()) {
      case "", "label", "lifetime", "attribute_item", "token_tree" -> Expr.UNKNOWN;
      case "self" -> file.impls.self();
      case "identifier", "scoped_identifier" -> file.paths.of(node, Space.CALLEE, scope);
      case "generic_function" ->
          of(node.field("function"), scope)
              .instance(file.types.all(Types.arguments(node.field("type_arguments")), scope));
      case "field_expression" -> field(of(node.field("value"), scope), node.field("field"), scope);
      case "call_expression" -> file.calls.call(node, scope);
      case "macro_invocation" -> file.macros.invoke(node, scope);
      case "closure_expression" -> file.functions.closure(node, expected, scope);
      case "struct_expression" -> construct(node, scope);
      case "reference_expression" -> of(node.field("value"), scope, expected);
      case "parenthesized_expression",
          "unary_expression",
          "unsafe_block",
          "async_block",
          "const_block" ->
          of(node.child(0), scope, expected);
      case "expression_statement" -> {
        Expr value = of(node.child(0), scope);
        yield node.has(";") ? Expr.UNKNOWN : value;
      }
      case "try_expression" -> orItself(of(node.child(0), scope), "unwrap");
      case "await_expression" -> orItself(of(node.child(0), scope), "__await");
      case "index_expression" -> {
        Expr container = of(node.child(0), scope);
        Expr index = of(node.child(1), scope);
        yield node.child(1).is("range_expression") ? container : container.invoke("index", index);
      }
      case "binary_expression" -> {
        Expr left = of(node.field("left"), scope);
        Expr right = of(node.field("right"), scope);
        String method = OPERATORS.get(node.field("operator").kind());
        yield method == null ? Expr.UNKNOWN : left.invoke(method, right);
      }
      case "type_cast_expression" -> {
        of(node.field("value"), scope);
        yield file.types.of(node.field("type"), scope);
      }
      case "tuple_expression" -> Expr.tuple(all(node, scope));
      case "array_expression" ->
          Types.sliceOf(all(node, scope).stream().findFirst().orElse(Expr.UNKNOWN));
      case "string_literal", "raw_string_literal" -> Types.library("str").instance();
      case "type_identifier", "scoped_type_identifier", "generic_type" ->
          file.types.of(node, scope);
      default -> file.flow.walk(node, scope);
    };
  }

  /**
   * What a wrapper holds. Some, such as guards and async blocks, are never told from what they
   * hold.
   */
  static Expr orItself(Expr wrapper, String method) {
    return Expr.first(wrapper.invoke(method), wrapper);
  }

  List<Expr> all(Node list, Scope scope) {
    List<Expr> values = new ArrayList<>();
    for (Node item : list.children()) {
      values.add(of(item, scope));
    }
    return values;
  }

  private Expr field(Expr object, Node name, Scope scope) {
    String text = file.name(name);
    if (!name.is("integer_literal")) {
      return scope.member(object, text, name.start(), Space.FIELD);
    }
    return text.matches("\\d{1,3}")
        ? Expr.first(object.item(Integer.parseInt(text)), object.member(text, Space.FIELD))
        : Expr.UNKNOWN;
  }

  /** {@code Point { x: 1, y }}, or a variant with named fields. */
  private Expr construct(Node node, Scope scope) {
    Node written = node.field("name");
    Node path = written.field("type").or(written);
    Expr named = file.paths.of(path, Space.ANY, scope);
    scope.call(named, List.of());
    Expr struct =
        named.instance(file.types.all(Types.arguments(written.field("type_arguments")), scope));
    Function<String, Expr> fields = file.patterns.fields(path, named, struct);
    for (Node part : node.field("body").children()) {
      Node name =
          part.is("shorthand_field_initializer") ? part.child("identifier") : part.field("field");
      Expr field = name.exists() ? scope.refer(name, fields.apply(file.name(name))) : Expr.UNKNOWN;
      of(part.is("field_initializer") ? part.field("value") : part.child(0), scope, field);
    }
    return Expr.first(struct, named);
  }
}
