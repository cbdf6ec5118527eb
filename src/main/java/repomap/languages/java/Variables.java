package repomap.languages.java;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Kind;
import repomap.model.Trait;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** Fields, constants, components and locals. */
final class Variables {
  private final Extractor file;

  /** The annotations of each class, by its body, which would else be read again for each field. */
  private final Map<Node, List<String>> classAnnotations = new HashMap<>();

  Variables(Extractor file) {
    this.file = file;
  }

  void define(Match match, Scope scope) {
    Node node = match.node();
    Node written = match.get("type");
    if (scope.isLocal()) {
      file.statements.children(node.child("modifiers"), scope);
      Expr type = file.types.of(written, scope);
      for (Node declarator : node.fields("declarator")) {
        initialize(declarator.field("name"), written, type, declarator.field("value"), scope);
      }
      return;
    }
    Kind kind = scope.enclosingType() == null ? Kind.VARIABLE : Kind.FIELD;
    for (Node declarator : node.fields("declarator")) {
      Definition field = scope.define(kind, declarator.field("name"), node);
      Scope inside = file.enter(field, node, scope);
      field.with(Trait.STATIC, field.has(Trait.STATIC) || node.is("constant_declaration"));
      Expr type = Types.withDimensions(file.types.of(written, inside), declarator);
      field.type(Types.text(written) + Types.text(declarator.field("dimensions")), type);
      file.values.of(declarator.field("value"), inside, type);
      if (kind == Kind.FIELD) {
        Accessors.lombok(field, node, type, lombokAnnotations(node, field));
      }
    }
  }

  private List<String> lombokAnnotations(Node declaration, Definition field) {
    List<String> annotations = file.annotations(declaration);
    // On a field, this is Spring's annotation.
    annotations.remove("Value");
    if (!field.has(Trait.STATIC)) {
      Node body = declaration.parent();
      Node type = body.is("enum_body_declarations") ? body.parent().parent() : body.parent();
      annotations.addAll(classAnnotations.computeIfAbsent(type, file::annotations));
    }
    return annotations;
  }

  /** A resource, a caught exception or the variable of a pattern. */
  void local(Match match, Scope scope) {
    Node written = match.get("type");
    file.statements.children(match.node().child("modifiers"), scope);
    initialize(
        match.get("name"), written, file.types.of(written, scope), match.get("value"), scope);
  }

  /** {@code Pair(Key key, var value)}: each part is what the constructor takes there. */
  void recordPattern(Node pattern, Scope scope) {
    Expr record = file.types.of(pattern.child(0), scope);
    List<Expr> earlier = new ArrayList<>();
    for (Node component : pattern.child("record_pattern_body").children()) {
      Expr held = record.typeOf().expectedAfter(earlier);
      earlier.add(Expr.UNKNOWN);
      if (component.is("record_pattern")) {
        recordPattern(component, scope);
      } else if (component.child(1).exists()) {
        Node type = component.child(0);
        scope.declare(
            component.child(1),
            Types.isInferred(type) ? held : file.types.of(type, scope),
            component.end());
      }
    }
  }

  private void initialize(Node name, Node written, Expr type, Node value, Scope scope) {
    Expr declared = Types.withDimensions(type, name.parent());
    Expr held = file.values.of(value, scope, declared);
    scope.declare(name, Types.isInferred(written) ? held : declared, name.end());
  }

  void constant(Match match, Scope scope) {
    Node node = match.node();
    Definition owner = scope.owner();
    Expr type = owner == null ? Expr.UNKNOWN : owner.reference().instance();
    Definition constant = scope.define(Kind.FIELD, match.get("name"), node).value(type);
    Scope inside = file.enter(constant, node, scope);
    constant.with(Trait.STATIC);
    file.calls.arguments(node, type.typeOf(), inside);
    file.classes.anonymous(node.field("body"), type, inside);
  }

  /** Each component of a record is a field, and a method unless the body writes that out. */
  void components(Node components, Node body, Scope scope) {
    Definition record = scope.owner();
    if (record == null || !components.exists()) {
      return;
    }
    Set<String> written = Accessors.written(body);
    Definition constructor =
        Accessors.implied(record, record.name(), components).with(Trait.CONSTRUCTOR);
    for (Node component : components.children()) {
      Formal formal = Formal.of(component);
      if (formal.name().exists()) {
        Definition field = scope.define(Kind.FIELD, formal.name(), component);
        Expr one = file.types.of(formal.type(), file.enter(field, component, scope));
        Expr type = formal.variadic() ? Types.arrayOf(one) : one;
        field.type(formal.typeText(), type);
        formal.addTo(constructor, one);
        if (!written.contains(field.name())) {
          Accessors.implied(field, field.name(), component).value(type);
        }
      }
    }
  }
}
