package repomap.languages.javascript;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import repomap.languages.Comments;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.ImportBuilder;
import repomap.languages.Scope;
import repomap.model.Kind;
import repomap.model.Parameter;
import repomap.model.Trait;
import repomap.syntax.Node;

/**
 * The types that JSDoc comments declare: {@code @typedef}, {@code @callback} and {@code @import}.
 */
final class Typedefs {
  private static final Pattern IMPORTED =
      Pattern.compile("import\\s*\\([^()]*\\)[\\w$.]*(<[\\w$, ]*>)?");
  private static final Pattern IMPORT_TAG =
      Pattern.compile("([^\"']*)\\bfrom\\s*[\"']([^\"']+)[\"']");

  private final Extractor file;
  private final Node comment;
  private final JsDoc doc;
  private final Place place;

  private Typedefs(Extractor file, Node comment, JsDoc doc, Place place) {
    this.file = file;
    this.comment = comment;
    this.doc = doc;
    this.place = place;
  }

  static void read(Extractor file, Node comment, Place place) {
    JsDoc doc = file.docs.read(comment);
    List<JsDoc.Tag> tags = doc.tags();
    for (int i = 0; i < tags.size(); i++) {
      JsDoc.Tag tag = tags.get(i);
      if (tag.title().equals("import")) {
        new Typedefs(file, comment, doc, place).importTag(tag);
      } else if (tag.declaresType() && !tag.name().isEmpty()) {
        int end = i + 1;
        while (end < tags.size() && !tags.get(end).declaresType()) {
          end++;
        }
        new Typedefs(file, comment, doc, place).typedef(tag, doc.part(tags.subList(i + 1, end)));
      }
    }
  }

  private void typedef(JsDoc.Tag tag, JsDoc details) {
    String text = doc.typeText(tag);
    Matcher imported = IMPORTED.matcher(text);
    if (imported.matches() && (imported.group(1) == null || passesTemplates(imported.group(1)))) {
      Expr named = doc.reader(tag.typeStart(), tag.typeEnd(), file, place).importedName();
      define(Kind.ALIAS, tag.name(), tag.nameStart()).value(named);
      return;
    }
    Definition type = define(Kind.TYPE, tag.name(), tag.nameStart());
    String prose = Comments.withoutMarkers(comment.text());
    type.doc(prose.substring(0, Math.max(0, prose.indexOf('@'))).strip());
    Place inside = place.inside(type);
    doc.templates(type, file, inside);
    if (tag.title().equals("callback")) {
      type.type("", callback(details, inside));
    } else if (text.isEmpty() || text.equalsIgnoreCase("object")) {
      type.type(text, properties(details, inside));
    } else {
      doc.type(tag, file, inside).applyTo(type);
    }
  }

  /** Whether type arguments are just the comment's own templates, so that this is a mere import. */
  private boolean passesTemplates(String arguments) {
    List<String> templates = new ArrayList<>();
    for (JsDoc.Tag tag : doc.tags()) {
      if (tag.title().equals("template")) {
        templates.add(tag.name());
      }
    }
    return arguments.replace(" ", "").equals("<" + String.join(",", templates) + ">");
  }

  private Expr properties(JsDoc details, Place inside) {
    Shape shape = new Shape(inside.scope(), comment, null, Expr.UNKNOWN);
    for (JsDoc.Tag tag : details.tags()) {
      if (tag.title().equals("property") || tag.title().equals("prop")) {
        int offset = comment.start() + tag.nameStart();
        Definition field = shape.define(Kind.VARIABLE, tag.name(), offset, comment, false);
        details.type(tag, file, inside).applyTo(field);
      } else if (tag.title().equals("type")) {
        return details.type(tag, file, inside).value();
      }
    }
    return shape.value();
  }

  private Expr callback(JsDoc details, Place inside) {
    Definition function = inside.scope().anonymous(Kind.FUNCTION, comment);
    for (JsDoc.Tag tag : details.tags()) {
      if (tag.isParameter() && tag.name().indexOf('.') < 0) {
        Written type = details.parameterType(tag, file, inside);
        boolean rest = type.text().startsWith("...");
        Parameter.Form form = rest ? Parameter.Form.REST : Parameter.Form.OPTIONAL;
        function.parameter(tag.name(), form, type.text(), "", rest ? type.element() : type.value());
      }
    }
    return details.result(file, inside).applyTo(function).reference();
  }

  private void importTag(JsDoc.Tag tag) {
    Matcher parts = IMPORT_TAG.matcher(JsDoc.decode(doc.text(tag.nameStart(), tag.end())));
    if (!parts.lookingAt()) {
      return;
    }
    ImportBuilder imported = file.imports.add(parts.group(2), comment);
    boolean braced = false;
    for (String item : parts.group(1).split(",", -1)) {
      braced |= item.contains("{");
      String[] words = item.replace('{', ' ').replace('}', ' ').strip().split("\\s+", -1);
      String local = words[words.length - 1];
      if (!local.isEmpty()) {
        Expr named =
            words[0].equals("*")
                ? file.imports.module(imported.alias(local))
                : file.imports.member(imported, braced ? words[0] : "default");
        define(Kind.ALIAS, local, tag.nameStart()).value(named).with(Trait.EXPORTED, false);
      }
    }
  }

  /** A typedef outside every function is a member of its module. */
  private Definition define(Kind kind, String name, int offset) {
    Scope home = place.function() == null ? file.facts.top() : place.lets();
    return file.topLevel
        .define(home, kind, name, comment.start() + offset, comment)
        .with(Trait.EXPORTED, !home.isLocal());
  }
}
