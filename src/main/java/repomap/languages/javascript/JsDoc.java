package repomap.languages.javascript;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.model.Kind;
import repomap.model.Texts;
import repomap.syntax.Node;

/** The tags of one JSDoc comment. */
final class JsDoc {
  static final JsDoc NONE = new JsDoc("", null, List.of());

  /**
   * One {@code @title {type} name}. Offsets are within the comment; without a type, its two are
   * equal.
   */
  record Tag(
      String title,
      int typeStart,
      int typeEnd,
      String name,
      int nameStart,
      int end,
      boolean optional) {

    boolean isParameter() {
      return title.equals("param") || title.equals("arg") || title.equals("argument");
    }

    boolean isResult() {
      return title.equals("returns") || title.equals("return");
    }

    boolean declaresType() {
      return title.equals("typedef") || title.equals("callback");
    }
  }

  /** One character a byte, so that offsets are the file's, with the margin's stars blanked out. */
  private final String text;

  private final @Nullable Node comment;
  private final List<Tag> tags;

  private JsDoc(String text, @Nullable Node comment, List<Tag> tags) {
    this.text = text;
    this.comment = comment;
    this.tags = tags;
  }

  static JsDoc parse(byte[] source, Node comment) {
    byte[] bytes = Arrays.copyOfRange(source, comment.start(), comment.end() - 2);
    boolean margin = true;
    bytes[0] = ' ';
    for (int i = 0; i < bytes.length; i++) {
      if (margin && bytes[i] == '*') {
        bytes[i] = ' ';
      }
      margin = bytes[i] == '\n' || (margin && (bytes[i] == ' ' || bytes[i] == '\t'));
    }
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    return new JsDoc(text, comment, new JsDocScanner(text).tags());
  }

  /** Text of a comment, which is read a byte at a time, as the characters that it stands for. */
  static String decode(String bytes) {
    return new String(bytes.getBytes(StandardCharsets.ISO_8859_1), UTF_8);
  }

  /** Some of its tags, as a comment of their own. */
  JsDoc part(List<Tag> some) {
    return new JsDoc(text, comment, some);
  }

  List<Tag> tags() {
    return tags;
  }

  boolean isEmpty() {
    return tags.isEmpty();
  }

  boolean declaresTypes() {
    for (Tag tag : tags) {
      if (tag.declaresType()) {
        return true;
      }
    }
    return false;
  }

  String text(int from, int to) {
    return text.substring(from, to);
  }

  /** The type of the first tag with this title. */
  Written type(String title, Extractor file, Place place) {
    for (Tag tag : tags) {
      if (tag.title().equals(title)) {
        return type(tag, file, place);
      }
    }
    return Written.NONE;
  }

  Written type(Tag tag, Extractor file, Place place) {
    if (comment == null || tag.typeStart() == tag.typeEnd()) {
      return Written.NONE;
    }
    return reader(tag.typeStart(), tag.typeEnd(), file, place).written(typeText(tag));
  }

  JsDocTypes reader(int from, int to, Extractor file, Place place) {
    return new JsDocTypes(file, Objects.requireNonNull(comment), text, from, to, place);
  }

  Written result(Extractor file, Place place) {
    for (Tag tag : tags) {
      if (tag.isResult()) {
        return type(tag, file, place);
      }
    }
    return Written.NONE;
  }

  /** A getter's type as written. */
  String resultText() {
    for (Tag tag : tags) {
      if (tag.isResult() || tag.title().equals("type")) {
        return typeText(tag);
      }
    }
    return "";
  }

  String typeText(Tag tag) {
    return Texts.oneLine(decode(text.substring(tag.typeStart(), tag.typeEnd())));
  }

  /** The tag of a parameter: by its name, or by its position if it is a pattern. */
  @Nullable Tag parameter(String name, int position) {
    int seen = 0;
    for (Tag tag : tags) {
      if (tag.isParameter() && tag.name().indexOf('.') < 0) {
        if (name.isEmpty() ? seen == position : tag.name().equals(name)) {
          return tag;
        }
        seen++;
      }
    }
    return null;
  }

  /** A parameter's type, with the members that tags such as {@code options.size} give it. */
  Written parameterType(Tag parameter, Extractor file, Place place) {
    Written own = type(parameter, file, place);
    if (comment == null || !own.text().equalsIgnoreCase("object")) {
      return own;
    }
    Shape shape = new Shape(place.scope(), comment, null, Expr.UNKNOWN);
    String prefix = parameter.name() + ".";
    for (Tag tag : tags) {
      if (tag.isParameter() && tag.name().startsWith(prefix)) {
        String name = tag.name().substring(prefix.length());
        Definition field = shape.define(Kind.VARIABLE, name, comment.start(), comment, false);
        type(tag, file, place).applyTo(field);
      }
    }
    return new Written(own.text(), shape.value(), Expr.UNKNOWN);
  }

  /** Declares the type parameters that its {@code @template} tags name. */
  void templates(Definition owner, Extractor file, Place inside) {
    for (Tag tag : tags) {
      if (comment != null && tag.title().equals("template")) {
        Expr bound = type(tag, file, inside).value();
        for (String name : tag.name().split(",", -1)) {
          owner.typeParameter(name.strip(), comment).value(bound);
          bound = Expr.UNKNOWN;
        }
      }
    }
  }
}
