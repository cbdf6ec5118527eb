package repomap.languages.python;

import java.util.ArrayList;
import java.util.List;
import repomap.languages.Expr;
import repomap.model.Space;
import repomap.syntax.Node;

/** The patterns of {@code case} clauses: the classes that they name and the names they bind. */
final class Patterns {
  private final Extractor file;

  Patterns(Extractor file) {
    this.file = file;
  }

  /** Binds a clause's names, and returns what its subject is known to be inside it. */
  Expr bindCase(Node clause, Expr subject, Place place) {
    List<Node> patterns = clause.children();
    patterns.removeIf(child -> !child.is("case_pattern"));
    return patterns.size() == 1
        ? bind(patterns.get(0), subject, place)
        : sequence(patterns, subject, place);
  }

  private Expr bind(Node pattern, Expr subject, Place place) {
    return switch (pattern.kind()) {
      case "case_pattern" -> bind(pattern.child(0), subject, place);
      case "as_pattern" -> capture(pattern.child(1), bind(pattern.child(0), subject, place), place);
      case "splat_pattern" -> capture(pattern.child(0), Expr.UNKNOWN, place);
      case "dotted_name" -> nameOrValue(pattern, subject, place);
      case "class_pattern" -> instance(pattern, place);
      case "union_pattern" -> alternatives(pattern, subject, place);
      case "list_pattern", "tuple_pattern" -> sequence(pattern.children(), subject, place);
      case "dict_pattern" -> mapping(pattern, subject, place);
      default -> subject;
    };
  }

  private Expr capture(Node name, Expr value, Place place) {
    file.bindings.bindUnlisted(name, value, place);
    return value;
  }

  private Expr nameOrValue(Node dotted, Expr subject, Place place) {
    if (!dotted.child(1).exists()) {
      return capture(dotted.child(0), subject, place);
    }
    path(dotted, place);
    return subject;
  }

  private Expr path(Node dotted, Place place) {
    Expr value = file.values.of(dotted.first(), place);
    for (Node step = dotted.first().next(); step.exists(); step = step.next()) {
      value = step.is("identifier") ? place.scope().member(value, step, Space.ANY) : value;
    }
    return value;
  }

  private Expr instance(Node pattern, Place place) {
    Expr instance = path(pattern.first(), place).instance();
    for (Node argument = pattern.first().next(); argument.exists(); argument = argument.next()) {
      Node inner = argument.child(0);
      boolean aliased = inner.is("as_pattern") && inner.child(0).child(0).is("keyword_pattern");
      Node keyword = aliased ? inner.child(0).child(0) : inner;
      if (keyword.is("keyword_pattern")) {
        Expr field = place.scope().member(instance, keyword.child(0), Space.ANY);
        Expr matched = bind(keyword.child(1), field, place);
        if (aliased) {
          capture(inner.child(1), matched, place);
        }
      } else {
        bind(argument, Expr.UNKNOWN, place);
      }
    }
    return instance;
  }

  private Expr alternatives(Node pattern, Expr subject, Place place) {
    List<Expr> matched = new ArrayList<>();
    for (Node alternative : pattern.children()) {
      matched.add(bind(alternative, subject, place));
    }
    return Expr.union(matched);
  }

  private Expr sequence(List<Node> items, Expr subject, Place place) {
    boolean afterStar = false;
    for (int i = 0; i < items.size(); i++) {
      afterStar |= items.get(i).child(0).is("splat_pattern");
      bind(items.get(i), Protocols.unpacked(subject, afterStar ? -1 : i), place);
    }
    return subject;
  }

  private Expr mapping(Node pattern, Expr subject, Place place) {
    for (Node part : pattern.children()) {
      bind(part, subject.invoke("__getitem__", Expr.UNKNOWN), place);
    }
    return subject;
  }
}
