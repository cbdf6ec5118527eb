package repomap.languages.javascript;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import repomap.languages.Comments;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.model.Kind;
import repomap.model.Space;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** Translates TypeScript's types into values of those types, and records the names in them. */
final class Types {
  private final Extractor file;

  Types(Extractor file) {
    this.file = file;
  }

  void alias(Match match, Place place) {
    Node node = match.node();
    Definition alias = file.topLevel.define(place.lets(), Kind.TYPE, match.get("name"), node);
    Place inside = place.inside(file.document(alias, node));
    parameters(alias, node, inside);
    written(match.get("value"), inside).applyTo(alias);
  }

  /** Declares the type parameters of a function, class or alias. */
  void parameters(Definition owner, Node declaration, Place inside) {
    for (Node parameter : declaration.field("type_parameters").children()) {
      Node name = parameter.field("name");
      Definition declared = owner.typeParameter(file.facts.text(name), name);
      Expr bound = value(parameter.field("constraint"), inside);
      declared.value(Expr.first(value(parameter.field("value"), inside), bound));
    }
  }

  List<Expr> arguments(Node list, Place place) {
    if (!list.exists()) {
      return List.of();
    }
    List<Expr> values = new ArrayList<>(2);
    for (Node argument : list.children()) {
      values.add(value(argument, place));
    }
    return values;
  }

  /** A type, or the annotation that holds one. */
  Written written(Node annotation, Place place) {
    Node type = annotation.kind().endsWith("annotation") ? annotation.child(0) : annotation;
    Node array = type.is("readonly_type") ? type.child(0) : type;
    String text = Comments.code(type);
    if (array.is("array_type")) {
      Expr element = value(array.child(0), place);
      return new Written(text, Library.array(element), element);
    }
    Expr value = value(type, place);
    return new Written(text, value, Library.element(value));
  }

  Expr value(Node type, Place place) {
    return switch (type.kind()) {
      case "" -> Expr.UNKNOWN;
      case "type_identifier", "nested_type_identifier", "member_expression" ->
          name(type, place).instance();
      case "generic_type" -> {
        Node name = type.field("name");
        Expr named = name(name, place);
        List<Expr> arguments = arguments(type.field("type_arguments"), place);
        yield Library.apply(file.facts.text(name), named, arguments);
      }
      case "predefined_type" ->
          Objects.requireNonNullElse(Library.primitive(file.facts.text(type)), Expr.UNKNOWN);
      case "literal_type" -> file.walker.visit(type.child(0), place);
      case "this_type", "this" -> place.receiver().self();
      case "array_type" -> Library.array(value(type.child(0), place));
      case "union_type", "intersection_type" -> Expr.union(alternatives(type, place));
      case "tuple_type" -> Expr.tuple(arguments(type, place));
      case "required_parameter", "optional_parameter" -> value(type.field("type"), place);
      case "type_annotation",
          "opting_type_annotation",
          "omitting_type_annotation",
          "adding_type_annotation",
          "type_predicate_annotation",
          "asserts_annotation",
          "asserts",
          "parenthesized_type",
          "readonly_type",
          "optional_type",
          "constraint",
          "default_type",
          "flow_maybe_type" ->
          value(type.child(0), place);
      case "rest_type" -> Library.element(value(type.child(0), place));
      case "type_predicate" -> Library.guard(value(type.field("type"), place));
      case "type_query" -> query(type.child(0), place);
      case "lookup_type" -> lookup(type, place);
      case "conditional_type" -> conditional(type, place.block(type));
      case "infer_type" -> {
        if (place.scope().isLocal()) {
          place.scope().define(Kind.TYPE, type.child(0), type).value(value(type.child(1), place));
        }
        yield Expr.UNKNOWN;
      }
      case "function_type", "constructor_type" -> {
        Definition function = place.scope().anonymous(Kind.FUNCTION, type);
        file.functions.fill(function, type, place, Expr.UNKNOWN);
        yield function.reference();
      }
      case "object_type" -> object(type, place);
      case "identifier" -> Expr.UNKNOWN;
      default -> {
        arguments(type, place);
        yield Expr.UNKNOWN;
      }
    };
  }

  /** What a type's name, plain or qualified, names. */
  private Expr name(Node name, Place place) {
    Node qualifier = name.field("module").or(name.field("object"));
    if (qualifier.exists()) {
      Node last = name.field("name").or(name.field("property"));
      Expr outer = name(qualifier, place);
      String member = file.facts.text(last);
      // An enum's member is a type too.
      return place
          .scope()
          .refer(
              last,
              Expr.first(outer.member(member, Space.TYPE), outer.member(member, Space.FIELD)));
    }
    String text = name.is("identifier") ? file.facts.text(name) : "";
    if (text.startsWith("import(")) {
      // Repairs has made a name of it.
      String module = text.substring("import('".length(), text.length() - "')".length());
      return file.imports.module(file.imports.add(module, name));
    }
    return name.is("call_expression")
        ? Library.awaited(file.walker.visit(name, place))
        : place.scope().use(name, Space.TYPE);
  }

  private Expr query(Node operand, Place place) {
    Node root = operand;
    while (root.is("member_expression")) {
      root = root.field("object");
    }
    if (!root.is("call_expression")) {
      return file.walker.visit(operand, place);
    }
    return root.equals(operand)
        ? name(operand, place)
        : place
            .scope()
            .member(query(operand.field("object"), place), operand.field("property"), Space.VALUE);
  }

  private List<Expr> alternatives(Node type, Place place) {
    List<Expr> values = new ArrayList<>();
    Node rest = type;
    while (rest.is(type.kind())) {
      values.add(value(rest.child(1), place));
      rest = rest.child(0);
    }
    values.add(value(rest, place));
    Collections.reverse(values);
    return values;
  }

  private Expr lookup(Node type, Place place) {
    Expr container = value(type.child(0), place);
    Node key = type.child(1).is("literal_type") ? type.child(1).child(0) : type.child(1);
    if (key.is("string")) {
      return container.member(Syntax.content(key));
    }
    value(type.child(1), place);
    return Library.indexed(container, Syntax.position(key));
  }

  private Expr conditional(Node type, Place place) {
    value(type.field("left"), place);
    value(type.field("right"), place);
    return Expr.union(
        List.of(value(type.field("consequence"), place), value(type.field("alternative"), place)));
  }

  private Expr object(Node type, Place place) {
    Definition shape = place.scope().anonymous(Kind.INTERFACE, type);
    file.members.read(new ClassBody(shape), type, place.inside(shape));
    // A type mapped over the keys of another has that one's members.
    Node keys = type.child(0).child("mapped_type_clause").field("type");
    if (keys.is("index_type_query") && keys.child(0).is("type_identifier")) {
      Node source = keys.child(0);
      return place.scope().name(file.facts.text(source), source.start(), Space.TYPE).instance();
    }
    return shape.reference().instance();
  }
}
