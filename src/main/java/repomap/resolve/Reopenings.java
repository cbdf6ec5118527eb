package repomap.resolve;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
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

  private static final int MAX_HOMES = 16;

  private final Session session;

  Reopenings(Session session) {
    this.session = session;
  }

  /** Of the aliases of one qualified name, the one that a use links to; none if that is unsure. */
  List<Ref> principal(OpenFile from, String namespace, String name) {
    if (!namespace.equals(Symbol.QUALIFIED_NAMES)) {
      return List.of();
    }
    List<Ref> best = new ArrayList<>(1);
    int bestScore = 0;
    for (Ref alias : aliases(from, name)) {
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
    if (!opening(alias).symbol.isListed()) {
      return 1;
    }
    boolean namedAfter = isNamedAfter(path, alias.symbol.name());
    boolean substantial = !alias.has(Trait.UNLIKELY);
    int rank =
        (namedAfter && !test ? 8 : 0)
            + (alias.file == from && substantial ? 4 : 0)
            + (test ? 0 : 2)
            + (substantial ? 1 : 0);
    return (rank << 16) + RepoPaths.sharedFolders(from.unit.path(), path) + 2;
  }

  /** The other openings of a class. What a test adds to it is seen in that file alone. */
  List<Ref> others(Ref type) {
    String name = type.file.expressions.name(type.symbol.typing().value());
    List<Ref> others = new ArrayList<>();
    for (Ref alias : aliases(type.file, name)) {
      Ref opening = opening(alias);
      boolean seen = alias.file == type.file || alias.file == session.home || !isTest(alias.file);
      if (seen && opening != type && opening.kind().isClass()) {
        others.add(opening);
      }
    }
    return others;
  }

  /** Those of the file itself, of the files named after it however far, and of the nearest. */
  private Set<Ref> aliases(OpenFile from, String name) {
    String namespace = Symbol.QUALIFIED_NAMES;
    List<Integer> homes = new ArrayList<>(1);
    for (int id :
        session.globals.declaring(Keys.global(from.semantics.family(), namespace, name))) {
      if (homes.size() < MAX_HOMES && isNamedAfter(session.project.path(id), name)) {
        homes.add(id);
      }
    }
    Set<Ref> aliases = new LinkedHashSet<>(from.members(from.unit.namespaceScope(namespace), name));
    aliases.addAll(session.globals.symbols(from, homes, namespace, name));
    aliases.addAll(session.globals.elsewhere(from, namespace, name));
    return aliases;
  }

  private static Ref opening(Ref alias) {
    return alias.file.ref(alias.file.expressions.number(alias.symbol.typing().value()));
  }

  private static boolean isNamedAfter(String path, String qualifiedName) {
    String name = qualifiedName.substring(qualifiedName.lastIndexOf(':') + 1);
    return RepoPaths.stem(path).replace("_", "").equalsIgnoreCase(name.replace("_", ""));
  }

  /** Whether a member is on the side, the class's or its instances', that is being asked. */
  static boolean isOnSide(Ref member, boolean onType) {
    boolean sided =
        (member.kind().isFunction() && !member.has(Trait.HELD))
            || member.kind() == Kind.WILDCARD
            || member.has(Trait.ASSIGNED);
    return !sided
        || member.has(Trait.STATIC) == onType
        || !member.file.semantics.has(Semantics.Feature.OPEN_CLASSES);
  }

  private static boolean isTest(OpenFile file) {
    return file.unit.language().isTest(file.unit.path(), SOME_TESTS);
  }
}
