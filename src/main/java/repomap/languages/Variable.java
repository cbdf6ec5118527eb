package repomap.languages;

import java.util.ArrayList;
import java.util.List;
import repomap.model.Op;

/** One local name in one scope, with everything that is assigned to it. */
final class Variable {
  /** What sort of thing a local name is. */
  enum Sort {
    VALUE,
    /** A local class or type alias, which type positions see too. */
    TYPE,
    /** A local import: its uses are uses of what it names. */
    ALIAS
  }

  /** A value that the variable holds from an offset on, up to another if it is narrowed. */
  record Assignment(int from, int to, Expr value) {}

  final String name;
  final Scope scope;
  final Sort sort;

  /** Where its name is first written. */
  final int offset;

  final List<Assignment> assignments = new ArrayList<>(1);
  final List<Integer> uses = new ArrayList<>(0);
  Expr declaredType = Expr.UNKNOWN;

  /** Where it starts to hide other names, in a language whose locals are not hoisted. */
  int visibleFrom;

  Variable(String name, Scope scope, Sort sort, int offset) {
    this.name = name;
    this.scope = scope;
    this.sort = sort;
    this.offset = offset;
    this.visibleFrom = offset;
  }

  /** Its declared type, else the last value assigned before this place, else the first of all. */
  Expr valueAt(int place) {
    if (!declaredType.isUnknown()) {
      return declaredType;
    }
    Expr later = Expr.UNKNOWN;
    for (int i = assignments.size() - 1; i >= 0; i--) {
      Assignment assignment = assignments.get(i);
      if (assignment.value().op != Op.NOTHING) {
        if (assignment.from() <= place) {
          return assignment.value();
        }
        later = assignment.value();
      }
    }
    return later;
  }
}
