package repomap.languages.javascript;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.model.Kind;
import repomap.model.Space;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** Assignments, which in JavaScript also define exports, methods and fields. */
final class Assignments {
  private final Extractor file;

  Assignments(Extractor file) {
    this.file = file;
  }

  /** The value at the end of {@code a = b = value}; the targets on the way are added to a list. */
  static Node unchain(Node expression, List<Node> targets) {
    Node value = expression;
    while (Syntax.bare(value).is("assignment_expression")) {
      targets.add(Syntax.bare(value).field("left"));
      value = Syntax.bare(value).field("right");
    }
    return value;
  }

  /** A statement such as {@code this.size;} declares a field, given a JSDoc type. */
  void statement(Node node, Place place) {
    Node expression = node.child(0);
    ClassBody body = bodyAssignedBy(expression, place);
    if (body != null) {
      Written type = file.bindings.writtenType(node, place);
      Node key = expression.field("property");
      if (type.exists()) {
        body.assign(file.facts.text(key), key, place.function(), type, Expr.UNKNOWN);
      }
    }
    file.walker.children(node, place);
  }

  Expr assign(Match match, Place place) {
    Node node = match.node();
    Node target = match.get("target");
    if (place.isTop()) {
      Definition defined = define(node, place);
      if (defined != null) {
        return defined.reference();
      }
    }
    ClassBody body = bodyAssignedBy(target, place);
    Written type = body == null ? Written.NONE : file.bindings.writtenType(node, place);
    Expr expected =
        Expr.first(
            current(target, place), table(target, match.get("value"), place).member(Library.INDEX));
    Expr value =
        file.walker.visit(match.get("value"), place, type.exists() ? type.value() : expected);
    if (body != null) {
      Node key = target.field("property");
      body.assign(file.facts.text(key), key, place.function(), type, value);
    } else if (target.is("identifier") || isPattern(target)) {
      update(target, value, node.end(), place);
    }
    return value;
  }

  /** {@code x ??= value} and {@code x ||= value} may be what gives a variable its type. */
  Expr augmented(Node node, Place place) {
    Node target = node.field("left");
    Expr before = file.walker.visit(target, place);
    Expr value = file.walker.visit(node.field("right"), place, before);
    Node operator = node.field("operator");
    if (!operator.is("??=") && !operator.is("||=")) {
      return Expr.UNKNOWN;
    }
    Expr after = Expr.first(before, value);
    if (target.is("identifier")) {
      update(target, after, node.end(), place);
    }
    return after;
  }

  /** Stores a value in a target that no declaration introduces, as a loop does. */
  void store(Node target, Expr value, int from, Place place) {
    current(target, place);
    if (target.is("identifier") || isPattern(target)) {
      update(target, value, from, place);
    }
  }

  /** Makes another target of a chain of assignments a second name for a definition. */
  void share(Node target, Definition definition, Place place) {
    Containers.Slot slot = file.containers.slot(target, place);
    if (slot != null) {
      slot.alias(definition.reference(), target);
    } else if (!target.textIs("exports")) {
      store(target, definition.reference(), target.end(), place);
    }
  }

  /** Defines what the first suitable target of a top-level assignment names, if there is one. */
  private @Nullable Definition define(Node assignment, Place place) {
    List<Node> targets = new ArrayList<>(1);
    if (assignment.parent().is("assignment_expression")) {
      return null;
    }
    Node value = unchain(assignment, targets);
    // In "module.exports = exports.make = value" the named target is the definition.
    targets.sort(Comparator.comparing(target -> file.containers.isExports(target, place)));
    for (Node target : targets) {
      Definition definition = file.containers.define(target, value, assignment, place);
      if (definition != null) {
        for (Node other : targets) {
          if (!other.equals(target) && !definition.name().isEmpty()) {
            share(other, definition, place);
          }
        }
        return definition;
      }
    }
    return null;
  }

  /** The object in {@code handlers.name = (x) => ...}, whose type may give that of {@code x}. */
  Expr table(Node target, Node value, Place place) {
    Node object = target.field("object");
    return !file.untyped && object.is("identifier") && Syntax.isFunction(Syntax.bare(value))
        ? place.scope().name(file.facts.text(object), object.start(), Space.VALUE)
        : Expr.UNKNOWN;
  }

  private Expr current(Node target, Place place) {
    return isPattern(target) ? Expr.UNKNOWN : file.walker.visit(target, place);
  }

  private void update(Node target, Expr value, int from, Place place) {
    file.bindings.pattern(
        target,
        value,
        place,
        (name, part) -> {
          String text = file.facts.text(name);
          // Where nothing is known of the new value, the variable keeps the type that it had.
          Expr kept = Expr.first(part, place.scope().name(text, name.start(), Space.VALUE));
          if (!place.scope().assign(text, kept, from)) {
            Definition variable = file.topLevel.value(text);
            if (variable != null && variable.kind() == Kind.VARIABLE) {
              variable.value(part);
            }
          }
        });
  }

  private @Nullable ClassBody bodyAssignedBy(Node target, Place place) {
    boolean field =
        file.untyped && target.is("member_expression") && target.field("object").is("this");
    return field ? place.receiver().body() : null;
  }

  private static boolean isPattern(Node target) {
    return target.is("object_pattern") || target.is("array_pattern");
  }
}
