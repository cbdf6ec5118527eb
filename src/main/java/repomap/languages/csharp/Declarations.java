package repomap.languages.csharp;

import repomap.languages.Comments;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.languages.Walker;
import repomap.model.Kind;
import repomap.model.Trait;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** Defines types and the members that hold values. */
final class Declarations {
  private final Extractor file;

  Declarations(Extractor file) {
    this.file = file;
  }

  void type(Kind kind, Match match, Scope around) {
    Node node = match.node();
    Definition type =
        file.define(kind, match.get("name"), node, around)
            .with(Trait.STATIC, Extractor.hasModifier(node, "static"))
            .with(Trait.FILE_PRIVATE, Extractor.hasModifier(node, "file"));
    Scope scope = around.enter(type);
    file.types.attributes(node, scope);
    file.types.parameters(type, node, scope);
    Scope header = node.has("parameter_list") ? primaryConstructor(type, match, scope) : scope;
    for (Node base : node.child("base_list").children()) {
      Node written = base.is("primary_constructor_base_type") ? base.field("type") : base;
      if (!base.is("argument_list")) {
        // An enum's base only says how it is stored.
        type.base(
            Comments.code(written),
            kind == Kind.ENUM ? Expr.UNKNOWN : file.types.of(written, scope));
      }
      file.walk(base.is("argument_list") ? base : base.child("argument_list"), header);
    }
    file.walk(match.get("body"), scope);
  }

  /** A record's parameters are its properties; a class's are variables in all of its body. */
  private Scope primaryConstructor(Definition type, Match match, Scope scope) {
    Node list = match.node().child("parameter_list");
    Definition constructor =
        scope
            .define(Kind.METHOD, type.name(), match.get("name").start(), list)
            .with(Trait.CONSTRUCTOR)
            .range(match.get("name").start(), list.end());
    Scope inside = scope.enter(constructor);
    for (Functions.Declared parameter :
        file.functions.parameters(constructor, list, inside, Expr.UNKNOWN)) {
      if (match.node().is("record_declaration")) {
        scope
            .define(Kind.PROPERTY, parameter.name(), parameter.name().parent())
            .type(parameter.typeText(), parameter.type());
      } else {
        scope.declareTyped(parameter.name(), parameter.type());
      }
    }
    return inside;
  }

  void constant(Match match, Scope scope) {
    Definition constant =
        file.define(Kind.VARIABLE, match.get("name"), match.node(), scope).with(Trait.STATIC);
    Definition type = scope.owner();
    constant.value(type == null ? Expr.UNKNOWN : type.reference().instance());
    file.types.attributes(match.node(), scope.enter(constant));
    file.value(match.node().field("value"), scope.enter(constant));
  }

  void fields(Match match, Scope scope) {
    Node written = match.get("type");
    Expr type = null;
    for (Node declarator : Walker.all(match.get("variables"), "variable_declarator")) {
      Definition field = member(Kind.VARIABLE, declarator.field("name"), match.node(), scope);
      Scope inside = scope.enter(field);
      if (type == null) {
        file.types.attributes(match.node(), inside);
        type = file.types.of(written, inside);
      }
      field.type(Comments.code(written), type);
      Node initial = Walker.after(declarator.child("="));
      file.value(initial, inside, type);
      if (match.node().is("field_declaration")) {
        file.functions.holdIfLiteral(field, initial, written, type);
      }
    }
  }

  void property(Match match, Scope scope) {
    Node node = match.node();
    Definition property = member(Kind.PROPERTY, match.get("name"), node, scope);
    Scope inside = scope.enter(property);
    file.types.attributes(node, inside);
    file.functions.explicitInterface(property, node, inside);
    Expr type = file.types.of(match.get("type"), inside);
    file.typed(property, Comments.code(match.get("type")), type);
    accessors(node, type, inside);
  }

  /** Walks the bodies of a property, an event or an indexer. */
  void accessors(Node node, Expr type, Scope scope) {
    for (Node accessor : node.field("accessors").children()) {
      Scope body = scope.block(accessor);
      body.declare("field", accessor.start(), type, accessor.start());
      if (!accessor.field("name").textIs("get")) {
        body.declare("value", accessor.start(), type, accessor.start());
      }
      file.value(accessor.field("body"), body, type);
    }
    file.value(node.field("value"), scope, type);
  }

  private Definition member(Kind kind, Node name, Node whole, Scope scope) {
    return file.define(kind, name, whole, scope)
        .with(
            Trait.STATIC,
            Extractor.hasModifier(whole, "static") || Extractor.hasModifier(whole, "const"));
  }
}
