package repomap.languages.c;

import java.util.List;
import repomap.languages.Expr;

/** The macros of intrusive containers, whose last argument is a field and not a variable. */
final class MemberMacros {
  private MemberMacros() {}

  static boolean endsWithMember(String macro, int arguments) {
    return arguments >= 3
        && (macro.startsWith("container_of")
            || macro.equals("rb_entry")
            || (macro.contains("list_") && macro.contains("_entry") && !macro.contains("add")));
  }

  /** What has that field: a loop's cursor, or else the type that comes second. */
  static Expr holder(String macro, List<Expr> earlier) {
    return earlier.get(macro.contains("for_each") ? 0 : 1);
  }
}
