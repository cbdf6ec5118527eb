package repomap.languages.php;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.model.Space;

/** Reads one type in a doc comment, in the syntax of PHPStan and Psalm, as a value of it. */
final class DocType {
  private static final int MAX_DEPTH = 30;
  private static final Set<String> SCALARS =
      Set.of(
          "int",
          "integer",
          "float",
          "double",
          "string",
          "bool",
          "boolean",
          "true",
          "false",
          "void",
          "never",
          "mixed",
          "object",
          "callable",
          "resource",
          "scalar");

  /** The library's containers, whose values are their only or their second argument. */
  private static final Set<String> CONTAINERS =
      Set.of(
          "array",
          "list",
          "iterable",
          "non-empty-array",
          "non-empty-list",
          "Traversable",
          "Iterator",
          "IteratorAggregate",
          "ArrayAccess",
          "Generator",
          "ArrayIterator",
          "ArrayObject");

  private final Names names;
  private final Place place;
  private final String text;
  private final int offset;
  private int at;

  private DocType(Names names, Place place, String text, int offset) {
    this.names = names;
    this.place = place;
    this.text = text;
    this.offset = offset;
  }

  /** Records the classes that it names. The text has a character for each byte. */
  static Expr read(String text, int offset, Names names, Place place) {
    return new DocType(names, place, text, offset).union(0);
  }

  private Expr union(int depth) {
    List<Expr> alternatives = new ArrayList<>(2);
    do {
      take("?");
      Expr type = depth < MAX_DEPTH ? atom(depth + 1) : Expr.UNKNOWN;
      for (int i = 0; i < MAX_DEPTH && take("[]"); i++) {
        type = Types.arrayOf(type);
      }
      alternatives.add(type);
    } while (take("|") || take("&"));
    return Expr.union(alternatives);
  }

  private Expr atom(int depth) {
    if (take("(")) {
      List<Expr> inner = items(depth, ')');
      return inner.size() == 1 ? inner.get(0) : Expr.UNKNOWN;
    }
    int start = at;
    while (at < text.length() && isNamePart(text.charAt(at))) {
      at++;
    }
    String name = DocBlock.decode(text.substring(start, at));
    if (take("{") || take("(")) {
      // A shape or a signature: its types are uses, but it has no members.
      items(depth, text.charAt(at - 1) == '{' ? '}' : ')');
      if (take(":")) {
        union(depth);
      }
      return Expr.UNKNOWN;
    }
    boolean constant = take("::");
    if (!constant && (take(":") || take("?:"))) {
      return union(depth); // the name was a shape's key
    }
    Expr type = named(name, start, take("<") ? items(depth, '>') : List.of());
    return constant ? Expr.UNKNOWN : type;
  }

  private Expr named(String name, int start, List<Expr> arguments) {
    if (name.equals("class-string")) {
      return arguments.isEmpty() ? Expr.UNKNOWN : arguments.get(0).typeOf();
    }
    if (CONTAINERS.contains(name.startsWith("\\") ? name.substring(1) : name)) {
      Expr element =
          arguments.isEmpty() ? Expr.UNKNOWN : arguments.get(Math.min(1, arguments.size() - 1));
      if (name.charAt(0) >= 'a') {
        return Types.arrayOf(element);
      }
      Expr type = names.use(name, offset + start, Space.TYPE, place.scope());
      return Expr.first(type.instance(element), Types.arrayOf(element));
    }
    Definition template = place.templates().get(name);
    Expr known = template == null ? place.relative(name) : template.reference().instance();
    if (known != null) {
      return known;
    }
    if (name.isEmpty()
        || SCALARS.contains(name)
        || name.contains("-")
        || name.contains("$")
        || name.equals("null")) {
      return name.equals("null") ? Expr.NOTHING : Expr.UNKNOWN;
    }
    return names.use(name, offset + start, Space.TYPE, place.scope()).instance(arguments);
  }

  /** The types up to a closing bracket. An item that is not understood is unknown. */
  private List<Expr> items(int depth, char close) {
    List<Expr> items = new ArrayList<>(2);
    do {
      Expr item = union(depth);
      int end = at;
      for (int open = 0; at < text.length(); at++) {
        char c = text.charAt(at);
        if (open == 0 && (c == ',' || c == close)) {
          break;
        }
        open += "<({".indexOf(c) >= 0 ? 1 : ">)}".indexOf(c) >= 0 ? -1 : 0;
      }
      items.add(at == end ? item : Expr.UNKNOWN);
    } while (take(","));
    take(String.valueOf(close));
    return items;
  }

  private boolean take(String symbol) {
    while (at < text.length() && (text.charAt(at) <= ' ' || text.charAt(at) == '*')) {
      at++;
    }
    boolean found = text.startsWith(symbol, at);
    at += found ? symbol.length() : 0;
    return found;
  }

  private static boolean isNamePart(char c) {
    return c >= 0x80 || Character.isLetterOrDigit(c) || "_\\-$".indexOf(c) >= 0;
  }
}
