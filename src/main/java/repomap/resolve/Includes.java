package repomap.resolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import repomap.languages.Semantics.Feature;
import repomap.model.Import;
import repomap.model.ImportTarget;
import repomap.model.Kind;
import repomap.model.Space;
import repomap.model.Symbol;
import repomap.model.Trait;

/** What a file sees where names come through includes; see {@link Feature#INCLUDES}. */
final class Includes {
  private final Session session;
  private @Nullable BitSet closure;

  Includes(Session session) {
    this.session = session;
  }

  /**
   * The last resort where names come through includes: the nearest header that declares the name.
   * It serves a class that was only declared forward, and a file whose includes cannot all be
   * known.
   */
  List<Meaning> beyond(OpenFile from, int scope, String name, Space space) {
    if (from.isPrelude() || !from.semantics.has(Feature.INCLUDES)) {
      return Meaning.NONE;
    }
    for (int outer = scope; ; outer = from.ref(outer).symbol.parent()) {
      String namespace = from.unit.namespaceName(outer);
      namespace = namespace == null ? namespaceOfOwner(from.ref(outer)) : namespace;
      List<Meaning> found = namespace == null ? Meaning.NONE : beyond(from, namespace, name, space);
      if (!found.isEmpty() || outer == Symbol.FILE) {
        return found;
      }
    }
  }

  List<Meaning> beyond(OpenFile from, String namespace, String name, Space space) {
    List<Ref> nearest = new ArrayList<>();
    int least = Integer.MAX_VALUE;
    for (Ref ref : session.globals.anywhere(from, namespace, name)) {
      // A class that some source file defines is a rival, though it cannot be seen.
      if (space.rank(ref.symbol) > 1
          && (ref.kind().isClass() || (lendsName(ref) && includesAreUnknown()))) {
        int distance = Globals.nearness(ref.file, ref.file) - 2 * Globals.nearness(from, ref.file);
        if (distance < least) {
          nearest.clear();
          least = distance;
        }
        if (distance == least) {
          nearest.add(ref);
        }
      }
    }
    nearest.removeIf(ref -> !lendsName(ref));
    for (Ref ref : nearest) {
      if (ref.file != nearest.get(0).file) {
        return Meaning.NONE;
      }
    }
    return session.names.choose(session.configurations.likeliest(nearest, space), Map.of(), space);
  }

  /** The namespace that an out-of-line member sees, as {@code lib} for {@code lib::A::f}. */
  private @Nullable String namespaceOfOwner(Ref member) {
    if (!Unit.isOutOfLine(member.symbol) || member.following) {
      return null;
    }
    member.following = true;
    Value owner = session.evaluator.owner(member);
    member.following = false;
    if (owner instanceof Value.Instance instance) {
      return instance.type().file.unit.namespaceAround(instance.type().symbol);
    }
    return owner instanceof Value.Namespace namespace ? namespace.name() : null;
  }

  /** Whether it is in a header, or is private to a source file that has this file as a part. */
  private boolean lendsName(Ref ref) {
    OpenFile file = ref.file;
    boolean isPrivate = ref.has(Trait.FILE_PRIVATE);
    if (isIncluded(file) && !(isPrivate && ref.kind() == Kind.MACRO)) {
      return true;
    }
    // From further away it is as a rule a test, which includes a whole unit to reach its statics.
    if (Globals.nearness(session.home, file) < Globals.nearness(file, file)) {
      return false;
    }

    // A header with includes of its own stands alone, and its structs are opaque on purpose.
    boolean standsAlone = !session.home.unit.facts().imports().isEmpty();
    return isDirect(file.id, session.home) && (isPrivate || (ref.kind().isClass() && !standsAlone));
  }

  /** Whether the file of this id itself includes the other. */
  boolean isDirect(int includer, OpenFile included) {
    session.asked.add(Keys.closure(session.project.path(includer)));
    return Arrays.stream(session.project.imports(includer)).anyMatch(id -> id == included.id);
  }

  /** A header may lean on what its includers include; a quoted include may not have been found. */
  private boolean includesAreUnknown() {
    Map<String, ImportTarget> targets = session.project.importTargets(session.home.id);
    for (Import include : session.home.unit.facts().imports()) {
      if (include.level() > 0 && !(targets.get(include.key()) instanceof ImportTarget.Inside)) {
        return true;
      }
    }
    return isIncluded(session.home);
  }

  /** Whether a file is a header, by the only test that needs no convention. */
  boolean isIncluded(OpenFile file) {
    session.asked.add(Keys.included(file.unit.path()));
    return file.isPrelude() || session.project.isImported(file.id);
  }

  /** What the file being resolved includes. As in a compiler, its headers see all of that too. */
  BitSet closure() {
    if (closure == null) {
      session.asked.add(Keys.closure(session.home.unit.path()));
      closure = new BitSet();
      int[] pending = {session.home.id};
      for (int count = 1; count > 0; ) {
        for (int included : session.project.imports(pending[--count])) {
          if (!closure.get(included)) {
            closure.set(included);
            pending = count == pending.length ? Arrays.copyOf(pending, count * 2) : pending;
            pending[count++] = included;
          }
        }
      }
      closure.set(session.home.id);
    }
    return closure;
  }
}
