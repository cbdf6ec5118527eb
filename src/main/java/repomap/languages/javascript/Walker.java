package repomap.languages.javascript;

import java.util.ArrayList;
import java.util.List;
import repomap.languages.Expr;
import repomap.model.Kind;
import repomap.model.Space;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** The one walk of a file: it hands each node to the part that knows it, and returns its value. */
final class Walker {
  /** How many of an array literal's elements decide its type. */
  private static final int SAMPLED_ELEMENTS = 4;

  private final Extractor file;

  Walker(Extractor file) {
    this.file = file;
  }

  Expr visit(Node node, Place place) {
    return visit(node, place, Expr.UNKNOWN);
  }

  /**
   * {@code expected} is the type that the context asks for, which types a callback's parameters.
   */
  Expr visit(Node node, Place place, Expr expected) {
    return switch (node.kind()) {
      case "" -> Expr.UNKNOWN;
      case "identifier", "shorthand_property_identifier", "member_expression" ->
          path(node, place, Space.VALUE);
      case "this" -> place.receiver().self();
      case "super" -> place.receiver().parent();
      case "string" -> Library.string();
      case "number" -> Library.number();
      case "true", "false" -> Library.bool();
      case "null", "undefined" -> Expr.NOTHING;
      case "template_string" -> {
        children(node, place);
        yield Library.string();
      }
      case "call_expression", "new_expression" -> file.calls.call(node, place);
      case "parenthesized_expression" -> parenthesized(node, place, expected);
      case "non_null_expression" -> visit(node.child(0), place, expected);
      case "as_expression" -> cast(node.child(0), node.child(1), place);
      case "type_assertion" -> cast(node.child(1), node.child(0).child(0), place);
      case "satisfies_expression" ->
          visit(node.child(0), place, file.types.value(node.child(1), place));
      case "await_expression" -> Library.awaited(visit(node.child(0), place));
      case "subscript_expression" -> subscript(node, place);
      case "binary_expression" -> file.flow.binary(node, place, expected);
      case "array" -> array(node, place, expected);
      case "object" -> file.objects.literal(node, place, expected);
      case "sequence_expression", "jsx_expression" -> last(node, place, expected);
      case "instantiation_expression" -> {
        children(node.field("type_arguments").or(node.child("type_arguments")), place);
        yield visit(node.child(0), place);
      }
      default -> other(node, place, expected);
    };
  }

  void children(Node node, Place place) {
    for (Node child = node.first(); child.exists(); child = child.next()) {
      if (child.isNamed()) {
        visit(child, place);
      }
    }
  }

  /** An expression whose last name, if it ends in one, is looked up in this space. */
  Expr path(Node node, Place place, Space space) {
    if (node.is("identifier") || node.is("shorthand_property_identifier")) {
      return place.scope().use(node, space);
    }
    if (!node.is("member_expression") && !node.is("nested_identifier")) {
      return visit(node, place);
    }
    Node object = node.field("object");
    Node property = node.field("property");
    Expr receiver =
        file.containers.isExports(object, place)
            ? file.imports.ownModule(object)
            : visit(object, place);
    if (property.textIs("prototype")) {
      return receiver.instance();
    }
    return property.textIs("constructor")
        ? receiver.typeOf()
        : place.scope().member(receiver, property, space);
  }

  private Expr other(Node node, Place place, Expr expected) {
    switch (node.kind()) {
      case "comment" -> Typedefs.read(file, node, place);
      case "statement_block" -> children(node, place.block(node));
      case "expression_statement" -> file.assignments.statement(node, place);
      case "return_statement" -> file.functions.returned(node.child(0), place);
      case "yield_expression" -> file.functions.yielded(node, place);
      case "augmented_assignment_expression" -> {
        return file.assignments.augmented(node, place);
      }
      case "jsx_opening_element", "jsx_self_closing_element" -> file.calls.tag(node, place);
      case "jsx_closing_element" -> file.calls.tagName(node.field("name"), place);
      case "type_annotation", "type_identifier", "generic_type", "nested_type_identifier" ->
          file.types.value(node, place);
      default -> {
        Match match = file.query.first(node);
        if (match != null) {
          return matched(match, place, expected);
        }
        children(node, place);
      }
    }
    return Expr.UNKNOWN;
  }

  private Expr matched(Match match, Place place, Expr expected) {
    return switch (match.label()) {
      case "value.function" -> file.functions.expression(match.node(), place, expected);
      case "value.class" -> file.classes.expression(match.node(), place);
      case "assignment" -> file.assignments.assign(match, place);
      case "conditional.choice" -> file.flow.choice(match.node(), place, expected);
      default -> {
        statement(match, place);
        yield Expr.UNKNOWN;
      }
    };
  }

  private void statement(Match match, Place place) {
    switch (match.label()) {
      case "definition.variable" -> file.bindings.declare(match, place);
      case "definition.function" -> file.functions.declare(match, place);
      case "definition.class" -> file.classes.declare(match, Kind.CLASS, place);
      case "definition.interface" -> file.classes.declare(match, Kind.INTERFACE, place);
      case "definition.enum" -> file.classes.enumeration(match, place);
      case "definition.type" -> file.types.alias(match, place);
      case "definition.namespace" -> file.namespaces.namespace(match, place);
      case "definition.module" -> file.namespaces.ambientModule(match, place);
      case "definition.global" -> file.namespaces.global(match, place);
      case "definition.method", "definition.property" -> file.members.stray(match, place);
      case "import" -> file.imports.statement(match, place);
      case "import.equals", "import.alias" -> file.imports.assignment(match, place);
      case "export", "export.from" -> file.exports.statement(match, place);
      case "conditional.while" -> file.flow.whileLoop(match, place);
      case "conditional.loop" -> file.flow.forLoop(match, place);
      case "conditional.each" -> file.flow.eachLoop(match, place);
      case "conditional.catch" -> file.flow.handler(match, place);
      case "conditional.try" -> file.flow.attempt(match.node(), place);
      case "conditional.switch" -> file.flow.cases(match, place);
      default -> children(match.node(), place);
    }
  }

  private Expr parenthesized(Node node, Place place, Expr expected) {
    Written cast = file.docs.before(node).type("type", file, place);
    if (!cast.exists() || cast.value().isUnknown() || cast.text().equals("const")) {
      return last(node, place, expected);
    }
    last(node, place, cast.value());
    return cast.value();
  }

  /** A cast to {@code any} or {@code const} leaves the value what it was. */
  private Expr cast(Node operand, Node type, Place place) {
    Expr target = file.types.value(type, place);
    Expr value = visit(operand, place, target);
    return target.isUnknown() ? value : target;
  }

  private Expr last(Node node, Place place, Expr expected) {
    Expr value = Expr.UNKNOWN;
    for (Node child = node.first(); child.exists(); child = child.next()) {
      if (child.isSubstantial()) {
        value = visit(child, place, expected);
      }
    }
    return value;
  }

  private Expr subscript(Node node, Place place) {
    Expr container = visit(node.field("object"), place);
    Node index = node.field("index");
    if (index.is("string")) {
      return Library.property(container, Syntax.content(index));
    }
    visit(index, place);
    Expr item = Library.indexed(container, Syntax.position(index));
    // A constant, as a rule a symbol, may be the computed name of a member.
    boolean constant =
        index.is("identifier")
            ? !place.scope().hasLocal(file.facts.text(index))
            : index.field("object").textIs("Symbol");
    return constant ? Expr.first(container.member("[" + index.text() + "]"), item) : item;
  }

  private Expr array(Node node, Place place, Expr expected) {
    List<Expr> elements = new ArrayList<>();
    Expr wanted = Library.element(expected);
    for (Node child = node.first(); child.exists(); child = child.next()) {
      if (child.isSubstantial()) {
        Expr element =
            child.is("spread_element")
                ? Library.element(visit(child.child(0), place))
                : visit(child, place, wanted);
        if (elements.size() < SAMPLED_ELEMENTS) {
          elements.add(element);
        }
      }
    }
    return Library.array(Expr.union(elements));
  }
}
