package repomap.languages.swift;

import java.util.ArrayList;
import java.util.List;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.languages.Walker;
import repomap.model.Space;
import repomap.syntax.Node;

/** Walks branches and loops, with the conditions and patterns that declare their locals. */
final class Flow {
  private final Extractor file;

  Flow(Extractor file) {
    this.file = file;
  }

  /** All children of a node, its tokens too. */
  static List<Node> parts(Node node) {
    List<Node> parts = new ArrayList<>();
    for (Node child = node.first(); child.exists(); child = child.next()) {
      if (!child.isComment()) {
        parts.add(child);
      }
    }
    return parts;
  }

  /**
   * Walks {@code if}, {@code guard} or {@code while}, whose conditions' parts stand side by side.
   */
  Expr branches(Node node, Scope around, Expr expected) {
    Scope scope = node.is("guard_statement") ? around : around.block(node);
    List<Node> condition = new ArrayList<>();
    Node part = node.first().next();
    for (int depth = 0; part.exists() && !part.is("{") && !part.is("else"); part = part.next()) {
      depth += part.is("(") ? 1 : part.is(")") ? -1 : 0;
      if (part.is(",") && depth == 0) {
        condition(condition, scope);
        condition.clear();
      } else if (!part.isComment()) {
        condition.add(part);
      }
    }
    condition(condition, scope);
    Expr result = Expr.UNKNOWN;
    for (; part.exists(); part = part.next()) {
      scope = part.is("else") ? around : scope;
      result =
          part.isNamed()
              ? Expr.first(result, file.branch(part, scope.block(part), expected))
              : result;
    }
    return result;
  }

  private void condition(List<Node> parts, Scope scope) {
    if (parts.size() < 2
        || !(parts.get(0).is("case") || parts.get(0).is("value_binding_pattern"))) {
      parts.forEach(part -> file.value(part, scope));
      return;
    }
    int equals = 0;
    while (equals < parts.size() && !parts.get(equals).is("=")) {
      equals++;
    }
    // "if let name" unwraps what the name meant before.
    Expr subject = file.value(parts.get(equals + 1 < parts.size() ? equals + 1 : 1), scope);
    match(parts.subList(0, equals), false, subject, parts.get(parts.size() - 1), scope);
  }

  /** Walks a pattern's parts. With {@code binds}, as after {@code let}, a bare name is declared. */
  void match(List<Node> parts, boolean binds, Expr subject, Node after, Scope scope) {
    boolean binding = binds;
    Expr value = subject;
    Expr holder = subject;
    Expr payload = null;
    for (Node part : parts) {
      if (part.is("type_annotation")) {
        value = file.types.of(part, scope);
      } else if (part.is("as") || part.is("is")) {
        value = file.types.of(Types.following(part), scope);
      }
    }
    int index = -1;
    Node before = after;
    for (Node part : parts) {
      if (part.is("value_binding_pattern")) {
        binding = true;
      } else if (part.is("(")) {
        index = 0;
      } else if (part.is("user_type") && part.next().is(".")) {
        holder = file.types.of(part, scope);
      } else if (part.is("simple_identifier") && before.is(".")) {
        payload = file.member(holder, part, scope, Space.FIELD);
      } else if (part.is("pattern")) {
        Expr item =
            index < 0 ? value : payload == null ? value.item(index++) : payload.parameter(index++);
        match(parts(part), binding, item, after, scope);
      } else if (part.is("simple_identifier") && binding) {
        if (!part.next().is(":")) {
          file.bind(part, value, after, scope);
        }
      } else if (part.isNamed()
          && !part.kind().endsWith("_type")
          && !part.is("type_annotation")
          && !part.next().is(":")) {
        file.value(part, scope, value);
      }
      before = part;
    }
  }

  Expr switchOn(Node node, Scope around, Expr expected) {
    Expr subject = file.value(node.field("expr"), around);
    for (Node entry : Walker.all(node, "switch_entry")) {
      Scope scope = around.block(entry);
      file.facts.conditional(entry);
      for (Node child : entry.children()) {
        if (child.is("switch_pattern")) {
          match(parts(child), false, subject, child, scope);
        } else {
          file.value(child, scope, child.is("statements") ? expected : Expr.UNKNOWN);
        }
      }
    }
    return Expr.UNKNOWN;
  }

  Expr loop(Node node, Scope around) {
    Scope scope = around.block(node);
    Node sequence = Walker.after(node.child("in"));
    Node pattern = node.child("pattern");
    match(
        parts(pattern),
        !pattern.has("case"),
        file.value(sequence, around).member("first"),
        sequence,
        scope);
    file.walk(node.child("where_clause"), scope);
    file.branch(node.child("statements"), scope, Expr.UNKNOWN);
    return Expr.UNKNOWN;
  }

  Expr attempt(Node node, Scope around) {
    if (node.has("catch_block")) {
      file.facts.conditional(node);
    }
    file.value(node.child("statements"), around.block(node));
    for (Node handler : Walker.all(node, "catch_block")) {
      Scope scope = around.block(handler);
      Node pattern = handler.child("pattern");
      if (!pattern.exists()) {
        scope.declare(
            "error",
            handler.start(),
            scope.name("Error", handler.start(), Space.TYPE).instance(),
            handler.start());
      }
      match(parts(pattern), false, Expr.UNKNOWN, pattern, scope);
      file.walk(handler.child("where_clause"), scope);
      file.value(handler.child("statements"), scope);
    }
    return Expr.UNKNOWN;
  }
}
