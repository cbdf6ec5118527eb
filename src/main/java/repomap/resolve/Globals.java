package repomap.resolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import repomap.languages.Semantics.Feature;
import repomap.model.RepoPaths;
import repomap.model.Space;
import repomap.model.Symbol;
import repomap.model.Trait;

/** Finds the names of a namespace, the top level among them, in a file and in all others. */
final class Globals {
  /** More files than this with one name are never all read: the name is ambiguous anyway. */
  private static final int MAX_FILES = 16;

  /** Generated equals and hashCode would be linked at every start. */
  private record Question(OpenFile from, String namespace, String name, Space space) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Question that
          && from == that.from
          && space == that.space
          && name.equals(that.name)
          && namespace.equals(that.namespace);
    }

    @Override
    public int hashCode() {
      return Keys.mix(from.id * 8 + space.ordinal(), namespace.hashCode(), name.hashCode());
    }
  }

  private final Session session;
  private final Map<Question, List<Meaning>> answers = new HashMap<>();

  Globals(Session session) {
    this.session = session;
  }

  /** In order: its symbols, its namespaces, its wildcards, the prelude. */
  List<Meaning> inNamespace(OpenFile from, String namespace, String name, Space space) {
    Question question = new Question(from, namespace, name, space);
    List<Meaning> found = answers.get(question);
    if (found == null) {
      int indirections = session.names.indirections;
      found = search(from, namespace, name, space);
      // What came through an alias or a wildcard may have been cut short by a cycle.
      if (indirections == session.names.indirections) {
        answers.put(question, found);
      }
    }
    return found;
  }

  private List<Meaning> search(OpenFile from, String namespace, String name, Space space) {
    Names names = session.names;
    int scope = from.unit.namespaceScope(namespace);
    List<Ref> own = Ref.having(from.members(scope, name), Trait.EXPORT_ONLY, false);
    List<Ref> ownLocal = Ref.having(own, Trait.GLOBAL, false);
    List<Meaning> found = names.choose(ownLocal, Map.of(), space);
    if (found.isEmpty()) {
      found = global(from, own, namespace, name, space);
    }
    if (found.isEmpty() && space != Space.METHOD && space != Space.TAG) {
      found = namespace(from, Unit.qualify(namespace, name));
    }
    if (found.isEmpty()) {
      List<Ref> wildcards =
          new ArrayList<>(
              Ref.having(from.members(scope, Symbol.WILDCARD), Trait.EXPORT_ONLY, false));
      wildcards.addAll(elsewhere(from, namespace, Symbol.WILDCARD));
      found = names.throughWildcards(wildcards, name, space);
    }
    OpenFile prelude = found.isEmpty() ? session.prelude(from) : null;
    if (prelude != null && prelude != from) {
      found =
          names.choose(
              prelude.members(prelude.unit.namespaceScope(namespace), name), Map.of(), space);
    }
    return found;
  }

  private List<Meaning> global(
      OpenFile from, List<Ref> own, String namespace, String name, Space space) {
    if (from.semantics.has(Feature.OPEN_CLASSES)) {
      return session.names.choose(
          session.reopenings.principal(from, namespace, name), Map.of(), space);
    }
    List<Ref> candidates = new ArrayList<>(Ref.having(own, Trait.GLOBAL, true));
    candidates.addAll(elsewhere(from, namespace, name));
    List<Ref> likeliest = session.configurations.likeliest(candidates, space);
    List<Meaning> found =
        session.names.choose(session.prototypes.ordered(likeliest), Map.of(), space);
    if (found.size() != 1 || from.semantics.has(Feature.INCLUDES)) {
      return found;
    }
    if (isAmbiguous(from, found.get(0).symbols())) {
      return Meaning.OPAQUE;
    }
    return from.semantics.has(Feature.BUILD_MODULES)
        ? session.homonyms.mainPartFirst(found)
        : found;
  }

  /** Whether two files that are equally near define the same thing. */
  private boolean isAmbiguous(OpenFile from, List<Ref> symbols) {
    if (symbols.size() < 2 || symbols.get(0).file == from) {
      return false;
    }
    Ref first = symbols.get(0);
    boolean parts = first.kind().isClassLike() && from.semantics.has(Feature.PARTIAL_CLASSES);
    boolean overloads = first.kind().isFunction() && from.semantics.has(Feature.DISTINCT_OVERLOADS);
    for (Ref other : symbols) {
      if (!(parts && session.bounds.together(first.file, other.file))
          && !overloads
          && other.file != first.file
          && nearness(from, other.file) == nearness(from, first.file)) {
        return true;
      }
    }
    return false;
  }

  static int nearness(OpenFile from, OpenFile to) {
    return RepoPaths.sharedFolders(from.unit.path(), to.unit.path());
  }

  private List<Meaning> namespace(OpenFile from, String qualifiedName) {
    int key = Keys.namespace(from.semantics.family(), qualifiedName);
    for (int id : declaring(key)) {
      if (session.project.unit(id).namespaceScope(qualifiedName) != Unit.NO_SCOPE) {
        return Meaning.of(new Value.Namespace(qualifiedName, from));
      }
    }
    return Meaning.NONE;
  }

  /** The global symbols of this name in other files that can be seen, nearest first. */
  List<Ref> elsewhere(OpenFile from, String namespace, String name) {
    int[] ids =
        from.isPrelude()
            ? new int[0]
            : declaring(Keys.global(from.semantics.family(), namespace, name));
    if (ids.length == 0) {
      return List.of();
    }
    boolean includes = from.semantics.has(Feature.INCLUDES);
    List<Integer> visible = new ArrayList<>();
    // Ids are in path order, so the nearest files stand on either side of this one.
    int middle = Arrays.binarySearch(ids, from.id);
    for (int step = -1; step <= 1; step += 2) {
      int enough = visible.size() + MAX_FILES;
      int at = middle >= 0 ? middle + step : step < 0 ? -middle - 2 : -middle - 1;
      for (; at >= 0 && at < ids.length && visible.size() < enough; at += step) {
        if ((!includes || session.includes.closure().get(ids[at]))
            && session.bounds.sees(from, ids[at])) {
          visible.add(ids[at]);
        }
      }
    }
    List<Ref> found = symbols(from, nearest(from, visible), namespace, name);
    return includes
        ? found
        : session.bounds.withoutForeignBindings(from, Ref.having(found, Trait.FILE_PRIVATE, false));
  }

  /** The public global symbols of this name in all other files, or none if there are too many. */
  List<Ref> anywhere(OpenFile from, String namespace, String name) {
    int[] ids = declaring(Keys.global(from.semantics.family(), namespace, name));
    List<Integer> others = new ArrayList<>();
    for (int i = 0; i < ids.length && ids.length <= MAX_FILES; i++) {
      if (ids[i] != from.id) {
        others.add(ids[i]);
      }
    }
    return symbols(from, others, namespace, name);
  }

  private List<Integer> nearest(OpenFile from, List<Integer> ids) {
    if (ids.size() < 2) {
      return ids;
    }
    long[] order = new long[ids.size()];
    for (int i = 0; i < order.length; i++) {
      int shared = RepoPaths.sharedFolders(from.unit.path(), session.project.path(ids.get(i)));
      order[i] = (long) -shared << 32 | ids.get(i);
    }
    Arrays.sort(order);
    List<Integer> nearest = new ArrayList<>();
    for (int i = 0; i < Math.min(order.length, MAX_FILES); i++) {
      nearest.add((int) order[i]);
    }
    return nearest;
  }

  List<Ref> symbols(OpenFile from, List<Integer> ids, String namespace, String name) {
    List<Ref> found = new ArrayList<>();
    for (int id : ids) {
      OpenFile file = session.open(id);
      if (file.semantics.family().equals(from.semantics.family())) {
        found.addAll(
            Ref.having(
                file.members(file.unit.namespaceScope(namespace), name), Trait.GLOBAL, true));
      }
    }
    return found;
  }

  /** C++ also looks for a function in the namespaces of its arguments' classes. */
  List<Meaning> besideArguments(String name, Arguments arguments) {
    OpenFile from = arguments.file();
    List<Meaning> found = Meaning.NONE;
    for (int i = 0;
        from.semantics.has(Feature.INCLUDES) && found.isEmpty() && i < arguments.size();
        i++) {
      if (arguments.value(i) instanceof Value.Instance instance) {
        Ref type = instance.type();
        String namespace = type.file.unit.namespaceAround(type.symbol);
        found = namespace == null ? found : inNamespace(from, namespace, name, Space.METHOD);
      }
    }
    return found;
  }

  int[] declaring(int key) {
    session.asked.add(key);
    return session.project.declaring(key);
  }
}
