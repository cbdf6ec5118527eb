package repomap.languages.php;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.php.DocBlock.Tag;
import repomap.model.Kind;
import repomap.model.Parameter;
import repomap.model.Trait;
import repomap.syntax.Node;

/**
 * Defines the members that a class's doc comment declares: {@code @property} and {@code @method}.
 */
record MagicMembers(Extractor file, Node type, Place place) {
  private static final Pattern METHOD = Pattern.compile("([A-Za-z_]\\w*+)\\(");
  private static final Pattern PARAMETER = Pattern.compile("(\\.\\.\\.)?\\$(\\w++)(\\s*+=)?");

  void define(DocBlock doc) {
    for (Tag tag : doc.tags()) {
      if (tag.name().startsWith("property") && !tag.variable().isEmpty()) {
        define(Kind.PROPERTY, tag.variable(), tag.restOffset() + tag.rest().indexOf('$') + 1, tag)
            .type(tag.typeText(), file.types.valueOf(tag, place));
      } else if (tag.name().equals("method")) {
        method(tag);
      }
    }
  }

  private Definition define(Kind kind, String name, int offset, Tag tag) {
    return place
        .scope()
        .define(kind, name, offset, type)
        .range(tag.offset(), tag.restOffset() + tag.rest().length());
  }

  /** Reads {@code [static] [type] name(parameters)}. */
  private void method(Tag tag) {
    String line = tag.type() + tag.rest();
    int start = tag.type().equals("static") ? skipSpaces(line, tag.type().length()) : 0;
    Matcher name = METHOD.matcher(line);
    boolean typed = !name.region(start, line.length()).lookingAt();
    // A lone `static` is the result's type.
    int typeStart = typed ? start : 0;
    int typeEnd = typed || start > 0 ? DocBlock.endOfType(line, typeStart) : 0;
    if (typed && !name.region(skipSpaces(line, typeEnd), line.length()).lookingAt()) {
      return;
    }
    Definition method = define(Kind.METHOD, name.group(1), tag.offset() + name.start(), tag);
    Tag result =
        new Tag("return", tag.offset() + typeStart, line.substring(typeStart, typeEnd), "");
    method
        .with(Trait.STATIC, typeStart > 0)
        .type(result.typeText(), file.types.valueOf(result, place));
    Matcher parameter =
        PARAMETER.matcher(line).region(name.end(), DocBlock.endOfType(line, name.start()));
    while (parameter.find()) {
      boolean rest = parameter.group(1) != null;
      Parameter.Form form =
          rest
              ? Parameter.Form.REST
              : parameter.group(3) == null ? Parameter.Form.REQUIRED : Parameter.Form.OPTIONAL;
      method.parameter((rest ? "..." : "") + parameter.group(2), form, "", "", Expr.UNKNOWN);
    }
  }

  private static int skipSpaces(String line, int from) {
    return line.length() - line.substring(from).stripLeading().length();
  }
}
