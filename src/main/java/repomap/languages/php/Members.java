package repomap.languages.php;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.model.Kind;
import repomap.model.Trait;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** Defines properties, constants and the cases of enums. */
final class Members {
  /** A class's properties so far, and whether they are all that it has. */
  private record Fields(Map<String, Definition> byName, boolean complete) {}

  private final Extractor file;
  private final Map<Definition, Fields> fields = new HashMap<>();

  Members(Extractor file) {
    this.file = file;
  }

  void open(Definition type, boolean inheritsNoFields) {
    fields.put(type, new Fields(new HashMap<>(), inheritsNoFields));
  }

  void properties(Node node, Place place) {
    DocBlock doc = file.docBefore(node);
    Types.Declared type = file.types.declared(node.field("type"), doc.first("var"), place);
    file.children(node.field("attributes"), place);
    for (Node element : node.children()) {
      if (element.is("property_element") && element.field("name").exists()) {
        Definition field = property(element.field("name"), element, type, doc, place);
        field
            .with(Trait.STATIC, node.has("static_modifier"))
            .value(file.visit(element.field("default_value"), place));
        hooks(field, node, place);
      }
    }
  }

  /** Defines a declared or a promoted property. */
  Definition property(Node variable, Node whole, Types.Declared type, DocBlock doc, Place place) {
    Definition field =
        file.define(Kind.FIELD, variable.child("name").or(variable), whole, doc, place);
    Fields known = fields.get(place.type());
    if (known != null) {
      known.byName().put(field.name(), field);
    }
    return type.text().isEmpty() ? field : field.type(type.text(), type.value());
  }

  private void hooks(Definition field, Node declaration, Place place) {
    for (Node hook : declaration.child("property_hook_list").children()) {
      field.kind(Kind.PROPERTY).range(declaration.start(), declaration.end());
      file.functions.closure(hook, place.inside(field));
    }
  }

  /** Notes what {@code $this->name = ...} assigns, which gives an untyped property its type. */
  void assign(Node name, Expr value, Place place) {
    Definition type = place.type();
    Fields known = fields.get(type);
    if (type == null || known == null) {
      return;
    }
    String text = file.facts.text(name);
    Definition field = known.byName().get(text);
    if (field == null && known.complete()) {
      field = type.member(Kind.FIELD, text, name.start(), name).with(Trait.ASSIGNED);
      known.byName().put(text, field);
    }
    if (field != null) {
      field.value(value);
    }
  }

  void constants(Node node, Place place) {
    boolean member = place.type() != null;
    DocBlock doc = file.docBefore(node);
    file.types.valueOf(node.field("type"), place);
    for (Node element : node.children()) {
      if (element.is("const_element")) {
        Definition constant =
            file.define(member ? Kind.FIELD : Kind.VARIABLE, element.child(0), element, doc, place);
        constant
            .with(Trait.STATIC, member)
            .value(file.visit(element.child(1), place.inside(constant)));
      }
    }
  }

  void enumCase(Match match, Place place) {
    Node node = match.node();
    Definition type = place.type();
    file.define(Kind.FIELD, match.get("name"), node, file.docBefore(node), place)
        .with(Trait.STATIC)
        .value(type == null ? Expr.UNKNOWN : type.reference().instance());
    file.children(node.field("attributes"), place);
    file.visit(match.get("value"), place);
  }

  /** {@code define('NAME', ...)} makes a global constant, wherever it stands. */
  void define(Match match, Place place) {
    List<Expr> arguments = file.values.arguments(match.node().field("arguments"), place);
    String name = Imports.literal(match.get("name"));
    if (name != null && name.matches("[A-Za-z_]\\w*") && arguments.size() > 1) {
      file.facts
          .top()
          .define(Kind.VARIABLE, name, match.get("name").child(0).start(), match.node())
          .with(Trait.GLOBAL)
          .doc(file.docBefore(match.node().parent()).text())
          .value(arguments.get(1));
    }
  }
}
