package repomap.languages.javascript;

import java.util.LinkedHashMap;
import java.util.Map;
import repomap.languages.Comments;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.model.Kind;
import repomap.model.Trait;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** Classes, interfaces and enums: their names and bases. {@link Members} reads their bodies. */
final class Classes {
  private final Extractor file;
  private final Map<Definition, ClassBody> bodies = new LinkedHashMap<>();

  Classes(Extractor file) {
    this.file = file;
  }

  ClassBody bodyOf(Definition definition) {
    return bodies.computeIfAbsent(definition, ClassBody::new);
  }

  void finish() {
    for (ClassBody body : bodies.values()) {
      body.finish();
    }
  }

  void declare(Match match, Kind kind, Place place) {
    Node node = match.node();
    Definition definition = file.topLevel.define(place.lets(), kind, match.get("name"), node);
    fill(file.document(definition, node), node, place);
  }

  Expr expression(Node node, Place place) {
    Bindings.Claim claim = file.bindings.claimOf(node);
    Definition definition =
        claim == null ? place.scope().anonymous(Kind.CLASS, node) : claim.definition();
    Place inner = place;
    if (node.field("name").exists()) {
      inner = place.block(node);
      inner.scope().define(Kind.ALIAS, node.field("name"), node).value(definition.reference());
    }
    fill(definition, node, inner);
    return definition.reference();
  }

  void enumeration(Match match, Place place) {
    Node node = match.node();
    Definition definition = file.topLevel.define(place.lets(), Kind.ENUM, match.get("name"), node);
    Place inside = place.inside(file.document(definition, node));
    for (Node member : match.get("body").children()) {
      Node name = member.field("name").or(member);
      if (!member.is("ERROR")) {
        file.document(definition.member(Kind.FIELD, file.name(name), name.start(), member), member)
            .with(Trait.STATIC)
            .value(definition.reference().instance());
        file.walker.visit(member.field("value"), inside);
      }
    }
  }

  private void fill(Definition definition, Node node, Place outer) {
    ClassBody body = bodyOf(definition);
    Place inside = outer.inside(definition).with(body.instance());
    JsDoc doc = file.docs.about(node);
    file.types.parameters(definition, node, inside);
    doc.templates(definition, file, inside);
    for (Node decorator : node.parent().fields("decorator")) {
      if (node.parent().is("export_statement")) {
        file.walker.visit(decorator, inside);
      }
    }
    for (Node child = node.first(); child.exists(); child = child.next()) {
      switch (child.kind()) {
        case "decorator", "ERROR" -> file.walker.visit(child, inside);
        case "class_heritage" -> heritage(body, child, doc, inside);
        case "extends_type_clause" -> interfaces(definition, child, inside);
        default -> {}
      }
    }
    file.members.read(body, node.field("body"), inside);
  }

  private void heritage(ClassBody body, Node heritage, JsDoc doc, Place place) {
    for (Node clause : heritage.children()) {
      if (clause.is("implements_clause")) {
        interfaces(body.definition(), clause, place);
        continue;
      }
      Node value = clause.is("extends_clause") ? clause.field("value") : clause;
      Node typeArguments = clause.field("type_arguments");
      Expr base = file.walker.visit(value, place);
      Expr instance = base.instance(file.types.arguments(typeArguments, place));
      Expr documented =
          Expr.first(
              doc.type("extends", file, place).value(), doc.type("augments", file, place).value());
      body.extend(base);
      String text = Comments.code(Syntax.bare(value));
      if (clause.is("extends_clause")) {
        text += Comments.code(typeArguments);
      }
      body.definition().base(text, Expr.first(documented, instance));
    }
  }

  private void interfaces(Definition definition, Node clause, Place place) {
    for (Node type : clause.children()) {
      definition.base(Comments.code(type), file.types.value(type, place));
    }
  }
}
