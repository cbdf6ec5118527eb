package repomap.languages.python;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import repomap.languages.Expr;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** The walk over statements, which the query directs, and the control flow between them. */
final class Statements {
  private final Extractor file;

  Statements(Extractor file) {
    this.file = file;
  }

  void walk(Node node, Place place) {
    Match match = Extractor.QUERY.first(node);
    if (match == null) {
      file.values.of(node, place);
      return;
    }
    switch (match.label()) {
      case "definition.class", "definition.function" -> define(match, node, place);
      case "decorated" -> decorated(match, place);
      case "definition.type" -> file.assignments.typeAlias(match, place);
      case "definition.variable" -> file.assignments.assignment(match, place);
      case "assignment.augmented" -> file.assignments.augmented(match, place);
      case "assignment.class" -> file.assignments.toClassOf(match, place);
      case "scope.global" -> declare(node, place.frame().globals);
      case "scope.nonlocal" -> declare(node, place.frame().nonlocals);
      case "import" -> file.imports.modules(node, place);
      case "import.from" -> file.imports.names(match, place);
      case "if" -> branches(match, place);
      case "else", "except", "case" -> conditional(match, place);
      case "for", "while" -> loop(match, place);
      case "try" -> attempt(match, place);
      case "match" -> cases(match, place);
      case "with" -> withItem(match, place);
      case "assert" -> assertion(match, place);
      case "return" -> place.frame().returned.add(file.values.of(node.child(0), place));
      default -> children(node, place);
    }
  }

  void children(Node node, Place place) {
    for (Node child = node.first(); child.exists(); child = child.next()) {
      if (child.isSubstantial()) {
        walk(child, place);
      }
    }
  }

  private void decorated(Match match, Place place) {
    Match inner = Extractor.QUERY.first(match.get("definition"));
    if (inner == null) {
      children(match.node(), place);
    } else {
      define(inner, match.node(), place);
    }
  }

  private void define(Match match, Node whole, Place place) {
    Decorators decorators = Decorators.read(whole, file, place);
    if (match.label().equals("definition.class")) {
      file.classes.define(match, whole, decorators, place);
    } else {
      file.functions.define(match, whole, decorators, place);
    }
  }

  private void declare(Node statement, Set<String> names) {
    for (Node name : statement.children()) {
      names.add(file.facts.text(name));
    }
  }

  /** Walks the code that may not run; false if it never goes on to the next statement. */
  private boolean conditional(Match match, Place place) {
    Node block = match.get("conditional");
    file.facts.conditional(block);
    children(block, place);
    Node last = block.first();
    for (Node child = block.first(); child.exists(); child = child.next()) {
      last = child.isComment() ? last : child;
    }
    return switch (last.kind()) {
      case "return_statement", "raise_statement", "continue_statement", "break_statement" -> false;
      default -> true;
    };
  }

  /** Walks one of several branches, begun at {@code mark}, and notes how it ends. */
  private void branch(Match match, int mark, Place place, List<Map<String, Flow.Fact>> outcomes) {
    boolean goesOn = conditional(match, place);
    Map<String, Flow.Fact> outcome = place.flow().rewind(mark);
    if (goesOn) {
      outcomes.add(outcome);
    }
  }

  /** The clauses of a compound statement after its first block; stray code among them is walked. */
  private List<Match> clauses(Node first, Place place) {
    List<Match> clauses = new ArrayList<>();
    for (Node node = first; node.exists(); node = node.next()) {
      Match clause = node.is("ERROR") ? null : Extractor.QUERY.first(node);
      if (clause != null) {
        clauses.add(clause);
      } else {
        children(node, place);
      }
    }
    return clauses;
  }

  private void branches(Match first, Place place) {
    Flow flow = place.flow();
    List<Match> clauses = clauses(first.get("conditional").next(), place);
    clauses.add(0, first);
    List<Map<String, Flow.Fact>> outcomes = new ArrayList<>();
    Narrowings failed = Narrowings.NONE;
    boolean around = file.bindings.forPython2;
    boolean settled = around;
    for (Match clause : clauses) {
      if (place.frame().isModule()) {
        file.bindings.forPython2 = settled || Versions.fails(clause.get("condition"));
        settled |= Versions.holds(clause.get("condition"));
      }
      int mark = flow.mark();
      failed.apply(flow);
      Conditions.Outcome test = file.conditions.test(clause.get("condition"), place);
      flow.widen(mark);
      mark = flow.mark();
      failed.and(test.whenTrue()).apply(flow);
      branch(clause, mark, place, outcomes);
      failed = failed.and(test.whenFalse());
    }
    file.bindings.forPython2 = around;
    if (!clauses.get(clauses.size() - 1).label().equals("else")) {
      int mark = flow.mark();
      failed.apply(flow);
      outcomes.add(flow.rewind(mark));
    }
    flow.join(outcomes);
  }

  private void loop(Match match, Place place) {
    Flow flow = place.flow();
    Expr iterable = file.values.of(match.get("value"), place);
    Conditions.Outcome test = file.conditions.test(match.get("condition"), place);
    int mark = flow.mark();
    test.whenTrue().apply(flow);
    Expr element = Protocols.element(iterable, match.node().first().is("async"));
    file.bindings.bindUnlisted(match.get("target"), element, place);
    conditional(match, place);
    flow.join(List.of(flow.rewind(mark), Map.of()));
    for (Match clause : clauses(match.get("conditional").next(), place)) {
      mark = flow.mark();
      conditional(clause, place);
      flow.join(List.of(flow.rewind(mark), Map.of()));
    }
  }

  private void attempt(Match match, Place place) {
    Flow flow = place.flow();
    int mark = flow.mark();
    boolean goesOn = conditional(match, place);
    List<Match> clauses = clauses(match.get("conditional").next(), place);
    for (Match clause : clauses) {
      if (clause.label().equals("else")) {
        goesOn &= conditional(clause, place);
      }
    }
    Map<String, Flow.Fact> success = flow.rewind(mark);
    List<Map<String, Flow.Fact>> outcomes = new ArrayList<>(goesOn ? List.of(success) : List.of());
    for (Match clause : clauses) {
      if (clause.label().equals("except")) {
        caught(clause.node(), place);
        branch(clause, mark, place, outcomes);
      }
    }
    flow.join(outcomes);
    for (Match clause : clauses) {
      if (clause.label().equals("statements")) {
        children(clause.node(), place);
      }
    }
  }

  private void caught(Node clause, Place place) {
    for (Node value : clause.fields("value")) {
      boolean named = value.is("as_pattern");
      Expr classes = file.values.of(named ? value.child(0) : value, place);
      if (named) {
        file.bindings.bindUnlisted(value.field("alias"), Protocols.instanceOfAny(classes), place);
      }
    }
  }

  private void cases(Match match, Place place) {
    List<Node> subjects = match.node().fields("subject");
    List<Expr> values = new ArrayList<>();
    for (Node subject : subjects) {
      values.add(file.values.of(subject, place));
    }
    String key = subjects.size() == 1 ? Flow.keyOf(subjects.get(0)) : null;
    Expr subject = values.size() == 1 ? values.get(0) : Expr.tuple(values);
    List<Map<String, Flow.Fact>> outcomes = new ArrayList<>();
    outcomes.add(Map.of());
    for (Match clause : clauses(match.get("body").first(), place)) {
      int mark = place.flow().mark();
      Expr matched = file.patterns.bindCase(clause.node(), subject, place);
      if (key != null && matched != subject) {
        place.flow().narrow(key, matched);
      }
      Node guard = clause.node().field("guard").child(0);
      file.conditions.test(guard, place).whenTrue().apply(place.flow());
      branch(clause, mark, place, outcomes);
    }
    place.flow().join(outcomes);
  }

  private void withItem(Match match, Place place) {
    Node item = match.get("value");
    item = item.is("parenthesized_expression") ? item.child(0) : item;
    boolean named = item.is("as_pattern");
    Expr manager = file.values.of(named ? item.child(0) : item, place);
    if (named) {
      boolean async = match.node().parent().parent().first().is("async");
      file.bindings.bindUnlisted(item.field("alias"), Protocols.entered(manager, async), place);
    }
  }

  private void assertion(Match match, Place place) {
    Conditions.Outcome test = file.conditions.test(match.get("condition"), place);
    file.values.of(match.node().child(1), place);
    test.whenTrue().apply(place.flow());
  }
}
