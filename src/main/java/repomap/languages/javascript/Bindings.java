package repomap.languages.javascript;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Kind;
import repomap.model.Space;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** Variables and patterns, and the rule that a binding is what it holds: a function, a class. */
final class Bindings {
  /** Calls that return a function with the parameters of the one that they are given. */
  private static final Set<String> FUNCTION_WRAPPERS =
      Set.of("memo", "forwardRef", "observer", "debounce", "throttle");

  /** Defines a name once it is known what kind of thing it holds. */
  interface Definer {
    Definition define(Kind kind);
  }

  /** Takes each name of a pattern with its value. */
  interface Binder {
    void bind(Node name, Expr value);
  }

  /** The definition that waits for the walk to reach its function, class or object literal. */
  record Claim(Definition definition, @Nullable Receiver receiver) {}

  private final Extractor file;
  private final Map<Node, Claim> claims = new HashMap<>();

  Bindings(Extractor file) {
    this.file = file;
  }

  @Nullable Claim claimOf(Node value) {
    return claims.isEmpty() ? null : claims.remove(value);
  }

  void declare(Match match, Place place) {
    Node declarator = match.node();
    Node name = match.get("name");
    Node value = match.get("value");
    Node statement = declarator.parent();
    boolean hoisted =
        statement.is("variable_declaration")
            && !(place.isTop() && statement.parent().is("for_statement"));
    Scope home = hoisted ? place.vars() : place.lets();
    if (file.imports.bindRequired(name, value, home, place)) {
      return;
    }
    if (name.is("identifier") && !home.isLocal()) {
      topLevel(declarator, name, value, home, place);
      return;
    }
    Written type = writtenType(declarator, place);
    Expr held = file.walker.visit(value, place, type.value());
    if (name.is("identifier") && type.exists()) {
      home.declareTyped(name, type.value());
    } else if (name.is("identifier")) {
      home.declare(name, value.exists() ? held : Expr.NOTHING, declarator.end());
    } else if (home.isLocal()) {
      Binder binder = (local, part) -> home.declare(local, part, declarator.end());
      pattern(name, type.exists() ? type.value() : held, place, binder);
    } else {
      Binder binder =
          (part, of) -> file.topLevel.define(home, Kind.VARIABLE, part, declarator).value(of);
      pattern(name, type.exists() ? type.value() : held, place, binder);
    }
  }

  private void topLevel(Node declarator, Node name, Node value, Scope home, Place place) {
    List<Node> others = new ArrayList<>(0);
    Node held = Assignments.unchain(value, others);
    Definer definer = kind -> file.topLevel.define(home, kind, name, declarator);
    Definition definition = hold(definer, held, declarator, place, null, Expr.UNKNOWN);
    file.containers.noteVariable(definition, held, others, place);
    for (Node other : others) {
      file.assignments.share(other, definition, place);
    }
  }

  /** The type of a variable, field or parameter: its annotation, or its JSDoc {@code @type}. */
  Written writtenType(Node declaration, Place place) {
    Node annotation = declaration.field("type");
    return annotation.exists()
        ? file.types.written(annotation, place)
        : file.docs.about(declaration).type("type", file, place);
  }

  /**
   * Defines a name as whatever its value is, and walks the value.
   *
   * @param receiver what {@code this} is in a function that it holds, or null for nothing known
   */
  Definition hold(
      Definer definer,
      Node value,
      Node declaration,
      Place place,
      @Nullable Receiver receiver,
      Expr expected) {
    Node bare = Syntax.bare(value);
    Node function = heldFunction(bare);
    Kind kind = function.exists() ? Kind.FUNCTION : bare.is("class") ? Kind.CLASS : Kind.VARIABLE;
    Definition definition = file.document(definer.define(kind), declaration);
    Place inside = kind == Kind.VARIABLE ? place.inside(definition) : place;
    Written type = writtenType(declaration, place.inside(definition));
    Node claimed = kind == Kind.VARIABLE ? ObjectLiterals.heldBy(bare) : function.or(bare);
    if (claimed.exists()) {
      claims.put(claimed, new Claim(definition, receiver));
    }
    Expr held = file.walker.visit(value, inside, type.exists() ? type.value() : expected);
    if (kind == Kind.VARIABLE) {
      type.applyTo(definition).value(held);
    } else if (kind == Kind.FUNCTION && type.exists() && definition.kind().isFunction()) {
      definition.value(type.value().call(List.of(Expr.spread())));
    }
    return definition;
  }

  /** The function that a value is, perhaps inside calls such as React's {@code memo}. */
  static Node heldFunction(Node value) {
    Node node = value;
    while (node.is("call_expression")
        && FUNCTION_WRAPPERS.contains(Syntax.lastName(node.field("function")).text())) {
      node = Syntax.bare(node.field("arguments").child(0));
    }
    return Syntax.isFunction(node) ? node : Syntax.none(node);
  }

  /** Declares each name of a pattern as a local. */
  void locals(Node pattern, Expr value, Scope home, Place place) {
    pattern(pattern, value, place, (name, part) -> home.declare(name, part, name.start()));
  }

  /** Takes a value apart as a pattern says. */
  void pattern(Node pattern, Expr value, Place place, Binder binder) {
    switch (pattern.kind()) {
      case "" -> {}
      case "identifier", "shorthand_property_identifier_pattern" -> binder.bind(pattern, value);
      case "object_pattern" -> {
        for (Node part : pattern.children()) {
          property(part, value, place, binder);
        }
      }
      case "array_pattern" -> elements(pattern, value, place, binder);
      case "assignment_pattern", "object_assignment_pattern" -> {
        Expr fallback = file.walker.visit(pattern.field("right"), place, value);
        pattern(pattern.field("left"), Expr.first(value, fallback), place, binder);
      }
      case "rest_pattern" -> pattern(pattern.child(0), value, place, binder);
      default -> file.walker.visit(pattern, place);
    }
  }

  private void property(Node part, Expr object, Place place, Binder binder) {
    Node key = part.field("key").or(part.field("left")).or(part);
    Expr value =
        switch (key.kind()) {
          case "property_identifier", "shorthand_property_identifier_pattern" ->
              object.isUnknown() ? object : place.scope().member(object, key, Space.VALUE);
          case "string" -> object.member(Syntax.content(key));
          case "rest_pattern" -> object;
          case "computed_property_name" -> {
            file.walker.children(key, place);
            yield object.member(Library.INDEX);
          }
          default -> Expr.UNKNOWN;
        };
    pattern(part.is("pair_pattern") ? part.field("value") : part, value, place, binder);
  }

  private void elements(Node pattern, Expr value, Place place, Binder binder) {
    int position = 0;
    for (Node part = pattern.first(); part.exists(); part = part.next()) {
      if (part.is(",")) {
        position++;
      } else if (part.is("rest_pattern")) {
        pattern(part, Library.array(Library.element(value)), place, binder);
      } else if (part.isSubstantial()) {
        pattern(part, Library.element(value, position), place, binder);
      }
    }
  }
}
