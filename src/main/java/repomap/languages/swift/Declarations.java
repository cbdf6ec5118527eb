package repomap.languages.swift;

import java.util.List;
import java.util.stream.Collectors;
import repomap.languages.Comments;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.languages.Walker;
import repomap.model.Kind;
import repomap.model.Space;
import repomap.model.Trait;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** Defines types, their extensions, and the members that hold values. */
final class Declarations {
  private final Extractor file;

  Declarations(Extractor file) {
    this.file = file;
  }

  void type(Kind kind, Match match, Scope around) {
    body(file.declare(kind, match.get("name"), match.node(), around), match.node(), around);
  }

  void extension(Match match, Scope around) {
    Node written = match.get("name");
    List<Node> steps = Walker.all(written, "type_identifier");
    Node last = steps.isEmpty() ? written : steps.get(steps.size() - 1);
    String name =
        written.is("array_type")
            ? "Array"
            : written.is("dictionary_type") ? "Dictionary" : Comments.code(last);
    String qualifier =
        steps.stream()
            .filter(step -> !step.equals(last))
            .map(step -> file.name(step) + ".")
            .collect(Collectors.joining());
    Definition extension =
        file.define(Kind.EXTENSION, name, last.start(), match.node(), around)
            .with(Trait.GLOBAL, false);
    Expr type = file.types.of(written, around);
    // Without type arguments, the type's own parameters stand for themselves.
    Expr generic = steps.size() == 1 ? around.name(name, last.start(), Space.TYPE) : Expr.UNKNOWN;
    body(extension.owner(qualifier, Expr.first(generic, type)), match.node(), around);
  }

  private void body(Definition type, Node node, Scope around) {
    Scope scope = around.enter(type);
    file.walk(node.child("modifiers"), scope);
    file.types.parameters(type, node, scope);
    for (Node base : Walker.all(node, "inheritance_specifier")) {
      // Only a generic type's bases need its scope, where each lookup asks for the bases again.
      type.base(
          Comments.code(base),
          file.types.of(base.child(0), node.has("type_parameters") ? scope : around));
    }
    file.walk(node.field("body"), scope);
  }

  /** A case with a payload holds the function that makes it. */
  void cases(Node node, Scope scope) {
    for (Node name : Walker.all(node, "simple_identifier")) {
      if (name.fieldName().equals("name")) {
        Definition constant = file.declare(Kind.VARIABLE, name, node, scope).with(Trait.STATIC);
        Node payload = name.next();
        Expr type = file.self(scope);
        constant.value(
            payload.is("enum_type_parameters")
                ? file.functionType(
                    payload,
                    scope,
                    Expr.UNKNOWN,
                    file.types.each(payload, scope.enter(constant)),
                    type)
                : type);
      }
    }
  }

  void alias(Match match, Scope around) {
    Node node = match.node();
    Definition alias = file.declare(Kind.TYPE, match.get("name"), node, around);
    Scope scope = around.enter(alias);
    file.types.parameters(alias, node, scope);
    Node written = Types.following(node.child(":").or(node.child("=")));
    alias.type(Comments.code(written), file.types.of(written, scope));
  }

  /** The parts of {@code let a: T = x, b = y} all stand side by side. */
  void properties(Node node, Scope scope) {
    for (Node pattern : Walker.all(node, "pattern")) {
      Node annotation =
          Walker.after(pattern).is("type_annotation") ? Walker.after(pattern) : pattern;
      Node next = Walker.after(annotation);
      Node initial = next.is("=") ? Walker.after(next) : next.field("value");
      Node name = pattern.child("simple_identifier");
      if (name.exists() && !scope.isLocal()) {
        member(node, name, annotation, initial, scope);
        continue;
      }
      Expr type = file.types.of(annotation, scope);
      Expr value = file.value(initial, scope, type);
      accessors(node, type, scope);
      file.flow.match(
          Flow.parts(pattern),
          true,
          annotation.equals(pattern) ? value : type,
          initial.or(pattern),
          scope);
    }
  }

  private void member(Node node, Node name, Node annotation, Node initial, Scope around) {
    boolean computed = node.has("computed_property") || node.has("protocol_property_requirements");
    Definition property =
        file.declare(computed ? Kind.PROPERTY : Kind.VARIABLE, name, node, around);
    Scope scope = around.enter(property);
    file.walk(node.child("modifiers"), scope);
    Expr type = file.types.of(annotation, scope);
    Expr value = initial.exists() ? file.value(initial, scope, type) : environment(node, scope);
    if (initial.is("lambda_literal")) {
      Node written = Types.following(annotation.child(":"));
      file.functions.hold(property, initial, written, Expr.first(type, value));
    } else if (annotation.is("type_annotation")) {
      file.typed(property, Comments.code(Types.following(annotation.first())), type);
    } else {
      property.value(value);
    }
    accessors(node, Expr.first(type, value), scope);
  }

  /** Walks the getters, setters and observers of a property or a subscript. */
  void accessors(Node node, Expr type, Scope around) {
    for (Node accessor :
        node.child("computed_property").or(node.child("willset_didset_block")).children()) {
      Scope scope = around.block(accessor);
      scope.declare(
          accessor.is("didset_clause") ? "oldValue" : "newValue",
          accessor.start(),
          type,
          accessor.start());
      if (!accessor.is("statements")) {
        file.bind(accessor.child("simple_identifier"), type, accessor.first(), scope);
      }
      file.value(accessor.is("statements") ? accessor : accessor.child("statements"), scope, type);
    }
  }

  /** SwiftUI's {@code @Environment(Theme.self)} gives a property its type. */
  private Expr environment(Node property, Scope scope) {
    for (Node attribute : Walker.all(property.child("modifiers"), "attribute")) {
      Node argument = attribute.child(1);
      if (attribute.child(0).textIs("Environment")
          && argument.child("navigation_suffix").textIs(".self")) {
        return scope.name(file.name(argument.first()), argument.start(), Space.TYPE).instance();
      }
    }
    return Expr.UNKNOWN;
  }
}
