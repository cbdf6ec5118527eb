package repomap.languages.javascript;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Space;
import repomap.syntax.Node;

/** What the tests in conditions show about locals, and where that holds. */
final class Narrowing {
  /** How deep in a condition a test is looked for, which keeps a long chain linear. */
  static final int MAX_DEPTH = 8;

  /** That a local holds a value when a test comes out one way. */
  private record Evidence(String local, Expr value, boolean when) {}

  private final Extractor file;
  private final Map<Node, Evidence> byTest = new HashMap<>();

  Narrowing(Extractor file) {
    this.file = file;
  }

  void noteInstanceOf(Node test, Expr type) {
    Node subject = test.field("left");
    if (subject.is("identifier")) {
      Expr instance = Expr.first(type.call(List.of(Expr.spread())), type.instance());
      byTest.put(test, new Evidence(file.facts.text(subject), instance, true));
    }
  }

  /** Any call on a local may turn out to be a type guard's. */
  void noteCall(Node call, Expr result, Place place) {
    Node subject = call.field("arguments").child(0);
    if (subject.is("identifier")) {
      Expr value = Expr.first(Library.guarded(result), valueOf(subject, place));
      byTest.put(call, new Evidence(file.facts.text(subject), value, true));
    }
  }

  void noteComparison(Node test, boolean equal, Place place) {
    Node left = test.field("left");
    Expr selected = select(left, test.field("right"), place);
    if (!selected.isUnknown()) {
      Node subject = left.field("object");
      Expr value = Expr.first(selected, valueOf(subject, place));
      byTest.put(test, new Evidence(file.facts.text(subject), value, equal));
    }
  }

  /** The place inside a branch that runs when a condition comes out one way. */
  Place inside(Node body, Node condition, boolean holds, Place place) {
    List<Evidence> shown = shown(condition, holds, 0);
    if (shown.isEmpty()) {
      return place;
    }
    Scope scope = place.scope().block(body);
    for (Evidence evidence : shown) {
      scope.narrow(evidence.local(), evidence.value(), body.start(), body.end());
    }
    return place.seeing(scope);
  }

  /** Narrows the rest of the block after an {@code if} that leaves it. */
  void after(Node statement, Place place) {
    for (Evidence evidence : shown(statement.field("condition"), false, 0)) {
      place
          .scope()
          .narrow(evidence.local(), evidence.value(), statement.end(), statement.parent().end());
    }
  }

  /** The place inside the statements of a {@code switch} that these labels lead to. */
  Place insideCase(Node body, Node tested, List<Node> labels, Place place) {
    List<Expr> selected = new ArrayList<>(labels.size());
    for (Node label : labels) {
      Expr one = select(tested, label, place);
      if (one.isUnknown()) {
        return place;
      }
      selected.add(one);
    }
    Node subject = tested.field("object");
    Expr value = Expr.first(Expr.union(selected), valueOf(subject, place));
    Scope scope = place.scope().block(body);
    scope.narrow(file.facts.text(subject), value, body.start(), body.end());
    return place.seeing(scope);
  }

  private Expr select(Node member, Node constant, Place place) {
    Node subject = member.field("object");
    if (!member.is("member_expression") || !subject.is("identifier")) {
      return Expr.UNKNOWN;
    }
    String field = file.facts.text(member.field("property"));
    return Discriminants.select(valueOf(subject, place), field, constant);
  }

  private Expr valueOf(Node local, Place place) {
    return place.scope().name(file.facts.text(local), local.start(), Space.VALUE);
  }

  private List<Evidence> shown(Node condition, boolean holds, int depth) {
    if (depth > MAX_DEPTH || byTest.isEmpty()) {
      return List.of();
    }
    Node test = Syntax.bare(condition);
    Node operator = test.field("operator");
    if (operator.is("!")) {
      return shown(test.field("argument"), !holds, depth + 1);
    }
    if (!operator.is("&&") && !operator.is("||")) {
      Evidence evidence = byTest.get(test);
      return evidence != null && evidence.when() == holds ? List.of(evidence) : List.of();
    }
    List<Evidence> left = shown(test.field("left"), holds, depth + 1);
    List<Evidence> right = shown(test.field("right"), holds, depth + 1);
    if (operator.is("&&") == holds) {
      List<Evidence> both = new ArrayList<>(left);
      both.addAll(right);
      return both;
    }
    if (left.size() != 1
        || right.size() != 1
        || !left.get(0).local().equals(right.get(0).local())) {
      return List.of();
    }
    Expr either = Expr.union(List.of(left.get(0).value(), right.get(0).value()));
    return List.of(new Evidence(left.get(0).local(), either, holds));
  }
}
