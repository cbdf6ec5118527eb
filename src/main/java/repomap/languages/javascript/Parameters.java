package repomap.languages.javascript;

import java.util.List;
import org.jspecify.annotations.Nullable;
import repomap.languages.Comments;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.model.Kind;
import repomap.model.Parameter;
import repomap.model.Trait;
import repomap.syntax.Node;

/** Reads one function's parameters into its signature and its scope. */
final class Parameters {
  private final Extractor file;
  private final Definition function;
  private final JsDoc doc;
  private final Expr expected;
  private int position;

  Parameters(Extractor file, Definition function, JsDoc doc, Expr expected) {
    this.file = file;
    this.function = function;
    this.doc = doc;
    this.expected = expected;
  }

  /** Returns the place inside the function, which a {@code this} parameter changes. */
  Place read(Node node, Place outer) {
    Place place = outer;
    Node single = node.field("parameter");
    for (Node parameter : single.exists() ? List.of(single) : node.field("parameters").children()) {
      if (parameter.field("pattern").is("this")) {
        place = place.with(Receiver.of(file.types.value(parameter.field("type"), place)));
      } else if (parameter.is("decorator") || parameter.is("ERROR")) {
        file.walker.visit(parameter, place);
      } else {
        parameter(parameter, place);
        position++;
      }
    }
    return place;
  }

  private void parameter(Node node, Place place) {
    boolean defaulted = node.is("assignment_pattern");
    Node pattern = node.field(defaulted ? "left" : "pattern").or(node);
    Node fallback = node.field(defaulted ? "right" : "value");
    boolean rest = pattern.is("rest_pattern");
    Node target = rest ? pattern.child(0) : pattern;
    String name = target.is("identifier") ? file.facts.text(target) : "";
    for (Node decorator : node.fields("decorator")) {
      file.walker.visit(decorator, place);
    }
    JsDoc.Tag tag = doc.parameter(name, position);
    Written type = typeOf(node, tag, place);
    Expr initial = file.walker.visit(fallback, place, type.value());
    Expr given = rest ? Library.array(expected.parameter(position)) : expected.parameter(position);
    Expr value = type.exists() ? type.value() : Expr.first(given, initial);
    if (type.exists() && !name.isEmpty()) {
      place.scope().declareTyped(target, value);
    } else {
      file.bindings.locals(target, value, place.scope(), place);
    }
    boolean optional =
        fallback.exists() || node.is("optional_parameter") || (tag != null && tag.optional());
    if (function.kind() != Kind.PROPERTY) {
      function.parameter(
          (rest ? "..." : "") + (name.isEmpty() ? outline(target) : name),
          rest ? Parameter.Form.REST : optional ? Parameter.Form.OPTIONAL : Parameter.Form.REQUIRED,
          type.text(),
          fallback.exists() ? Comments.code(fallback) : "",
          rest ? type.element() : type.value());
    }
    Definition owner = function.parent();
    if (owner != null && function.has(Trait.CONSTRUCTOR) && isProperty(node)) {
      type.applyTo(owner.member(Kind.FIELD, name, target.start(), node))
          .with(Trait.ASSIGNED)
          .value(initial);
    }
  }

  private Written typeOf(Node node, JsDoc.@Nullable Tag tag, Place place) {
    if (node.field("type").exists()) {
      return file.types.written(node.field("type"), place);
    }
    return tag != null
        ? doc.parameterType(tag, file, place)
        : file.docs.directlyBefore(node).type("type", file, place);
  }

  private static boolean isProperty(Node parameter) {
    return parameter.has("accessibility_modifier")
        || parameter.has("readonly")
        || parameter.has("override_modifier");
  }

  /** A pattern as the map prints it: its keys or elements, without defaults or inner patterns. */
  private String outline(Node pattern) {
    boolean object = pattern.is("object_pattern");
    if (!object && !pattern.is("array_pattern")) {
      return "_";
    }
    StringBuilder names = new StringBuilder();
    for (Node part : pattern.children()) {
      Node name = part.field("key").or(part.field("left")).or(part);
      names.append(names.length() == 0 ? "" : ",");
      if (names.length() > Syntax.MAX_NAME) {
        names.append('…');
        break;
      }
      boolean nested = name.is("object_pattern") || name.is("array_pattern");
      names.append(nested ? "_" : Comments.code(name));
    }
    return object ? "{" + names + "}" : "[" + names + "]";
  }
}
