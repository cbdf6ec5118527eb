package repomap.languages.python;

import java.util.ArrayList;
import java.util.List;
import repomap.languages.Expr;
import repomap.model.Space;
import repomap.syntax.Node;

/** Walks expressions: records the names that they use, and says what each one gives. */
final class Values {
  /** How many items of a display say what it holds. */
  private static final int SAMPLED_ITEMS = 12;

  private final Extractor file;
  private final Expr string = Protocols.builtin("str");
  private final Expr bytes = Protocols.builtin("bytes");
  private final Expr integer = Protocols.builtin("int");
  private final Expr real = Protocols.builtin("float");
  private final Expr bool = Protocols.builtin("bool");

  Values(Extractor file) {
    this.file = file;
  }

  Expr of(Node node, Place place) {
    return switch (node.kind()) {
      case "identifier", "attribute" -> held(node, reference(node, place), place);
      case "call" -> file.calls.call(node, place);
      case "string" -> string(node, place);
      case "concatenated_string" -> within(node, string, place);
      case "integer" -> integer;
      case "float" -> real;
      case "true", "false" -> bool;
      case "none", "" -> Expr.NOTHING;
      case "comparison_operator", "not_operator" -> within(node, bool, place);
      case "parenthesized_expression", "type" -> of(node.child(0), place);
      case "subscript" -> subscript(node, place);
      case "await" -> Protocols.awaited(of(node.child(0), place));
      case "binary_operator" -> binary(node, place);
      case "unary_operator" -> of(node.field("argument"), place);
      case "boolean_operator" -> file.conditions.test(node, place).value();
      case "conditional_expression" -> file.conditions.choice(node, place);
      case "named_expression" -> walrus(node, place);
      case "lambda" -> file.functions.lambda(node, Expr.UNKNOWN, place);
      case "yield" -> yielded(node, place);
      case "tuple", "expression_list" -> tuple(node, place);
      case "list", "set" -> Protocols.builtin(node.kind(), Expr.union(items(node, place)));
      case "dictionary" -> dictionary(node, place);
      case "list_comprehension" -> comprehension(node, "list", place);
      case "set_comprehension" -> comprehension(node, "set", place);
      case "dictionary_comprehension" -> comprehension(node, "dict", place);
      case "generator_expression" -> comprehension(node, "Generator", place);
      case "keyword_argument" -> of(node.field("value"), place);
      case "dotted_name" -> Expr.UNKNOWN;
      default -> within(node, Expr.UNKNOWN, place);
    };
  }

  /** Records the use of a name or an attribute. */
  Expr reference(Node node, Place place) {
    if (node.is("identifier")) {
      return place.use(file.facts.text(node), node.start());
    }
    Expr receiver = of(node.field("object"), place);
    Node name = node.field("attribute");
    return name.textIs("__class__")
        ? receiver.typeOf()
        : place.scope().member(receiver, name, Space.ANY);
  }

  /** What a name or attribute holds here, where the flow or the library says more than its use. */
  Expr held(Node node, Expr reference, Place place) {
    if (node.is("identifier")) {
      String name = file.facts.text(node);
      return place.flow().valueOf(name, file.library.orBuiltin(name, reference));
    }
    String member = file.facts.text(node.field("attribute"));
    String key = place.flow().tracks(member) ? Flow.keyOf(node) : null;
    if (key != null) {
      return place.flow().valueOf(key, reference);
    }
    return isLibraryModule(node.first()) ? Expr.first(reference, Expr.builtin(member)) : reference;
  }

  /** Whether it names one of the standard modules that the prelude describes. */
  boolean isLibraryModule(Node node) {
    Node root = node.is("attribute") ? node.first() : node;
    return root.is("identifier") && file.library.isModule(file.facts.text(root));
  }

  private Expr within(Node node, Expr result, Place place) {
    file.statements.children(node, place);
    return result;
  }

  private Expr string(Node node, Place place) {
    for (Node part = node.first(); part.exists(); part = part.next()) {
      if (part.is("interpolation")) {
        file.statements.children(part, place);
      }
    }
    return (file.text[node.start()] | ' ') == 'b' ? bytes : string;
  }

  private Expr subscript(Node node, Place place) {
    Node head = node.field("value");
    String name = head.is("call") || head.is("subscript") ? "" : file.lastName(head);
    if (file.library.isGeneric(name, head.is("identifier"), isLibraryModule(head.first()))) {
      return file.types.valueOf(node, place).typeOf();
    }
    Expr container = of(head, place);
    List<Node> written = node.fields("subscript");
    List<Expr> indexes = new ArrayList<>();
    for (Node index : written) {
      indexes.add(of(index, place));
    }
    Node only = node.field("subscript");
    if (Names.isClassLike(name) && !only.is("integer") && !only.is("slice")) {
      indexes.replaceAll(Expr::instance);
      return only.is("string") ? container.instance() : container.instance(indexes).typeOf();
    }
    if (written.size() == 1 && only.is("slice")) {
      return container;
    }
    boolean digit = only.is("integer") && only.end() - only.start() == 1;
    Expr item = container.item(digit ? file.text[only.start()] - '0' : -1);
    Expr index = indexes.size() == 1 ? indexes.get(0) : Expr.tuple(indexes);
    return Expr.first(item, container.invoke("__getitem__", index));
  }

  private Expr binary(Node node, Place place) {
    Expr left = of(node.field("left"), place);
    Expr right = of(node.field("right"), place);
    String operator = node.field("operator").kind();
    if (left == string || left == integer) {
      return left == string || right == integer ? left : Expr.UNKNOWN;
    }
    if (operator.equals("|") && Names.isClassLike(typeName(node.field("right")))) {
      return Expr.union(List.of(left, right));
    }
    return left.invoke(Protocols.operator(operator), right);
  }

  /** The name that an operand of {@code A | B} ends in, if it is written as a type would be. */
  private String typeName(Node operand) {
    return operand.is("none") ? "None" : operand.is("call") ? "" : file.lastName(operand);
  }

  private Expr walrus(Node node, Place place) {
    Expr value = of(node.field("value"), place);
    file.bindings.bindUnlisted(node.field("name"), value, place);
    return value;
  }

  private Expr yielded(Node node, Place place) {
    Expr value = of(node.child(0), place);
    boolean delegates = node.has("from");
    place.frame().yielded.add(delegates ? Protocols.element(value, false) : value);
    return delegates ? Protocols.returnedBy(value) : Expr.UNKNOWN;
  }

  private Expr tuple(Node node, Place place) {
    List<Expr> items = items(node, place);
    return items.size() == SAMPLED_ITEMS || node.has("list_splat")
        ? Protocols.builtin("tuple", Expr.union(items))
        : Expr.tuple(items);
  }

  private List<Expr> items(Node display, Place place) {
    List<Expr> items = new ArrayList<>();
    for (Node item : display.children()) {
      Expr value =
          item.is("list_splat")
              ? Protocols.element(of(item.child(0), place), false)
              : of(item, place);
      sample(items, value);
    }
    return items;
  }

  private Expr dictionary(Node node, Place place) {
    List<Expr> keys = new ArrayList<>();
    List<Expr> values = new ArrayList<>();
    for (Node entry : node.children()) {
      if (entry.is("pair")) {
        sample(keys, of(entry.field("key"), place));
        sample(values, of(entry.field("value"), place));
      } else {
        Expr other = of(entry.is("dictionary_splat") ? entry.child(0) : entry, place);
        sample(values, other.invoke("__getitem__", Expr.UNKNOWN));
      }
    }
    return Protocols.builtin("dict", Expr.union(keys), Expr.union(values));
  }

  private static void sample(List<Expr> sampled, Expr item) {
    if (sampled.size() < SAMPLED_ITEMS) {
      sampled.add(item);
    }
  }

  private Expr comprehension(Node node, String container, Place outer) {
    Place inner = outer.in(outer.scope().block(node));
    int mark = outer.flow().mark();
    // The first iterable is evaluated outside, where the loop's own names are not yet bound.
    Place place = outer;
    for (Node clause : node.children()) {
      if (clause.is("for_in_clause")) {
        Expr iterable = of(clause.field("right"), place);
        Expr element = Protocols.element(iterable, clause.first().is("async"));
        file.bindings.bindInBlock(clause.field("left"), element, inner);
        place = inner;
      } else if (clause.is("if_clause")) {
        file.facts.conditional(clause);
        file.conditions.test(clause.child(0), inner).whenTrue().apply(inner.flow());
      }
    }
    Node body = node.field("body");
    file.facts.conditional(body);
    Expr result =
        body.is("pair")
            ? Protocols.builtin(container, of(body.first(), inner), of(body.field("value"), inner))
            : Protocols.builtin(container, of(body, inner));
    outer.flow().rewind(mark);
    return result;
  }
}
