package repomap.resolve;

import java.util.ArrayList;
import java.util.List;
import repomap.languages.Semantics;
import repomap.model.Kind;
import repomap.model.RepoPaths;
import repomap.model.Symbol;
import repomap.model.TestSummary;
import repomap.model.Trait;

/** Joins the places where a class is opened; see {@link Semantics.Feature#OPEN_CLASSES}. */
final class Reopenings {
  /** Lets a language judge by the path alone whether a file belongs to the tests. */
  private static final TestSummary SOME_TESTS = new TestSummary(1, 1, 1, List.of());

  private final Session session;

  Reopenings(Session session) {
    this.session = session;
  }

  /** Of the aliases of one qualified name, the one that a use links to; none if that is unsure. */
  List<Ref> principal(OpenFile from, List<Ref> aliases) {
    List<Ref> best = new ArrayList<>(1);
    int bestScore = 0;
    for (Ref alias : aliases) {
      int score = score(from, alias);
      if (score > bestScore) {
        best.clear();
        bestScore = score;
      }
      if (score == bestScore && score > 0 && (best.isEmpty() || best.get(0).file != alias.file)) {
        best.add(alias);
      }
    }
    return best.size() == 1 ? best : List.of();
  }

  /** Prefers the use's own file, a file named after it, code to tests, substance, and nearness. */
  private static int score(OpenFile from, Ref alias) {
    String path = alias.file.unit.path();
    boolean test = isTest(alias.file);
    if (test && !isTest(from)) {
      return 0;
    }
    String name = alias.symbol.name();
    boolean namedAfter =
        RepoPaths.stem(path)
            .replace("_", "")
            .equalsIgnoreCase(name.substring(name.lastIndexOf(':') + 1).replace("_", ""));
    boolean substantial = !alias.has(Trait.UNLIKELY);
    int rank =
        (namedAfter && !test ? 8 : 0)
            + (alias.file == from && substantial ? 4 : 0)
            + (test ? 0 : 2)
            + (substantial ? 1 : 0);
    return (rank << 16) + RepoPaths.sharedFolders(from.unit.path(), path) + 1;
  }

  /** The other openings of a class. What a test adds to it is seen in that file alone. */
  List<Ref> others(Ref type) {
    String name = type.file.expressions.name(type.symbol.typing().value());
    List<Ref> aliases =
        new ArrayList<>(
            type.file.members(type.file.unit.namespaceScope(Symbol.QUALIFIED_NAMES), name));
    aliases.addAll(session.globals.elsewhere(type.file, Symbol.QUALIFIED_NAMES, name));
    List<Ref> others = new ArrayList<>();
    for (Ref alias : aliases) {
      Ref opening = alias.file.ref(alias.file.expressions.number(alias.symbol.typing().value()));
      boolean seen = alias.file == type.file || alias.file == session.home || !isTest(alias.file);
      if (seen && opening != type && opening.kind().isClass()) {
        others.add(opening);
      }
    }
    return others;
  }

  /** Whether a member is on the side, the class's or its instances', that is being asked. */
  static boolean isOnSide(Ref member, boolean onType) {
    boolean sided =
        member.kind().isFunction() || member.kind() == Kind.WILDCARD || member.has(Trait.ASSIGNED);
    return !sided
        || member.has(Trait.STATIC) == onType
        || !member.file.semantics.has(Semantics.Feature.OPEN_CLASSES);
  }

  private static boolean isTest(OpenFile file) {
    return file.unit.language().isTest(file.unit.path(), SOME_TESTS);
  }
}
