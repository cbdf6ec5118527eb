package repomap.languages.javascript;

import java.util.List;
import org.jspecify.annotations.Nullable;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.model.Kind;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** Object literals, and the members that they or assignments put into a {@link Container}. */
final class ObjectLiterals {
  /** How far down an object is searched for a function that makes it worth a row. */
  private static final int MAX_DEPTH = 2;

  private final Extractor file;

  ObjectLiterals(Extractor file) {
    this.file = file;
  }

  /** The literal that a value is, or is made from by a call such as {@code defineComponent}. */
  static Node heldBy(Node value) {
    if (value.is("call_expression")) {
      String callee = Syntax.lastName(value.field("function")).text();
      boolean builds =
          callee.startsWith("define")
              || callee.startsWith("create")
              || callee.equals("extend")
              || callee.equals("freeze")
              || callee.equals("assign");
      List<Node> arguments = value.field("arguments").children();
      if (builds && !arguments.isEmpty() && arguments.get(arguments.size() - 1).is("object")) {
        return arguments.get(arguments.size() - 1);
      }
    }
    return value.is("object") ? value : Syntax.none(value);
  }

  Expr literal(Node node, Place place, Expr expected) {
    Bindings.Claim claim = file.bindings.claimOf(node);
    Shape shape =
        new Shape(place.scope(), node, claim == null ? null : claim.definition(), expected);
    fill(shape, node, place, expected);
    return shape.value();
  }

  void fill(Container container, Node literal, Place place, Expr expected) {
    for (Node member = literal.first(); member.exists(); member = member.next()) {
      switch (member.kind()) {
        case "pair" -> {
          Node key = member.field("key");
          file.walker.children(key, place);
          put(container, key, member.field("value"), member, place, expected);
        }
        case "shorthand_property_identifier" ->
            put(container, member, member, member, place, expected);
        case "method_definition" -> method(container, member, place, expected);
        case "spread_element" ->
            container.include(file.walker.visit(member.child(0), place), member);
        default -> {
          if (member.isNamed()) {
            file.walker.visit(member, place);
          }
        }
      }
    }
  }

  /** Gives a container the member {@code key}; null if it is mere data that needs no symbol. */
  @Nullable Definition put(
      Container container, Node key, Node value, Node whole, Place place, Expr expectedObject) {
    Node bare = Syntax.bare(value);
    if (!container.listsData() && isLiteral(bare)) {
      return null;
    }
    String name = file.name(key);
    if (container instanceof Container.Prototype && name.equals("constructor")) {
      file.walker.visit(value, place);
      return null;
    }
    boolean cast = value.is("as_expression") && !container.listsData();
    if (!cast && isAlias(container, name, bare, place)) {
      Expr named = file.imports.valueOf(bare, place);
      return container.define(Kind.ALIAS, name, key.start(), whole, false).value(named);
    }
    boolean callable = isCallable(bare, 0);
    if (!callable && !container.listsData()) {
      Expr held = file.walker.visit(value, place, Library.property(expectedObject, name));
      return held.isUnknown()
          ? null
          : container.define(Kind.VARIABLE, name, key.start(), whole, false).value(held);
    }
    return file.bindings.hold(
        kind -> container.define(kind, name, key.start(), whole, callable),
        value,
        whole,
        place,
        bare.is("function_expression") || bare.is("generator_function")
            ? container.receiver()
            : null,
        Library.property(expectedObject, name));
  }

  /** Whether the member is only another name for a definition, to which its uses should lead. */
  private boolean isAlias(Container container, String name, Node value, Place place) {
    if (value.is("shorthand_property_identifier") || Imports.isRequired(value)) {
      return true;
    }
    if (!value.is("identifier")) {
      return container instanceof Container.Exported && isImported(value, place);
    }
    if (!container.listsData()) {
      return value.textIs(name);
    }
    Definition named = file.topLevel.value(file.facts.text(value));
    return container instanceof Container.Exported
        || named == null
        || named.kind() != Kind.VARIABLE;
  }

  private boolean isImported(Node value, Place place) {
    Node object = value.field("object");
    if (!value.is("member_expression") || !Syntax.isPath(value)) {
      return false;
    }
    Definition named = object.is("identifier") ? file.topLevel.value(object.text()) : null;
    return file.containers.isExports(object, place)
        || (named != null && named.kind() == Kind.ALIAS);
  }

  private void method(Container container, Node node, Place place, Expr expected) {
    Match match = file.query.first(node);
    if (match == null) {
      file.walker.children(node, place);
      return;
    }
    Node key = match.get("name");
    String name = file.name(key);
    file.walker.children(key, place);
    Node accessor = match.get("accessor");
    if (accessor.is("get") && lazyAlias(container, key, node, place)) {
      return;
    }
    Kind kind = accessor.exists() ? Kind.PROPERTY : Kind.FUNCTION;
    Definition method = file.document(container.define(kind, name, key.start(), node, true), node);
    file.functions.fill(
        method, node, place.with(container.receiver()), Library.property(expected, name));
  }

  /** Defines a getter that only loads a module, or passes on an export, as a name for that. */
  boolean lazyAlias(Container container, Node key, Node getter, Place place) {
    Node result = soleResult(getter);
    boolean forwards = container instanceof Container.Exported && Syntax.isPath(result);
    if (!forwards && !Imports.isRequired(result)) {
      return false;
    }
    Expr named = file.imports.valueOf(result, place);
    container.define(Kind.ALIAS, file.name(key), key.start(), getter, false).value(named);
    return true;
  }

  /** What a function returns, if that is all that it does. */
  static Node soleResult(Node function) {
    Node body = function.field("body");
    if (!body.is("statement_block")) {
      return Syntax.bare(body);
    }
    boolean sole = body.child(0).is("return_statement") && !body.child(1).exists();
    return Syntax.bare(body.child(0).child(sole ? 0 : -1));
  }

  static boolean isCallable(Node value, int depth) {
    if (value.is("class") || Bindings.heldFunction(value).exists()) {
      return true;
    }
    if (value.is("object") && depth < MAX_DEPTH) {
      for (Node member = value.first(); member.exists(); member = member.next()) {
        if ((member.is("method_definition") && !Imports.isRequired(soleResult(member)))
            || (member.is("pair") && isCallable(member.field("value"), depth + 1))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isLiteral(Node value) {
    return switch (value.kind()) {
      case "string", "number", "true", "false", "null", "undefined", "regex" -> true;
      default -> false;
    };
  }
}
