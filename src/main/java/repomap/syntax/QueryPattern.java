package repomap.syntax;

import java.util.List;
import java.util.function.Predicate;

/**
 * One node of a query's pattern.
 *
 * @param kind the node kind; {@code _} for any; unused where there are alternatives
 * @param named whether the node must be named
 * @param field the field of its parent that it must fill, or empty
 * @param anchored whether it must be the first named node after the previous sibling pattern
 * @param last whether it must be its parent's last named child
 */
record QueryPattern(
    String kind,
    boolean named,
    String field,
    boolean optional,
    boolean anchored,
    boolean last,
    List<QueryPattern> alternatives,
    List<QueryPattern> children,
    List<String> absentFields,
    List<String> captures) {
  static final String ANY = "_";

  /** A test on a capture's text. It holds where an optional capture is absent. */
  record Condition(String capture, Predicate<String> test) {}

  /** A top-level pattern. */
  record Rule(QueryPattern root, List<Condition> conditions) {}

  QueryPattern asLast() {
    return new QueryPattern(
        kind,
        named,
        field,
        optional,
        anchored,
        true,
        alternatives,
        children,
        absentFields,
        captures);
  }
}
