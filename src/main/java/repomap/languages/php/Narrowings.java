package repomap.languages.php;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Space;
import repomap.syntax.Node;

/** Gives a variable the class that {@code instanceof} has shown it to be of. */
final class Narrowings {
  /** How many operands of one condition are looked at, as each of a chain asks again. */
  private static final int MAX_DEPTH = 8;

  private static final Set<String> EXITS =
      Set.of(
          "return_statement",
          "continue_statement",
          "break_statement",
          "throw_expression",
          "exit_statement");

  private record Local(Scope scope, String name) {}

  private final Extractor file;

  /** Where the last narrowing of each variable ends. */
  private final Map<Local, Integer> ends = new HashMap<>();

  Narrowings(Extractor file) {
    this.file = file;
  }

  /** Whether a branch never reaches the statement after it. */
  static boolean leaves(Node branch) {
    List<Node> statements = branch.is("compound_statement") ? branch.children() : List.of(branch);
    Node last = statements.isEmpty() ? branch : statements.get(statements.size() - 1);
    return EXITS.contains((last.is("expression_statement") ? last.child(0) : last).kind());
  }

  /** Takes a condition to hold, or to fail, between two offsets. */
  void assume(Node condition, boolean holds, int from, int to, Place place) {
    Map<String, Expr> types = new HashMap<>();
    gather(condition, holds, 0, place, types);
    types.forEach(
        (name, type) -> {
          // Where the tested class is a library's, the variable keeps what was known of it.
          place
              .scope()
              .narrow(
                  name,
                  Expr.first(type, place.scope().name(name, condition.start(), Space.VALUE)),
                  from,
                  to);
          ends.merge(new Local(place.scope(), name), to, Math::max);
        });
  }

  private void gather(Node test, boolean holds, int depth, Place place, Map<String, Expr> types) {
    if (depth > MAX_DEPTH) {
      return;
    }
    String operator = test.field("operator").kind();
    Node left = test.field("left");
    Node right = test.field("right");
    if (test.is("parenthesized_expression")
        || test.is("match_condition_list") && !test.child(1).exists()) {
      gather(test.child(0), holds, depth + 1, place, types);
    } else if (operator.equals("!")) {
      gather(test.field("argument"), !holds, depth + 1, place, types);
    } else if (operator.equals(holds ? "&&" : "||") || operator.equals(holds ? "and" : "or")) {
      gather(left, holds, depth + 1, place, types);
      gather(right, holds, depth + 1, place, types);
    } else if (holds
        && operator.equals("instanceof")
        && left.is("variable_name")
        && Names.isName(right)) {
      Expr relative = place.relative(right.text());
      types.put(
          file.facts.text(left),
          relative != null ? relative : file.names.meaning(right.text(), Space.TYPE).instance());
    }
  }

  /** An assignment ends what was assumed of its variable. */
  void reassign(String name, Expr value, int from, Place place) {
    Integer end = ends.get(new Local(place.scope(), name));
    if (end != null && from < end) {
      place.scope().narrow(name, value, from, end);
    }
  }
}
