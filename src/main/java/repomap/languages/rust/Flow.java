package repomap.languages.rust;

import java.util.ArrayList;
import java.util.List;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** Blocks, branches and loops, which open scopes and bind patterns. */
final class Flow {
  private final Extractor file;

  Flow(Extractor file) {
    this.file = file;
  }

  /** Walks any node, and gives its value if it is one of these. */
  Expr walk(Node node, Scope scope) {
    Match match = Extractor.QUERY.first(node);
    if (match == null) {
      file.values.all(node, scope);
      return Expr.UNKNOWN;
    }
    Node body = match.get("conditional");
    if (body.exists()) {
      file.facts.conditional(body);
    }
    return switch (match.label()) {
      case "block" -> file.items.walk(node, scope.block(node));
      case "let" -> let(node, scope);
      case "branch" -> {
        Scope inside = scope.block(node);
        file.values.of(match.get("condition"), inside);
        yield Expr.first(
            file.values.of(body, inside), file.values.of(node.field("alternative"), scope));
      }
      case "else" -> file.values.of(body, scope);
      case "for" -> {
        Expr items = Values.orItself(file.values.of(match.get("value"), scope), "into_iter");
        Scope inside = scope.block(node);
        file.patterns.bind(
            match.get("pattern"), items.invoke("next").invoke("unwrap"), inside, body.start());
        file.values.of(body, inside);
        yield Expr.UNKNOWN;
      }
      case "match" -> arms(body, file.values.of(match.get("value"), scope), scope);
      default -> Expr.UNKNOWN;
    };
  }

  private Expr let(Node node, Scope scope) {
    Node written = node.field("type");
    Expr type = file.types.of(written, scope);
    Expr value = file.values.of(node.field("value"), scope, type);
    Node otherwise = node.field("alternative");
    file.facts.conditional(otherwise);
    file.values.of(otherwise, scope);
    Expr held = !written.exists() ? value : Types.hasHole(written) ? Expr.first(value, type) : type;
    file.patterns.bind(node.field("pattern"), held, scope, node.end());
    return Expr.UNKNOWN;
  }

  private Expr arms(Node body, Expr subject, Scope scope) {
    List<Expr> results = new ArrayList<>();
    for (Node arm : body.children()) {
      Scope inside = scope.block(arm);
      Node head = arm.field("pattern");
      file.patterns.bind(head.first(), subject, inside, head.first().end());
      file.values.of(head.field("condition"), inside);
      results.add(file.values.of(arm.field("value"), inside));
    }
    return Expr.first(results.toArray(Expr[]::new));
  }
}
