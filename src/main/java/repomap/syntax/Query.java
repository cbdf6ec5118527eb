package repomap.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import repomap.source.Resources;
import repomap.syntax.QueryPattern.Rule;

/**
 * The patterns of {@code queries/*.scm}, matched on the flat tree as an extractor's walk reaches
 * each node. tree-sitter's own engine takes up to hundreds of milliseconds to compile a query,
 * which every edited run would pay, and needs a second walk of the tree.
 *
 * <p>The syntax is tree-sitter's: nodes, fields, {@code !field}, {@code "keyword"}, {@code _},
 * {@code [alternatives]}, {@code ?}, anchors, captures, and {@code #eq?}, {@code #any-of?} and
 * {@code #match?} against strings, with their {@code not-} forms. There are no supertypes, no
 * {@code *} or {@code +} and no sibling groups. Every pattern's root needs a capture, its label.
 */
public final class Query {
  private final Map<String, List<Rule>> rulesByKind = new HashMap<>();

  Query(List<Rule> rules) {
    for (Rule rule : rules) {
      List<QueryPattern> alternatives = rule.root().alternatives();
      Set<String> kinds = new HashSet<>();
      for (QueryPattern root : alternatives.isEmpty() ? List.of(rule.root()) : alternatives) {
        if (kinds.add(root.kind())) {
          rulesByKind.computeIfAbsent(root.kind(), kind -> new ArrayList<>()).add(rule);
        }
      }
    }
  }

  /** Loads {@code queries/NAME.scm} for each name, as one query. */
  public static Query load(String... names) {
    List<Rule> rules = new ArrayList<>();
    for (String name : names) {
      rules.addAll(new QueryReader("queries/" + name + ".scm", source(name)).rules());
    }
    return new Query(rules);
  }

  static String source(String name) {
    return Resources.text(Query.class, "/repomap/queries/" + name + ".scm");
  }

  /** Every match whose root is this node, in the order of the patterns. */
  public List<Match> all(Node node) {
    return matches(node, Integer.MAX_VALUE);
  }

  /** The match of the earliest pattern that fits this node. */
  public @Nullable Match first(Node node) {
    List<Match> matches = matches(node, 1);
    return matches.isEmpty() ? null : matches.get(0);
  }

  private List<Match> matches(Node node, int most) {
    List<Rule> rules = rulesByKind.get(node.kind());
    return rules == null ? List.of() : new QueryMatcher(node, most).run(rules);
  }
}
