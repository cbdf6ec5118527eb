package repomap.languages.python;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.model.Kind;
import repomap.model.Parameter;
import repomap.model.Space;

/**
 * Turns the text of a type into a value of that type, and records the names in it. It reads text
 * and not nodes because a type may also stand in a string or a comment.
 */
final class TypeReader {
  private static final int MAX_DEPTH = 50;

  private final Extractor file;
  private final Place place;
  private final Map<String, Expr> variables = new LinkedHashMap<>();
  private String receiverVariable = "";
  private int depth;

  TypeReader(Extractor file, Place place) {
    this.file = file;
    this.place = place;
  }

  /** The type variables read so far, in order. */
  Map<String, Expr> variables() {
    return variables;
  }

  /** Says that a type variable stands for the receiver's class, as in {@code self: T}. */
  void receiverIs(String variable) {
    receiverVariable = variable;
  }

  Expr read(int start, int end) {
    List<Expr> items = items(new TypeText(file.text, start, end), false);
    return items.size() == 1 ? items.get(0) : Expr.tuple(items);
  }

  /** Types between commas, up to a closing bracket. {@code ...} is left out. */
  private List<Expr> items(TypeText text, boolean stringsAreValues) {
    List<Expr> items = new ArrayList<>();
    do {
      int next = text.peek();
      if (stringsAreValues && text.atString()) {
        items.add(Protocols.builtin("str"));
      } else if (next != ']' && next != ')' && next != '.' && next != 0) {
        items.add(union(text));
      }
      text.skipItem();
    } while (text.take(','));
    return items;
  }

  private Expr union(TypeText text) {
    if (depth == MAX_DEPTH) {
      return Expr.UNKNOWN;
    }
    depth++;
    List<Expr> alternatives = new ArrayList<>();
    do {
      alternatives.add(term(text));
    } while (text.take('|'));
    depth--;
    return Expr.union(alternatives);
  }

  private Expr term(TypeText text) {
    text.take('*');
    text.take('*');
    if (text.atString()) {
      return union(text.string());
    }
    if (text.take('(') || text.take('[')) {
      List<Expr> items = items(text, false);
      boolean parenthesized = text.take(')');
      text.take(']');
      return parenthesized && items.size() == 1 ? items.get(0) : Expr.tuple(items);
    }
    return text.atName() && !text.atCall() ? named(text) : Expr.UNKNOWN;
  }

  private Expr named(TypeText text) {
    int offset = text.offset();
    String name = text.name();
    if (name.equals("None") || text.atString()) {
      return name.equals("None") ? Expr.NOTHING : Expr.UNKNOWN;
    }
    boolean ofLibrary = file.library.isModule(name);
    Expr type = file.library.orBuiltin(name, place.use(name, offset));
    if (text.peek() != '.' && text.peek() != '[' && file.types.isVariable(name)) {
      variables.putIfAbsent(name, type);
    }
    name = file.library.original(name);
    while (text.take('.') && text.atName()) {
      offset = text.offset();
      name = text.name();
      type = place.scope().member(type, name, offset, Space.ANY);
      type = ofLibrary ? Expr.first(type, Expr.builtin(name)) : type;
    }
    if (text.take('[')) {
      Expr applied = applied(name, type, text);
      text.take(']');
      return applied;
    }
    ClassBody enclosing = place.frame().enclosingClass;
    boolean isReceiver = name.equals("Self") || name.equals(receiverVariable);
    return isReceiver && enclosing != null ? enclosing.definition.self() : type.instance();
  }

  /** The special forms are known by name, since projects often import them through a shim. */
  private Expr applied(String name, Expr type, TypeText text) {
    return switch (name) {
      case "Optional", "Union" -> Expr.union(items(text, false));
      case "ClassVar", "Final", "InitVar", "Required", "NotRequired", "ReadOnly", "Annotated" ->
          firstOf(text);
      case "Type", "type" -> firstOf(text).typeOf();
      case "Literal" -> Expr.union(items(text, true));
      case "Tuple", "tuple" -> tuple(text);
      case "Callable" -> callable(text);
      default -> type.instance(items(text, false));
    };
  }

  private Expr firstOf(TypeText text) {
    Expr first = union(text);
    text.skipItem();
    if (text.take(',')) {
      items(text, true);
    }
    return first;
  }

  private Expr tuple(TypeText text) {
    List<Expr> items = new ArrayList<>();
    items.add(union(text));
    text.skipItem();
    boolean more = text.take(',');
    boolean anyLength = more && text.peek() == '.';
    items.addAll(more ? items(text, false) : List.of());
    return anyLength ? Protocols.builtin("tuple", items.get(0)) : Expr.tuple(items);
  }

  private Expr callable(TypeText text) {
    int start = text.offset();
    Definition function = place.scope().anonymous(Kind.FUNCTION, file.root).range(start, start);
    if (text.take('[')) {
      for (Expr parameter : items(text, false)) {
        function.parameter("", Parameter.Form.REQUIRED, "", "", parameter);
      }
      text.take(']');
    } else {
      union(text);
      function.parameter("*", Parameter.Form.REST, "", "", Expr.UNKNOWN);
    }
    text.skipItem();
    return function.type("", text.take(',') ? firstOf(text) : Expr.UNKNOWN).reference();
  }
}
