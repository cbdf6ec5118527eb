package repomap.languages.java;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Space;
import repomap.syntax.Node;

/** Calls, constructions and method references. */
final class Calls {
  /** How many of a call's arguments are told what is expected of them. */
  private static final int MAX_EXPECTED = 16;

  /**
   * The library's makers of comparators and collectors. Their lambdas receive what the comparator
   * or collector itself receives, which only the place of the whole call tells.
   */
  private static final Set<String> ADAPTERS =
      Set.of(
          "comparing",
          "comparingInt",
          "comparingLong",
          "comparingDouble",
          "groupingBy",
          "partitioningBy",
          "mapping",
          "flatMapping",
          "filtering",
          "toMap",
          "toUnmodifiableMap",
          "toConcurrentMap",
          "toImmutableMap",
          "summingInt",
          "summingLong",
          "summingDouble",
          "averagingInt",
          "averagingLong",
          "averagingDouble",
          "not");

  /** The collectors that gather a stream's items as they are. */
  private static final Set<String> GATHERERS =
      Set.of(
          "toList",
          "toSet",
          "toCollection",
          "toUnmodifiableList",
          "toUnmodifiableSet",
          "toImmutableList",
          "toImmutableSet");

  private final Extractor file;

  Calls(Extractor file) {
    this.file = file;
  }

  Expr invoke(Node node, Scope scope, Expr expected) {
    Node name = node.field("name");
    boolean qualified = node.field("object").exists();
    Expr object = file.values.object(node, scope);
    Expr method =
        qualified ? scope.member(object, name, Space.METHOD) : scope.use(name, Space.METHOD);
    List<Expr> typeArguments = file.types.arguments(node.field("type_arguments"), scope);
    Expr callee = typeArguments.isEmpty() ? method : method.instance(typeArguments);
    String text = file.facts.text(name);
    Expr result =
        scope.call(
            callee, arguments(node, callee, adapts(node, text) ? expected : Expr.UNKNOWN, scope));
    if (text.equals("collect")
        && GATHERERS.contains(node.field("arguments").child(0).field("name").text())) {
      return object.invoke("toList");
    }
    Expr ofObject = file.types.ofObjectMethod.get(text);
    return ofObject == null ? result : Expr.first(result, ofObject);
  }

  Expr construct(Node node, Scope scope) {
    Node written = node.field("type");
    boolean generic = written.is("generic_type");
    Node name = generic ? written.child(0) : written;
    Node outer = node.first();
    Expr used =
        outer.is("new")
            ? file.types.use(name, scope)
            : scope.member(file.values.of(outer, scope), name, Space.TYPE);
    Expr type = file.types.orLibrary(used, name);
    List<Expr> typeArguments = file.types.arguments(written.child("type_arguments"), scope);
    Expr callee = typeArguments.isEmpty() ? type : type.instance(typeArguments).typeOf();
    List<Expr> arguments = arguments(node, callee, scope);
    scope.call(used, arguments);
    Expr made =
        generic && typeArguments.isEmpty() ? type.call(arguments) : type.instance(typeArguments);
    file.classes.anonymous(node.child("class_body"), made, scope);
    return made;
  }

  /** {@code this(...)} or {@code super(...)}. */
  Expr delegate(Node node, Scope scope) {
    file.values.of(node.field("object"), scope);
    arguments(node, file.values.of(node.field("constructor"), scope).typeOf(), scope);
    return Expr.UNKNOWN;
  }

  /** {@code Type::method}, {@code value::method} or {@code Type::new}. */
  Expr reference(Node node, Scope scope) {
    Expr object = file.values.of(node.child(0), scope);
    if (node.has("new")) {
      return node.child(0).is("identifier") || node.child(0).is("field_access")
          ? object
          : object.typeOf();
    }
    List<Node> parts = node.children();
    Node name = parts.isEmpty() ? node : parts.get(parts.size() - 1);
    return parts.size() > 1 && name.is("identifier")
        ? scope.member(object, name, Space.METHOD)
        : Expr.UNKNOWN;
  }

  List<Expr> arguments(Node call, Expr callee, Scope scope) {
    return arguments(call, callee, Expr.UNKNOWN, scope);
  }

  private List<Expr> arguments(Node call, Expr callee, Expr adapted, Scope scope) {
    List<Expr> arguments = new ArrayList<>();
    for (Node argument : call.field("arguments").children()) {
      Expr expected = Expr.UNKNOWN;
      if (arguments.size() < MAX_EXPECTED && !argument.is("identifier")) {
        expected = callee.expectedAfter(arguments);
        expected = arguments.size() < 2 && !adapted.isUnknown() ? adapted : expected;
      }
      arguments.add(file.values.of(argument, scope, expected));
    }
    return arguments;
  }

  private static boolean adapts(Node call, String name) {
    Node object = call.field("object");
    return ADAPTERS.contains(name)
        && (!object.exists()
            || object.textIs("Comparator")
            || object.textIs("Collectors")
            || object.textIs("Predicate"));
  }
}
