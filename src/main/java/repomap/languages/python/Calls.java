package repomap.languages.python;

import java.util.ArrayList;
import java.util.List;
import repomap.languages.Expr;
import repomap.syntax.Node;

/** Calls, among them the few whose result no signature can state: {@code super}, {@code cast}. */
final class Calls {
  /** Past this many, a lambda is not told what its callee expects: each would copy the list. */
  private static final int MOST_EARLIER_ARGUMENTS = 16;

  private final Extractor file;

  Calls(Extractor file) {
    this.file = file;
  }

  Expr call(Node node, Place place) {
    Node function = node.field("function");
    Node written = node.field("arguments");
    // The grammar reads `*f(x)` in a display as a call of `*f`.
    function = function.is("list_splat") ? function.child(0) : function;
    if (!function.is("identifier") && !function.is("attribute")) {
      return unnamed(function, written, place);
    }
    Expr reference = file.values.reference(function, place);
    Expr callee = file.values.held(function, reference, place);
    String special = specialName(function);
    List<Expr> arguments = arguments(written, callee, special, place);
    Expr direct = place.scope().call(reference, arguments);
    Expr result = callee == reference ? direct : callee.call(arguments);
    file.exports.noteCall(function, written);
    return special.isEmpty() ? result : special(special, arguments, result, place);
  }

  /** A call of another call's result, of an item, or of a class with its type arguments. */
  private Expr unnamed(Node function, Node written, Place place) {
    Node head = function.field("value");
    boolean named = head.is("identifier") || head.is("attribute");
    if (!function.is("subscript") || !named || !Names.isClassLike(file.lastName(head))) {
      Expr callee = file.values.of(function, place);
      return callee.call(arguments(written, callee, "", place));
    }
    Expr reference = file.values.reference(head, place);
    List<Expr> typeArguments = new ArrayList<>();
    for (Node argument : function.fields("subscript")) {
      typeArguments.add(file.types.valueOf(argument, place));
    }
    Expr generic = file.values.held(head, reference, place);
    place.scope().call(reference, arguments(written, generic, "", place));
    return generic.instance(typeArguments);
  }

  /** The library's name for a callee that is one of its own, or empty. */
  String specialName(Node function) {
    if (function.is("attribute")) {
      return file.values.isLibraryModule(function.first()) ? file.lastName(function) : "";
    }
    String name = file.facts.text(function);
    return switch (name) {
      case "super", "type", "property", "TypeVar", "NewType" -> name;
      default -> file.library.provides(name) ? file.library.original(name) : "";
    };
  }

  private Expr special(String name, List<Expr> arguments, Expr result, Place place) {
    ClassBody enclosing = place.frame().enclosingClass;
    Expr first = arguments.isEmpty() ? Expr.UNKNOWN : arguments.get(0);
    return switch (name) {
      case "super" -> enclosing == null ? Expr.UNKNOWN : enclosing.definition.superclass();
      case "type" -> arguments.size() == 1 ? first.typeOf() : Expr.UNKNOWN;
      case "cast" -> first;
      case "property", "cached_property" -> first.call(List.of());
      case "NewType" -> arguments.size() == 2 ? arguments.get(1).typeOf() : Expr.UNKNOWN;
      case "TypeVar" ->
          Expr.union(arguments.subList(Math.min(1, arguments.size()), arguments.size()));
      default -> result;
    };
  }

  private List<Expr> arguments(Node written, Expr callee, String special, Place place) {
    if (written.is("generator_expression")) {
      return List.of(file.values.of(written, place));
    }
    List<Expr> arguments = new ArrayList<>();
    for (Node argument : written.children()) {
      boolean named = argument.is("keyword_argument");
      String name = named ? file.facts.text(argument.field("name")) : "";
      Node value = named ? argument.field("value") : argument;
      if (isType(special, arguments.size(), name)) {
        arguments.add(file.types.valueOf(value, place));
      } else if (value.is("list_splat") || value.is("dictionary_splat")) {
        file.values.of(value.child(0), place);
        arguments.add(Expr.spread());
      } else {
        Expr given =
            value.is("lambda")
                ? file.functions.lambda(value, expected(callee, name, arguments), place)
                : file.values.of(value, place);
        arguments.add(named ? given.named(name) : given);
      }
    }
    return arguments;
  }

  private static Expr expected(Expr callee, String name, List<Expr> earlier) {
    if (earlier.size() > MOST_EARLIER_ARGUMENTS) {
      return Expr.UNKNOWN;
    }
    return name.isEmpty() ? callee.expectedAfter(earlier) : callee.expectedAs(name, earlier);
  }

  /** Whether the library takes this argument as a type, which may then be written as a string. */
  private static boolean isType(String callee, int position, String name) {
    return switch (callee) {
      case "cast" -> position == 0;
      case "NewType" -> position == 1;
      case "TypeVar" ->
          position > 0 && (name.isEmpty() || name.equals("bound") || name.equals("default"));
      default -> false;
    };
  }
}
