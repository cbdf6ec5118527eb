package repomap.languages.go;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Space;
import repomap.syntax.Node;

/** Translates expressions, and records the names that they use. A type here is the type itself. */
final class Values {
  private static final Set<String> ARITHMETIC =
      Set.of("+", "-", "*", "/", "%", "&", "|", "^", "&^");

  private final Extractor file;

  Values(Extractor file) {
    this.file = file;
  }

  Expr of(Node node, Scope scope) {
    return switch (node.kind()) {
      case "", "interpreted_string_literal", "raw_string_literal" -> Expr.UNKNOWN;
      case "identifier", "type_identifier" ->
          node.textIs("_") ? Expr.UNKNOWN : scope.use(node, Space.ANY);
      case "selector_expression" -> select(node.field("operand"), node.field("field"), scope);
      case "qualified_type" -> select(node.field("package"), node.field("name"), scope);
      case "call_expression" ->
          call(
              node.field("function"),
              node.field("type_arguments").children(),
              node.field("arguments").children(),
              scope);
      case "type_conversion_expression" ->
          call(node.field("type"), List.of(), List.of(node.field("operand")), scope);
      case "index_expression", "generic_type", "type_instantiation_expression" ->
          indexed(of(node.child(0), scope), indexes(node), scope);
      case "slice_expression" -> {
        Expr sliced = of(node.field("operand"), scope);
        node.children().stream().skip(1).forEach(bound -> of(bound, scope));
        yield sliced;
      }
      case "type_assertion_expression" -> {
        of(node.field("operand"), scope);
        yield file.types.of(node.field("type"), scope);
      }
      case "composite_literal" -> composite(node, scope);
      case "func_literal" -> file.functions.anonymous(node, scope);
      case "unary_expression" ->
          node.has("<-") ? Types.itemOf(of(node.child(0), scope)) : of(node.child(0), scope);
      case "parenthesized_expression", "parenthesized_type", "pointer_type", "literal_element" ->
          of(node.child(0), scope);
      case "binary_expression" -> binary(node, scope);
      case "variadic_argument" -> Types.itemOf(of(node.child(0), scope));
      case "slice_type",
          "array_type",
          "implicit_length_array_type",
          "map_type",
          "channel_type",
          "function_type" ->
          file.types.of(node, scope).typeOf();
      case "struct_type", "interface_type" -> file.namedTypes.anonymous(node, scope).typeOf();
      case "type_elem" -> node.child(1).exists() ? walked(node, scope) : of(node.child(0), scope);
      default -> walked(node, scope);
    };
  }

  private Expr walked(Node node, Scope scope) {
    file.statements.children(node, scope);
    return Expr.UNKNOWN;
  }

  private Expr select(Node operand, Node member, Scope scope) {
    return operand.is("identifier") || operand.is("package_identifier")
        ? file.imports.select(operand, member, scope)
        : scope.member(of(operand, scope), member, Space.ANY);
  }

  private Expr binary(Node node, Scope scope) {
    Expr left = of(node.field("left"), scope);
    Expr right = of(node.field("right"), scope);
    String operator = node.field("operator").kind();
    return ARITHMETIC.contains(operator)
        ? Expr.first(left, right)
        : operator.equals("<<") || operator.equals(">>") ? left : Expr.UNKNOWN;
  }

  /** What stands between the square brackets. */
  private static List<Node> indexes(Node node) {
    List<Node> parts = node.children();
    return node.is("generic_type")
        ? node.field("type_arguments").children()
        : parts.subList(Math.min(1, parts.size()), parts.size());
  }

  /** Syntax alone cannot tell {@code items[i]} from {@code Generic[T]}. */
  private Expr indexed(Expr operand, List<Node> indexes, Scope scope) {
    if (indexes.isEmpty()) {
      return operand;
    }
    List<Expr> types = new ArrayList<>();
    for (Node index : indexes) {
      types.add(of(index, scope).instance());
    }
    return Expr.first(Types.itemOf(operand), operand.instance(types).typeOf());
  }

  private Expr call(Node function, List<Node> typeArguments, List<Node> written, Scope scope) {
    boolean bracketed =
        function.is("generic_type")
            || function.is("index_expression")
            || function.is("type_instantiation_expression");
    Expr named = of(bracketed ? function.child(0) : function, scope);
    Expr callee = indexed(named, bracketed ? indexes(function) : typeArguments, scope);
    List<Expr> arguments = new ArrayList<>(written.size());
    for (Node argument : written) {
      arguments.add(of(argument, scope));
    }
    // `(*T)(x)` converts a pointer and makes nothing.
    boolean pointer = function.kind().startsWith("parenthesized_");
    Expr plain = pointer ? named.call(arguments) : scope.call(named, arguments);
    Expr result = callee == named ? plain : callee.call(arguments);
    if (!function.is("identifier") || arguments.isEmpty()) {
      return result;
    }
    return switch (file.facts.text(function)) {
      case "make", "new" -> Expr.first(result, arguments.get(0).instance());
      case "append", "min", "max" -> Expr.first(result, arguments.get(0));
      default -> result;
    };
  }

  private Expr composite(Node node, Scope scope) {
    Node written = node.field("type");
    boolean generic = written.is("generic_type");
    Expr named = of(generic ? written.field("type") : written, scope);
    scope.call(named, List.of());
    Expr type = named.instance(file.types.all(written.field("type_arguments"), scope));
    elements(node.field("body"), type, written, scope);
    return type;
  }

  /** {@code written} is the literal's type as far as the source spells it out. */
  private void elements(Node body, Expr type, Node written, Scope scope) {
    Node itemType = written.field("element").or(written.field("value"));
    for (Node element : body.children()) {
      boolean keyed = element.is("keyed_element");
      Node key = element.field("key");
      if (keyed && key.child(0).is("identifier") && !itemType.exists()) {
        scope.member(type, key.child(0), Space.ANY);
      } else if (keyed) {
        element(key, type.invoke("__range0"), written.field("key"), scope);
      }
      element(keyed ? element.field("value") : element, Types.itemOf(type), itemType, scope);
    }
  }

  private void element(Node element, Expr type, Node written, Scope scope) {
    if (element.child(0).is("literal_value")) {
      elements(element.child(0), type, written, scope);
    } else {
      of(element, scope);
    }
  }
}
