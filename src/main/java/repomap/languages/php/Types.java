package repomap.languages.php;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import repomap.languages.Comments;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.php.DocBlock.Tag;
import repomap.model.Space;
import repomap.syntax.Node;

/** Translates declared types, and joins each to what a doc comment says of it. */
final class Types {
  /** A type's text, which is empty if none is written, and a value of it. */
  record Declared(String text, Expr value) {}

  private final Extractor file;

  Types(Extractor file) {
    this.file = file;
  }

  static Expr arrayOf(Expr element) {
    return element.isUnknown() ? element : Expr.builtin("__array").instance(element);
  }

  /** The code's own type is the one printed; the comment's is the more exact. */
  Declared declared(Node type, @Nullable Tag tag, Place place) {
    Expr written = valueOf(type, place);
    if (tag == null || (tag.type().startsWith("$") && !tag.name().equals("return"))) {
      return new Declared(Comments.code(type), written);
    }
    return new Declared(
        type.exists() ? Comments.code(type) : tag.typeText(),
        Expr.first(valueOf(tag, place), written));
  }

  Expr valueOf(Tag tag, Place place) {
    return DocType.read(tag.type(), tag.offset(), file.names, place);
  }

  /** A value of the type that a type or a class's name stands for. */
  Expr valueOf(Node type, Place place) {
    if (Names.isName(type) || type.is("relative_scope")) {
      String written = file.facts.text(type);
      Expr relative = place.relative(written);
      return relative != null
          ? relative
          : file.names.use(written, type.start(), Space.TYPE, place.scope()).instance();
    }
    List<Expr> alternatives = new ArrayList<>(2);
    for (Node part : type.children()) {
      alternatives.add(valueOf(part, place));
    }
    Expr relative = type.is("primitive_type") ? place.relative(file.facts.text(type)) : null;
    return relative != null
        ? relative
        : alternatives.isEmpty() ? Expr.UNKNOWN : Expr.union(alternatives);
  }

  /** Declares a doc comment's {@code @template}s, and returns the place that sees them. */
  Place withTemplates(Definition owner, DocBlock doc, Node node, Place place) {
    Map<String, Definition> own = new LinkedHashMap<>();
    for (Tag tag : doc.tags()) {
      if (tag.name().matches("template(-co\\w+)?")
          && !tag.type().isEmpty()
          && !own.containsKey(tag.typeText())) {
        Definition parameter = owner.typeParameter(tag.typeText(), node);
        own.put(parameter.name(), parameter);
        if (tag.rest().startsWith(" of ") || tag.rest().startsWith(" as ")) {
          String bound = tag.rest().substring(4, DocBlock.endOfType(tag.rest(), 4));
          parameter.value(DocType.read(bound, tag.restOffset() + 4, file.names, place));
        }
      }
    }
    if (own.isEmpty()) {
      return place;
    }
    place.templates().forEach(own::putIfAbsent);
    return new Place(place.scope(), place.type(), place.parent(), place.function(), own);
  }
}
