package repomap.languages.javascript;

import java.util.List;
import repomap.languages.Comments;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.model.Kind;
import repomap.syntax.Node;

/** One top-level call that may define members or a base, as {@code Object.assign} does. */
final class DefiningCalls {
  private final Extractor file;
  private final Node arguments;
  private final Place place;

  DefiningCalls(Extractor file, Node arguments, Place place) {
    this.file = file;
    this.arguments = arguments;
    this.place = place;
  }

  /** Whether it was such a call, which is then walked. */
  boolean define(Node function) {
    if (!arguments.parent().parent().is("expression_statement")) {
      return false;
    }
    return switch (file.facts.text(Syntax.lastName(function))) {
      case "inherits" -> inherit(arguments.child(0), arguments.child(1));
      case "setPrototypeOf" ->
          Syntax.isMember(arguments.child(0), "prototype")
              && inherit(arguments.child(0).field("object"), arguments.child(1).field("object"));
      case "assign", "extend" -> assign();
      case "defineProperty" -> defineProperty();
      case "defineProperties" -> defineProperties();
      case "__exportStar" -> exportAll();
      default -> false;
    };
  }

  private boolean inherit(Node child, Node parent) {
    Definition definition = file.containers.definitionOf(child, place);
    if (definition == null || definition.kind() != Kind.CLASS || !parent.exists()) {
      return false;
    }
    file.walker.visit(child, place);
    Expr base = file.walker.visit(parent, place);
    definition.base(Comments.code(parent), base.instance());
    file.classes.bodyOf(definition).extend(base);
    return true;
  }

  private boolean assign() {
    Container container = file.containers.of(arguments.child(0), place);
    if (container == null) {
      return false;
    }
    List<Node> all = arguments.children();
    file.walker.visit(all.get(0), place);
    for (Node source : all.subList(1, all.size())) {
      if (source.is("object")) {
        file.objects.fill(container, source, place, Expr.UNKNOWN);
      } else {
        container.include(file.walker.visit(source, place), source);
      }
    }
    return true;
  }

  private boolean defineProperty() {
    Container container = file.containers.of(arguments.child(0), place);
    Node key = arguments.child(1);
    if (container == null || !key.is("string") || !arguments.child(2).is("object")) {
      return false;
    }
    if (!file.name(key).equals("__esModule")) {
      describe(container, key, arguments.child(2));
    }
    return true;
  }

  private boolean defineProperties() {
    Container container = file.containers.of(arguments.child(0), place);
    if (container == null || !arguments.child(1).is("object")) {
      return false;
    }
    for (Node member : arguments.child(1).children()) {
      if (member.field("value").is("object")) {
        describe(container, member.field("key"), member.field("value"));
      } else {
        file.walker.visit(member, place);
      }
    }
    return true;
  }

  private void describe(Container container, Node key, Node descriptor) {
    Node whole = descriptor.parent();
    for (Node part : descriptor.children()) {
      Node role = part.field("key").or(part.field("name"));
      Node value = part.field("value").or(part);
      boolean function = Syntax.isFunction(value) || value.is("method_definition");
      if (role.textIs("value") && part.is("pair")) {
        file.objects.put(container, key, value, whole, place, Expr.UNKNOWN);
      } else if (role.textIs("get") && function) {
        if (!file.objects.lazyAlias(container, key, value, place)) {
          Definition getter =
              container.define(Kind.PROPERTY, file.name(key), key.start(), whole, true);
          file.functions.fill(getter, value, place.with(container.receiver()), Expr.UNKNOWN);
        }
      } else if (role.textIs("get")) {
        container.define(Kind.PROPERTY, file.name(key), key.start(), whole, true);
        file.walker.visit(value, place);
      } else if (function) {
        Definition setter = place.scope().anonymous(Kind.FUNCTION, value);
        file.functions.fill(setter, value, place.with(container.receiver()), Expr.UNKNOWN);
      } else {
        file.walker.visit(value, place);
      }
    }
  }

  private boolean exportAll() {
    Container container = file.containers.of(arguments.child(1), place);
    if (container != null) {
      container.include(file.walker.visit(arguments.child(0), place), arguments);
    }
    return container != null;
  }
}
