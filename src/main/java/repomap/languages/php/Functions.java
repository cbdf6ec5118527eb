package repomap.languages.php;

import java.util.HashMap;
import java.util.Map;
import repomap.languages.Comments;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.php.DocBlock.Tag;
import repomap.model.Kind;
import repomap.model.Parameter.Form;
import repomap.model.Space;
import repomap.model.Trait;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** Defines functions, methods and closures, and walks their bodies. */
final class Functions {
  private final Extractor file;

  Functions(Extractor file) {
    this.file = file;
  }

  void function(Match match, Place place) {
    DocBlock doc = file.docBefore(match.node());
    Definition function = file.define(Kind.FUNCTION, match.get("name"), match.node(), doc, place);
    walk(function, match.node(), doc, Place.outsideClasses(place.scope()));
  }

  void method(Match match, Place place) {
    Node node = match.node();
    DocBlock doc = file.docBefore(node);
    Definition method = file.define(Kind.METHOD, match.get("name"), node, doc, place);
    method
        .with(Trait.STATIC, node.has("static_modifier"))
        .with(Trait.CONSTRUCTOR, method.name().equalsIgnoreCase("__construct"));
    file.tests.method(method, node, doc);
    walk(method, node, doc, place);
  }

  Expr closure(Node node, Place place) {
    Definition closure = place.scope().anonymous(Kind.FUNCTION, node);
    walk(closure, node, DocBlock.NONE, place);
    return closure.reference();
  }

  /** Lists a script's variable as the closure that it is given. No other file can name it. */
  Expr held(Node variable, Node closure, Place place) {
    Node statement = closure.parent().parent();
    DocBlock doc = file.docBefore(statement);
    Definition function =
        file.define(Kind.FUNCTION, variable.child("name"), statement, doc, place)
            .with(Trait.GLOBAL, false)
            .with(Trait.HELD);
    walk(function, closure, doc, place);
    return function.reference();
  }

  private void walk(Definition function, Node node, DocBlock doc, Place around) {
    Place place = file.types.withTemplates(function, doc, node, around.inside(function));
    file.children(node.field("attributes"), place);
    Map<String, Tag> tags = new HashMap<>();
    doc.all("param").forEach(tag -> tags.putIfAbsent(tag.variable(), tag));
    for (Node parameter : node.field("parameters").children()) {
      parameter(function, parameter, tags, place, around);
    }
    Types.Declared result =
        file.types.declared(node.field("return_type"), doc.first("return"), place);
    if (!result.text().isEmpty()) {
      function.type(result.text(), result.value());
    }
    doc.all("throws").forEach(tag -> file.types.valueOf(tag, place));
    for (Node captured : node.child("anonymous_function_use_clause").children()) {
      Node variable = captured.is("by_ref") ? captured.child(0) : captured;
      place.scope().declare(variable, around.scope().use(variable, Space.VALUE), node.start());
    }
    Expr value = file.visit(node.field("body"), place);
    if (node.is("arrow_function")) {
      function.value(value);
    }
  }

  private void parameter(
      Definition function, Node parameter, Map<String, Tag> tags, Place place, Place around) {
    Node written = parameter.field("name");
    Node variable = written.is("by_ref") ? written.child(0) : written;
    if (!variable.exists()) {
      return;
    }
    String name = file.facts.text(variable.child("name"));
    boolean promoted = parameter.is("property_promotion_parameter");
    DocBlock own = promoted ? file.docBefore(parameter) : DocBlock.NONE;
    Types.Declared type =
        file.types.declared(
            parameter.field("type"), tags.getOrDefault(name, own.first("var")), place);
    Node byDefault = parameter.field("default_value");
    Expr value = Expr.first(type.value(), file.visit(byDefault, place));
    file.children(parameter.field("attributes"), place);
    boolean rest = parameter.is("variadic_parameter");
    function.parameter(
        rest ? "..." + name : name,
        rest ? Form.REST : byDefault.exists() ? Form.OPTIONAL : Form.REQUIRED,
        type.text(),
        Comments.code(byDefault),
        type.value());
    place.scope().declare(variable, rest ? Types.arrayOf(value) : value, variable.start());
    if (promoted) {
      file.members.property(variable, parameter, type, own, around);
    }
  }
}
