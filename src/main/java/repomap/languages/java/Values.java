package repomap.languages.java;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Space;
import repomap.model.Texts;
import repomap.syntax.Node;

/** Translates expressions, and records the names that they use. */
final class Values {
  private static final Set<String> TESTS = Set.of("==", "!=", "<", ">", "<=", ">=", "&&", "||");

  private final Extractor file;

  Values(Extractor file) {
    this.file = file;
  }

  Expr of(Node node, Scope scope) {
    return of(node, scope, Expr.UNKNOWN);
  }

  /** {@code expected} is the type that the place asks for, which types a lambda's parameters. */
  Expr of(Node node, Scope scope, Expr expected) {
    return switch (node.kind()) {
      case "" -> Expr.UNKNOWN;
      case "identifier" -> orLibrary(scope.use(node, Space.FIELD), node, scope);
      case "this", "super" -> receiver(node, scope);
      case "field_access" -> field(node, scope);
      case "method_invocation" -> file.calls.invoke(node, scope, expected);
      case "object_creation_expression" -> file.calls.construct(node, scope);
      case "explicit_constructor_invocation" -> file.calls.delegate(node, scope);
      case "method_reference" -> file.calls.reference(node, scope);
      case "lambda_expression" -> file.methods.lambda(node, expected, scope);
      case "switch_expression" -> file.statements.select(node, scope, expected);
      case "parenthesized_expression", "update_expression" -> of(node.child(0), scope, expected);
      case "unary_expression" -> of(node.field("operand"), scope);
      case "binary_expression" -> binary(node, scope);
      case "ternary_expression" -> ternary(node, scope, expected);
      case "instanceof_expression" -> instanceTest(node, scope);
      case "assignment_expression" ->
          typed(of(node.field("left"), scope), node.field("right"), scope);
      case "cast_expression" ->
          typed(file.types.union(node.fields("type"), scope), node.field("value"), scope);
      case "array_access" -> {
        Expr array = of(node.field("array"), scope);
        of(node.field("index"), scope);
        yield array.invoke("get");
      }
      case "array_creation_expression" -> newArray(node, scope);
      case "array_initializer" -> {
        node.children().forEach(item -> of(item, scope, expected.invoke("get")));
        yield expected;
      }
      case "class_literal" -> Types.library("Class").instance(file.types.of(node.child(0), scope));
      case "annotation", "marker_annotation" -> annotation(node, scope);
      case "type_identifier",
          "scoped_type_identifier",
          "scoped_identifier",
          "generic_type",
          "array_type" ->
          file.types.of(node, scope);
      case "string_literal" -> file.types.string;
      case "null_literal" -> Expr.NOTHING;
      case "true", "false" -> Types.primitive("boolean");
      case "character_literal" -> Types.primitive("char");
      case "decimal_integer_literal",
          "hex_integer_literal",
          "octal_integer_literal",
          "binary_integer_literal" ->
          Types.primitive(endsWith(node, 'l') ? "long" : "int");
      case "decimal_floating_point_literal", "hex_floating_point_literal" ->
          Types.primitive(endsWith(node, 'f') ? "float" : "double");
      default -> {
        file.statements.children(node, scope);
        yield Expr.UNKNOWN;
      }
    };
  }

  private static boolean endsWith(Node literal, char suffix) {
    String text = literal.text();
    return !text.isEmpty() && Character.toLowerCase(text.charAt(text.length() - 1)) == suffix;
  }

  /** A name that is spelled like a class and stands before a dot may be one of the library. */
  private Expr orLibrary(Expr used, Node name, Scope scope) {
    Node whole = name.fieldName().equals("field") ? name.parent() : name;
    String text = file.facts.text(name);
    boolean qualifies = whole.fieldName().equals("object") || whole.parent().is("method_reference");
    return qualifies && Texts.isCapitalized(text) && !scope.hasLocal(text)
        ? Types.orLibrary(used, text)
        : used;
  }

  private static Expr receiver(Node keyword, Scope scope) {
    Definition type = scope.enclosingType();
    return type == null ? Expr.UNKNOWN : keyword.is("this") ? type.self() : type.superclass();
  }

  private Expr field(Node node, Scope scope) {
    Expr object = object(node, scope);
    Node name = node.field("field");
    return name.is("this")
        ? object.instance()
        : orLibrary(scope.member(object, name, Space.FIELD), name, scope);
  }

  /** What stands before the last dot of a field access or a call. */
  Expr object(Node access, Scope scope) {
    Node written = access.field("object");
    Expr object = of(written, scope);
    // In `Name.super.run()`, the name is an interface of this class.
    return !written.is("super") && access.has("super") ? object.instance() : object;
  }

  private Expr typed(Expr type, Node value, Scope scope) {
    of(value, scope, type);
    return type;
  }

  private Expr binary(Node node, Scope scope) {
    Expr left = of(node.field("left"), scope);
    Expr right = of(node.field("right"), scope);
    String operator = node.field("operator").kind();
    if (TESTS.contains(operator)) {
      return Types.primitive("boolean");
    }
    if (left == file.types.string || right == file.types.string) {
      return file.types.string;
    }
    return operator.startsWith("<<") || operator.startsWith(">>")
        ? left
        : Expr.union(List.of(left, right));
  }

  private Expr ternary(Node node, Scope scope, Expr expected) {
    Scope inner = scope.block(node);
    of(node.field("condition"), inner);
    List<Expr> branches = new ArrayList<>(2);
    for (Node branch : List.of(node.field("consequence"), node.field("alternative"))) {
      file.facts.conditional(branch);
      branches.add(of(branch, inner, expected));
    }
    return Expr.union(branches);
  }

  private Expr instanceTest(Node node, Scope scope) {
    of(node.field("left"), scope);
    Expr type = file.types.of(node.field("right"), scope);
    Scope outer = scope.outer();
    Scope home = outlivesStatement(node) && outer != null && outer.isLocal() ? outer : scope;
    if (node.field("name").exists()) {
      home.declare(node.field("name"), type, node.end());
    }
    file.statements.walk(node.field("pattern"), home);
    return Types.primitive("boolean");
  }

  /** After {@code if (!(x instanceof T t)) return;} the pattern's variables live on. */
  private static boolean outlivesStatement(Node test) {
    Node outer = test.parent();
    if (!outer.is("parenthesized_expression")) {
      return false;
    }
    boolean negated = false;
    for (;
        outer.is("parenthesized_expression")
            || outer.is("binary_expression")
            || outer.is("unary_expression");
        outer = outer.parent()) {
      negated ^= outer.is("unary_expression");
    }
    return negated && (outer.is("if_statement") || outer.is("while_statement"));
  }

  private Expr newArray(Node node, Scope scope) {
    Expr type = file.types.of(node.field("type"), scope);
    for (Node dimensions : node.fields("dimensions")) {
      file.statements.children(dimensions, scope);
      type = Types.arrayOf(type, dimensions);
    }
    return typed(type, node.field("value"), scope);
  }

  private Expr annotation(Node node, Scope scope) {
    Expr type = file.types.of(node.field("name"), scope);
    for (Node argument : node.field("arguments").children()) {
      boolean pair = argument.is("element_value_pair");
      if (pair) {
        scope.member(type, argument.field("key"), Space.METHOD);
      }
      of(pair ? argument.field("value") : argument, scope);
    }
    return type;
  }
}
