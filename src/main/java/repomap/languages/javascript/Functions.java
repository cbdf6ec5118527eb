package repomap.languages.javascript;

import java.util.List;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Kind;
import repomap.model.Trait;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** Functions of every form: their type parameters, parameters, results and bodies. */
final class Functions {
  private final Extractor file;

  Functions(Extractor file) {
    this.file = file;
  }

  void declare(Match match, Place place) {
    Node node = match.node();
    // Under a top-level "if" or "try" a function still belongs to the file.
    Scope home = place.isTop() ? place.vars() : place.lets();
    Definition function = file.topLevel.define(home, Kind.FUNCTION, match.get("name"), node);
    file.document(function, node);
    Expr type = file.docs.about(node).type("type", file, place).value();
    named(function, match.get("name"), node, place.with(Receiver.NONE), type);
  }

  Expr expression(Node node, Place place, Expr expected) {
    Bindings.Claim claim = file.bindings.claimOf(node);
    if (claim == null && place.isTop() && file.wrappers.unwrap(node, place)) {
      return Expr.UNKNOWN;
    }
    Definition function =
        claim == null ? place.scope().anonymous(Kind.FUNCTION, node) : claim.definition();
    Place inner = place;
    if (claim != null && claim.receiver() != null) {
      inner = place.with(claim.receiver());
    } else if (!node.is("arrow_function")) {
      inner = place.with(Receiver.NONE);
    }
    Node name = node.field("name");
    if (name.exists()) {
      inner = inner.block(node);
      inner.scope().define(Kind.ALIAS, name, node).value(function.reference());
    }
    named(function, name, node, inner, expected);
    return function.reference();
  }

  /** A function with a prototype, or that sets up {@code this}, is a class and its constructor. */
  private void named(Definition function, Node name, Node node, Place place, Expr expected) {
    if (!file.untyped || !isConstructor(function, node)) {
      fill(function, node, place, expected);
      return;
    }
    ClassBody body = file.classes.bodyOf(function.kind(Kind.CLASS));
    Definition constructor =
        function
            .member(Kind.METHOD, "constructor", name.or(node).start(), node)
            .with(Trait.CONSTRUCTOR);
    fill(constructor, node, place.with(body.instance()), Expr.UNKNOWN);
  }

  private boolean isConstructor(Definition function, Node node) {
    if (function.name().isEmpty() || node.is("arrow_function")) {
      return false;
    }
    if (file.containers.hasPrototype(function.name())) {
      return true;
    }
    if (Character.isUpperCase(function.name().charAt(0))) {
      for (Node statement : node.field("body").children()) {
        if (statement.child(0).field("left").field("object").is("this")) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Reads a function's signature into its definition, and walks its body.
   *
   * @param expected the function type that the context asks for
   */
  void fill(Definition function, Node node, Place outer, Expr expected) {
    JsDoc doc = node.field("body").exists() ? file.docs.aboutFunction(node) : JsDoc.NONE;
    function.with(Trait.ASYNC, node.has("async"));
    Place place = outer.inside(function);
    file.types.parameters(function, node, place);
    doc.templates(function, file, place);
    Written self = doc.type("this", file, place);
    place = self.exists() ? place.with(Receiver.of(self.value())) : place;
    place = new Parameters(file, function, doc, expected).read(node, place);
    Node annotation = node.field("return_type").or(node.field("type"));
    Written result =
        annotation.exists() ? file.types.written(annotation, place) : doc.result(file, place);
    if (!function.has(Trait.CONSTRUCTOR)) {
      result.applyTo(function);
    }
    Expr wanted = result.exists() ? result.value() : expected.call(List.of(Expr.spread()));
    place =
        place.returningTo(function, function.has(Trait.ASYNC) ? Library.awaited(wanted) : wanted);
    Node body = node.field("body");
    if (body.is("statement_block")) {
      file.walker.children(body, place);
    } else {
      returned(body, place);
    }
  }

  void returned(Node expression, Place place) {
    Expr value = file.walker.visit(expression, place, place.result());
    Definition function = place.function();
    if (function != null && !value.isUnknown() && !function.has(Trait.CONSTRUCTOR)) {
      function.value(function.has(Trait.ASYNC) ? Library.promise(Library.awaited(value)) : value);
    }
  }

  void yielded(Node node, Place place) {
    Expr value = file.walker.visit(node.child(0), place);
    Definition function = place.function();
    if (function != null && !value.isUnknown()) {
      function.value(Library.iterable(node.has("*") ? Library.element(value) : value));
    }
  }
}
