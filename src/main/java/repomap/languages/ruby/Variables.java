package repomap.languages.ruby;

import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.model.Kind;
import repomap.model.Space;
import repomap.model.Trait;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** Follows assignments: to locals, instance variables, constants and attributes. */
final class Variables {
  private final Extractor file;

  Variables(Extractor file) {
    this.file = file;
  }

  Expr assignment(Match match, Frame frame) {
    Node node = match.node();
    Node target = match.get("target");
    Node right = match.get("value");
    boolean memoizes = node.has("||=");
    if (memoizes || node.has("&&=")) {
      file.facts.conditional(right);
    }
    if (Constants.isPath(target)) {
      Definition constant = constant(target, node, frame);
      Frame inside =
          new Frame(
              frame.scope().enter(constant),
              frame.body(),
              frame.method(),
              frame.side(),
              frame.locals());
      Node code = Methods.literal(right);
      if (code.exists()) {
        file.methods.hold(constant, code, inside);
      } else {
        constant.value(file.visit(right, inside));
      }
      return constant.reference();
    }
    Expr value = file.visit(right, frame);
    if (node.is("operator_assignment")) {
      boolean declared = !target.is("identifier") || frame.locals().has(file.facts.text(target));
      Expr before = declared ? file.visit(target, frame) : Expr.UNKNOWN;
      if (target.is("call") || target.is("element_reference")) {
        return memoizes ? Expr.first(before, value) : Expr.UNKNOWN;
      }
      value =
          !memoizes ? Expr.UNKNOWN : target.is("identifier") ? Expr.first(before, value) : value;
    }
    bind(target, value, node.end(), frame);
    return value;
  }

  private Definition constant(Node name, Node whole, Frame frame) {
    Body body = frame.body();
    Definition constant =
        file.constants.define(body == null ? Kind.VARIABLE : Kind.FIELD, name, whole, frame);
    if (body != null) {
      body.constants++;
    }
    file.constants.publish(Constants.pathOf(name, body), constant, false, whole);
    return constant.with(Trait.STATIC, body != null);
  }

  void bind(Node target, Expr value, int from, Frame frame) {
    switch (target.kind()) {
      case "identifier" -> {
        String name = file.facts.text(target);
        if (frame.locals().has(name) && frame.scope().assign(name, value, from)) {
          frame.scope().use(target, Space.VALUE);
        } else {
          frame.declare(name, target.start(), value, from);
        }
      }
      case "instance_variable", "class_variable" -> {
        Body body = frame.body();
        if (body != null) {
          boolean onClass =
              frame.side() == Frame.Side.CLASS || frame.side() == Frame.Side.SINGLETON;
          body.assign(target, file.facts.text(target), onClass, value);
        }
        file.visit(target, frame);
      }
      case "constant" -> constant(target, target, frame).value(value);
      case "call" -> file.calls.setter(target, value, frame);
      case "left_assignment_list", "destructured_left_assignment", "rest_assignment" ->
          target.children().forEach(item -> bind(item, Expr.UNKNOWN, from, frame));
      default -> file.visit(target, frame);
    }
  }

  /** Declares a parameter, or each name inside one that takes its argument apart. */
  void declare(Node parameter, Expr value, Frame frame) {
    Node name = parameter.field("name").or(parameter);
    if (name.is("identifier")) {
      frame.declare(file.facts.text(name), name.start(), value, name.start());
      file.visit(parameter.field("value"), frame);
    } else {
      parameter.children().forEach(inner -> declare(inner, Expr.UNKNOWN, frame));
    }
  }

  /** Declares the names in a pattern of {@code case ... in}; returns a value of what it matches. */
  Expr pattern(Node pattern, Frame frame) {
    switch (pattern.kind()) {
      case "identifier" -> declare(pattern, Expr.UNKNOWN, frame);
      case "as_pattern" ->
          declare(pattern.field("name"), pattern(pattern.field("value"), frame), frame);
      case "keyword_pattern" -> {
        Node key = pattern.field("key");
        if (!pattern.field("value").exists()) {
          frame.declare(file.facts.text(key), key.start(), Expr.UNKNOWN, key.start());
        }
        pattern(pattern.field("value"), frame);
      }
      case "array_pattern",
          "find_pattern",
          "hash_pattern",
          "alternative_pattern",
          "parenthesized_pattern",
          "splat_parameter",
          "hash_splat_parameter" ->
          pattern.children().forEach(inner -> pattern(inner, frame));
      default -> {
        return file.visit(pattern, frame).instance();
      }
    }
    return Expr.UNKNOWN;
  }
}
