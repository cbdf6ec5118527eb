package repomap.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import repomap.syntax.QueryPattern.Condition;
import repomap.syntax.QueryPattern.Rule;

/** Finds the ways in which patterns fit one node, by backtracking. */
final class QueryMatcher {
  /** What is left to match once the current pattern fits: its later siblings, then its parent's. */
  private record Rest(List<QueryPattern> siblings, int index, Node from, @Nullable Rest outer) {}

  private final Node root;
  private final int most;
  private final List<Match> matches = new ArrayList<>(1);
  private final List<String> names = new ArrayList<>();
  private final List<Node> nodes = new ArrayList<>();

  QueryMatcher(Node root, int most) {
    this.root = root;
    this.most = most;
  }

  List<Match> run(List<Rule> rules) {
    for (int i = 0; i < rules.size() && matches.size() < most; i++) {
      fit(rules.get(i), rules.get(i).root(), root, null);
    }
    return matches;
  }

  private void fit(Rule rule, QueryPattern pattern, Node node, @Nullable Rest rest) {
    int captured = names.size();
    for (String capture : pattern.captures()) {
      names.add(capture);
      nodes.add(node);
    }
    if (pattern.alternatives().isEmpty()) {
      if (suits(pattern, node)) {
        resume(rule, new Rest(pattern.children(), 0, node.first(), rest));
      }
    } else {
      for (QueryPattern alternative : pattern.alternatives()) {
        if (matches.size() < most && suits(alternative, node)) {
          fit(rule, alternative, node, rest);
        }
      }
    }
    while (names.size() > captured) {
      names.remove(names.size() - 1);
      nodes.remove(nodes.size() - 1);
    }
  }

  private void resume(Rule rule, @Nullable Rest rest) {
    if (rest == null) {
      finish(rule);
      return;
    }
    if (rest.index() == rest.siblings().size()) {
      resume(rule, rest.outer());
      return;
    }
    QueryPattern pattern = rest.siblings().get(rest.index());
    int before = matches.size();
    for (Node node = rest.from(); node.exists() && matches.size() < most; node = node.next()) {
      if (suits(pattern, node)) {
        fit(
            rule,
            pattern,
            node,
            new Rest(rest.siblings(), rest.index() + 1, node.next(), rest.outer()));
      }
      if (pattern.anchored() && node.isSubstantial()) {
        break;
      }
    }
    if (pattern.optional() && matches.size() == before) {
      resume(rule, new Rest(rest.siblings(), rest.index() + 1, rest.from(), rest.outer()));
    }
  }

  /** Whether the node itself suits, whatever its children are. */
  private static boolean suits(QueryPattern pattern, Node node) {
    boolean kind =
        pattern.kind().equals(QueryPattern.ANY)
            ? !pattern.named() || node.isSubstantial()
            : node.is(pattern.kind()) && node.isNamed() == pattern.named();
    if (!kind || !(pattern.field().isEmpty() || pattern.field().equals(node.fieldName()))) {
      return false;
    }
    for (String field : pattern.absentFields()) {
      if (node.field(field).exists()) {
        return false;
      }
    }
    return !pattern.last() || isLast(node);
  }

  private static boolean isLast(Node node) {
    for (Node next = node.next(); next.exists(); next = next.next()) {
      if (next.isSubstantial()) {
        return false;
      }
    }
    return true;
  }

  private void finish(Rule rule) {
    for (Condition condition : rule.conditions()) {
      int index = names.indexOf(condition.capture());
      if (index >= 0 && !condition.test().test(nodes.get(index).text())) {
        return;
      }
    }
    String label = rule.root().captures().get(0);
    matches.add(new Match(label, root, List.copyOf(names), List.copyOf(nodes)));
  }
}
