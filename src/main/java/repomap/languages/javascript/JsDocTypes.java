package repomap.languages.javascript;

import java.util.ArrayList;
import java.util.List;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.model.Kind;
import repomap.model.Parameter;
import repomap.model.Space;
import repomap.syntax.Node;

/** Reads one type in a JSDoc comment, in TypeScript's syntax or Closure's, as a value of it. */
final class JsDocTypes {
  /** Nesting inside a comment escapes the limit on the tree's, so it has its own. */
  private static final int MAX_DEPTH = 50;

  private final Extractor file;
  private final Node comment;
  private final JsDocCursor in;
  private Place place;
  private int depth;

  /** The latest array type and its element, which a rest parameter needs. */
  private Expr array = Expr.UNKNOWN;

  private Expr element = Expr.UNKNOWN;

  JsDocTypes(Extractor file, Node comment, String text, int from, int to, Place place) {
    this.file = file;
    this.comment = comment;
    this.in = new JsDocCursor(text, from, to);
    this.place = place;
  }

  Written written(String text) {
    Expr value = type();
    return new Written(text, value, elementOf(value));
  }

  /** What {@code import("module").Name} names, without making a value of it. */
  Expr importedName() {
    in.take("import");
    Expr named = module();
    while (in.take(".")) {
      named = named.member(in.name(), Space.TYPE);
    }
    return named;
  }

  private Expr elementOf(Expr value) {
    return value.equals(array) ? element : Library.element(value);
  }

  private Expr type() {
    if (++depth > MAX_DEPTH) {
      in.stop();
      return Expr.UNKNOWN;
    }
    List<Expr> alternatives = new ArrayList<>(2);
    in.take("|");
    do {
      alternatives.add(prefixed());
    } while (in.take("|") || in.take("&"));
    Expr value = Expr.union(alternatives);
    if (in.take("is")) {
      value = Library.guard(type());
    } else if (in.take("extends")) {
      type();
      in.take("?");
      Expr whenTrue = type();
      in.take(":");
      value = Expr.union(List.of(whenTrue, type()));
    }
    depth--;
    return value;
  }

  private Expr prefixed() {
    boolean rest = in.take("...");
    boolean skipped = true;
    while (skipped) {
      skipped = in.take("?") || in.take("!") || in.take("readonly") || in.take("asserts");
    }
    boolean keys = in.take("keyof");
    Expr value = primary();
    while (in.take("[")) {
      if (in.take("]")) {
        value = arrayOf(value);
      } else {
        value = in.atString() ? value.member(in.string()) : indexed(value);
        in.take("]");
      }
    }
    if (!in.take("=>")) {
      in.take("=");
    }
    return keys ? Expr.UNKNOWN : rest ? arrayOf(value) : value;
  }

  private Expr indexed(Expr container) {
    int position = Character.digit(in.peek(), 10);
    type();
    return Library.indexed(container, position);
  }

  private Expr arrayOf(Expr value) {
    element = value;
    array = Library.array(value);
    return array;
  }

  private Expr primary() {
    if (in.atString()) {
      in.string();
      return Library.string();
    }
    if (in.take("new") || in.peek() == '<') {
      list("<", ">");
    }
    if (in.take("(")) {
      if (in.atParameters()) {
        return function("=>");
      }
      Expr inner = type();
      in.take(")");
      return inner;
    }
    if (in.take("{")) {
      return object();
    }
    if (in.peek() == '[') {
      return Expr.tuple(list("[", "]"));
    }
    if (in.take("function")) {
      return in.take("(") ? function(":") : Expr.UNKNOWN;
    }
    return in.take("*") ? Expr.UNKNOWN : named(in.take("typeof"));
  }

  private Expr named(boolean isValue) {
    Space space = isValue ? Space.VALUE : Space.TYPE;
    int offset = comment.start() + in.offset();
    String name = in.name();
    Expr primitive = Library.primitive(name);
    if (primitive != null || name.isEmpty() || Character.isDigit(name.charAt(0))) {
      return primitive == null ? Expr.UNKNOWN : primitive;
    }
    if (name.equals("this")) {
      return place.receiver().self();
    }
    Expr named = name.equals("import") ? module() : place.scope().use(name, offset, space);
    while (in.take(".") && in.peek() != '<') {
      int at = comment.start() + in.offset();
      named = place.scope().member(named, in.name(), at, space);
    }
    List<Expr> arguments = list("<", ">");
    if (name.equals("Object")) {
      return arguments.size() == 2 ? Library.record(arguments.get(1)) : Expr.UNKNOWN;
    }
    return isValue ? named : Library.apply(name, named, arguments);
  }

  private Expr module() {
    in.take("(");
    String module = in.string();
    in.take(")");
    return module.isEmpty() ? Expr.UNKNOWN : file.imports.module(file.imports.add(module, comment));
  }

  private List<Expr> list(String opening, String closing) {
    List<Expr> items = new ArrayList<>(2);
    for (boolean more = in.take(opening) && !in.take(closing); more; more = in.more(closing)) {
      in.label();
      items.add(type());
      in.take("?");
    }
    return items;
  }

  /** A function type, after its opening parenthesis. */
  private Expr function(String arrow) {
    Definition function = place.scope().anonymous(Kind.FUNCTION, comment);
    Place outer = place;
    place = place.inside(function);
    for (boolean more = !in.take(")"); more; more = in.more(")")) {
      boolean rest = in.take("...");
      String label = in.label();
      Expr type = type();
      if ("new".equals(label)) {
        function.value(type);
      } else if (!"this".equals(label)) {
        Parameter.Form form = rest ? Parameter.Form.REST : Parameter.Form.OPTIONAL;
        function.parameter("_", form, "", "", rest && label != null ? elementOf(type) : type);
      }
    }
    if (in.take(arrow)) {
      function.value(type());
    }
    place = outer;
    return function.reference();
  }

  /** An object type, after its opening brace. */
  private Expr object() {
    Shape shape = new Shape(place.scope(), comment, null, Expr.UNKNOWN);
    for (boolean more = !in.take("}"); more; more = in.more("}")) {
      int start = in.offset();
      in.take("readonly");
      String name = in.label();
      Expr value;
      if (name != null) {
        value = type();
      } else if (in.take("[")) {
        name = Library.INDEX;
        value = indexSignature();
      } else {
        name = in.name();
        in.take("?");
        value = in.take("(") ? function(":") : Expr.UNKNOWN;
      }
      shape.define(Kind.VARIABLE, name, comment.start(), comment, false).value(value);
      if (in.offset() == start) {
        in.stop();
      }
    }
    return shape.value();
  }

  private Expr indexSignature() {
    if (in.label() == null) {
      in.name();
      in.take("in");
    }
    type();
    in.take("]");
    in.take("?");
    in.take(":");
    return type();
  }
}
