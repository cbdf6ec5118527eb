package repomap.resolve;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import repomap.model.IntSet;
import repomap.model.Symbol;
import repomap.model.Trait;

/**
 * Which of a file's many wildcards lead to which files. Without it, a thousand files that import
 * from an index of a thousand would each search them all. It is shared by all sessions, which note
 * only {@link Keys#barrel}; the barrel's own resolution notes what the table depends on.
 */
public final class Barrel {
  /** A file with no more wildcards than this is searched in full. */
  private static final int FEW = 16;

  private final Map<Integer, List<Integer>> byFile = new HashMap<>();

  /** The wildcards that may bring any name. */
  private final List<Integer> unbounded = new ArrayList<>();

  final IntSet asked;

  /** A pure function of the project. */
  public Barrel(Project project, int id) {
    Session session = new Session(project, id);
    session.usesBarrels = false;
    asked = session.asked;
    for (Ref wildcard : session.home.members(Symbol.FILE, Symbol.WILDCARD)) {
      if (wildcard.has(Trait.OPEN)
          || !(session.evaluator.value(wildcard) instanceof Value.Module module)) {
        unbounded.add(wildcard.index);
        continue;
      }
      for (String path : module.target().files()) {
        asked.add(Keys.file(path));
        byFile.computeIfAbsent(project.id(path), file -> new ArrayList<>(1)).add(wildcard.index);
      }
    }
    addExporting(session, Symbol.WILDCARD, unbounded);
    addExporting(session, Symbol.MODULE_VALUE, unbounded);
  }

  /** The table of a file that needs one, or null. */
  static @Nullable Barrel of(Session session, OpenFile file) {
    if (file.unit.wildcardCount() <= FEW || file.isPrelude() || !session.usesBarrels) {
      return null;
    }
    session.asked.add(Keys.barrel(file.unit.path()));
    return session.project.barrel(file.id);
  }

  /** Those of the file's wildcards, in order, that could bring this name. */
  List<Ref> wildcardsFor(Session session, OpenFile file, String name) {
    Set<Integer> indexes = new TreeSet<>(unbounded);
    addExporting(session, name, indexes);
    List<Ref> wildcards = new ArrayList<>(indexes.size());
    for (int index : indexes) {
      wildcards.add(file.ref(index));
    }
    return wildcards;
  }

  private void addExporting(Session session, String name, Collection<Integer> wildcards) {
    for (int id : session.globals.declaring(Keys.exported(name))) {
      wildcards.addAll(byFile.getOrDefault(id, List.of()));
    }
  }
}
