package repomap.languages.php;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import repomap.languages.Expr;
import repomap.model.Space;
import repomap.syntax.Node;

/** Walks statements and expressions: records their uses, and says what each expression is worth. */
final class Values {
  /** The library's functions that return their first argument's type, or one of its elements. */
  private static final Set<String> KEEPING =
      Set.of(
          "array_filter",
          "array_merge",
          "array_reverse",
          "array_slice",
          "array_unique",
          "array_values",
          "iterator_to_array");

  private static final Set<String> PICKING =
      Set.of("array_pop", "array_shift", "current", "end", "next", "reset");

  private final Extractor file;

  Values(Extractor file) {
    this.file = file;
  }

  Expr of(Node node, Place place) {
    return switch (node.kind()) {
      case "", "string", "text", "named_label_statement", "goto_statement" -> Expr.UNKNOWN;
      case "null" -> Expr.NOTHING;
      case "variable_name" ->
          node.textIs("$this") && place.type() != null
              ? place.self()
              : place.scope().use(node, Space.VALUE);
      case "name", "qualified_name", "relative_name" -> name(node, Space.FIELD, place);
      case "member_access_expression", "nullsafe_member_access_expression" ->
          member(file.visit(node.field("object"), place), node.field("name"), Space.FIELD, place);
      case "member_call_expression", "nullsafe_member_call_expression" ->
          methodCall(file.visit(node.field("object"), place), node, place);
      case "scoped_call_expression" ->
          methodCall(instanceOf(node.field("scope"), place), node, place);
      case "scoped_property_access_expression" ->
          member(
              instanceOf(node.field("scope"), place),
              node.field("name").child("name").or(node.field("name")),
              Space.FIELD,
              place);
      case "class_constant_access_expression" -> {
        Expr owner = instanceOf(node.child(0), place);
        yield node.child(1).textIs("class")
            ? owner.typeOf()
            : member(owner, node.child(1), Space.FIELD, place);
      }
      case "function_call_expression" -> call(node, place);
      case "object_creation_expression", "attribute" -> construction(node, place);
      case "assignment_expression",
          "reference_assignment_expression",
          "augmented_assignment_expression" ->
          file.variables.assignment(node, place);
      case "binary_expression" -> binary(node, place);
      case "subscript_expression" -> {
        Expr container = file.visit(node.child(0), place);
        yield container.invoke("offsetGet", file.visit(node.child(1), place));
      }
      case "array_creation_expression" -> array(node, place);
      case "match_block" -> Expr.union(all(node, place));
      case "parenthesized_expression",
          "clone_expression",
          "error_suppression_expression",
          "array_element_initializer",
          "match_expression" ->
          file.children(node, place);
      case "variadic_unpacking" -> Variables.element(file.children(node, place));
      default -> statement(node, place);
    };
  }

  private Expr statement(Node node, Place place) {
    switch (node.kind()) {
      case "return_statement" -> {
        Expr value = file.children(node, place);
        if (place.function() != null) {
          place.function().value(value);
        }
      }
      case "foreach_statement" -> file.variables.loop(node, place);
      case "catch_clause" -> {
        file.variables.bind(
            node.field("name"), file.types.valueOf(node.field("type"), place), node.start(), place);
        file.visit(node.field("body"), place);
      }
      case "static_variable_declaration" ->
          file.variables.bind(
              node.field("name"), file.visit(node.field("value"), place), node.end(), place);
      case "named_type" -> file.types.valueOf(node, place);
      default -> file.children(node, place);
    }
    return Expr.UNKNOWN;
  }

  private Expr name(Node name, Space space, Place place) {
    return file.names.use(file.facts.text(name), name.start(), space, place.scope());
  }

  /**
   * A value of the class that stands before {@code ::}, or after {@code new} or {@code instanceof}.
   */
  private Expr instanceOf(Node type, Place place) {
    if (Names.isName(type) || type.is("relative_scope")) {
      return file.types.valueOf(type, place);
    }
    Expr value = file.visit(type, place);
    return Expr.first(value.instance(), value);
  }

  private Expr member(Expr receiver, Node name, Space space, Place place) {
    if (name.is("name")) {
      return place.scope().member(receiver, name, space);
    }
    file.visit(name, place);
    return Expr.UNKNOWN;
  }

  private Expr methodCall(Expr receiver, Node node, Place place) {
    return invoke(
        member(receiver, node.field("name"), Space.METHOD, place), node.field("arguments"), place);
  }

  private Expr invoke(Expr callee, Node list, Place place) {
    return list.has("variadic_placeholder")
        ? callee
        : place.scope().call(callee, arguments(list, place));
  }

  private Expr call(Node node, Place place) {
    Node function = node.field("function");
    Node list = node.field("arguments");
    if (!Names.isName(function)) {
      // Not a call site: the name is that of a variable or of what gave the function.
      return file.visit(function, place).call(arguments(list, place));
    }
    String name = file.facts.text(function).replaceFirst("^\\\\", "");
    file.tests.call(name, list, place);
    Expr callee = name(function, Space.METHOD, place);
    if (KEEPING.contains(name) || PICKING.contains(name)) {
      List<Expr> arguments = arguments(list, place);
      Expr array = arguments.isEmpty() ? Expr.UNKNOWN : arguments.get(0);
      return Expr.first(
          place.scope().call(callee, arguments),
          KEEPING.contains(name) ? array : Variables.element(array));
    }
    Expr result = invoke(callee, list, place);
    if (name.equals("assert")) {
      file.narrowings.assume(
          list.child(0).child(0), true, node.end(), node.parent().parent().end(), place);
    }
    return result;
  }

  private Expr construction(Node node, Place place) {
    Node type = node.child(0);
    if (type.is("anonymous_class")) {
      return file.visit(type, place);
    }
    List<Expr> arguments = arguments(node.child("arguments"), place);
    if (!Names.isName(type) || place.relative(file.facts.text(type)) != null) {
      return instanceOf(type, place);
    }
    Expr named = name(type, Space.TYPE, place);
    return node.is("attribute") ? named : place.scope().call(named, arguments);
  }

  List<Expr> arguments(Node list, Place place) {
    List<Expr> arguments = new ArrayList<>();
    for (Node argument : list.children()) {
      Node label = argument.field("name");
      Expr value =
          label.exists()
              ? file.visit(argument.child(1), place).named(file.facts.text(label))
              : file.children(argument, place);
      arguments.add(argument.has("variadic_unpacking") ? Expr.spread() : value);
    }
    return arguments;
  }

  private Expr binary(Node node, Place place) {
    Node left = node.field("left");
    Node right = node.field("right");
    Expr first = file.visit(left, place);
    String operator = node.field("operator").kind();
    switch (operator) {
      case "instanceof" -> instanceOf(right, place);
      case "??" -> {
        file.facts.conditional(right);
        return Expr.first(first, file.visit(right, place));
      }
      case "&&", "and", "||", "or" -> {
        file.facts.conditional(right);
        file.narrowings.assume(
            left,
            operator.equals("&&") || operator.equals("and"),
            right.start(),
            right.end(),
            place);
        file.visit(right, place);
      }
      default -> file.visit(right, place);
    }
    return Expr.UNKNOWN;
  }

  /** An array of one class or object and one string names a method: {@code [$this, 'save']}. */
  private Expr array(Node node, Place place) {
    List<Expr> items = all(node, place);
    Node method = node.child(1).child(0);
    if (items.size() == 2
        && !node.child(0).has("=>")
        && !node.child(1).has("=>")
        && Imports.literal(method) != null) {
      place.scope().member(items.get(0), method.child(0), Space.METHOD);
      return Expr.UNKNOWN;
    }
    items.removeIf(Expr::isUnknown);
    return items.isEmpty() ? Expr.UNKNOWN : Types.arrayOf(Expr.union(items));
  }

  private List<Expr> all(Node node, Place place) {
    List<Expr> values = new ArrayList<>();
    for (Node child : node.children()) {
      values.add(file.visit(child, place));
    }
    return values;
  }
}
