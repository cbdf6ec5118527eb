package repomap.languages.php;

import java.util.HashMap;
import java.util.Map;
import repomap.languages.Expr;
import repomap.languages.php.DocBlock.Tag;
import repomap.model.Space;
import repomap.syntax.Node;

/** Follows what variables hold: assignments, loops, and {@code @var} comments. */
final class Variables {
  private final Extractor file;

  /** The types that comments give the statement after them, by variable; empty for any. */
  private final Map<String, Expr> annotated = new HashMap<>();

  private int annotatedUntil;

  Variables(Extractor file) {
    this.file = file;
  }

  static Expr element(Expr iterable) {
    return Expr.first(iterable.invoke("current"), iterable.invoke("getIterator").invoke("current"));
  }

  void annotate(Node comment, Place place) {
    Node statement = comment.next();
    for (Tag tag : file.doc(comment).all("var")) {
      if (comment.start() >= annotatedUntil) {
        annotated.clear();
      }
      while (statement.isComment() && !DocBlock.isOne(statement)) {
        statement = statement.next();
      }
      Node body = statement.field("body");
      annotatedUntil = body.exists() ? body.start() : statement.end();
      Expr type = file.types.valueOf(tag, place);
      String name = tag.variable().isEmpty() ? "" : "$" + tag.variable();
      annotated.put(name, type);
      if (!name.isEmpty() && !type.isUnknown()) {
        set(name, tag.restOffset() + tag.rest().indexOf('$'), type, comment.end(), place);
      }
    }
  }

  Expr assignment(Node node, Place place) {
    Node target = node.field("left");
    Node right = node.field("right");
    boolean listed =
        !place.scope().isLocal()
            && target.is("variable_name")
            && node.parent().is("expression_statement")
            && (right.is("anonymous_function") || right.is("arrow_function"));
    Expr value = listed ? file.functions.held(target, right, place) : file.visit(right, place);
    if (node.is("augmented_assignment_expression")) {
      Expr before = file.visit(target, place);
      if (!node.has("??=")) {
        return Expr.UNKNOWN;
      }
      file.facts.conditional(right);
      value = Expr.first(before, value);
    }
    bind(target, value, node.end(), place);
    return value;
  }

  /** Gives a value to a variable, a property or the variables of a list. */
  void bind(Node target, Expr value, int from, Place place) {
    switch (target.kind()) {
      case "variable_name" -> {
        String name = file.facts.text(target);
        Expr type =
            target.start() < annotatedUntil
                ? annotated.getOrDefault(name, annotated.get(""))
                : null;
        place.scope().use(target, Space.VALUE);
        set(name, target.start(), type == null ? value : Expr.first(type, value), from, place);
      }
      case "by_ref" -> bind(target.child(0), value, from, place);
      case "list_literal" ->
          target.children().forEach(item -> bind(item, element(value), from, place));
      default -> {
        boolean own =
            target.field("object").textIs("$this") || target.field("scope").is("relative_scope");
        Node name = target.field("name").child("name").or(target.field("name"));
        if (own
            && name.is("name")
            && (target.field("scope").exists() || target.field("name").is("name"))) {
          file.members.assign(name, value, place);
        }
        file.visit(target, place);
      }
    }
  }

  private void set(String name, int offset, Expr value, int from, Place place) {
    place.scope().declare(name, offset, value, from);
    file.narrowings.reassign(name, value, from, place);
  }

  void loop(Node node, Place place) {
    Expr element = element(file.visit(node.child(0), place));
    Node target = node.child(1);
    if (target.is("pair")) {
      bind(target.child(0), Expr.UNKNOWN, target.start(), place);
    }
    bind(target.is("pair") ? target.child(1) : target, element, target.start(), place);
    Node body = node.field("body").or(node.child(2));
    file.facts.conditional(body);
    file.visit(body, place);
  }
}
