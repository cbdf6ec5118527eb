package repomap.resolve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import repomap.languages.Semantics;
import repomap.languages.Semantics.Feature;
import repomap.model.Expressions;
import repomap.model.Kind;
import repomap.model.Space;
import repomap.model.Symbol;
import repomap.model.Trait;
import repomap.resolve.Value.Variable;

/** Looks a plain name up through its interpretations, innermost first, and follows aliases. */
final class Names {
  private final Session session;

  /** How many aliases and wildcards have been met so far. */
  int indirections;

  Names(Session session) {
    this.session = session;
  }

  List<Meaning> find(OpenFile file, int scope, String name, Space space) {
    List<Meaning> found = inScopes(scope == Symbol.FILE ? null : file.ref(scope), name, space);
    if (found.isEmpty()) {
      found = session.globals.inNamespace(file, "", name, space);
    }
    return found.isEmpty() ? session.includes.beyond(file, scope, name, space) : found;
  }

  private List<Meaning> inScopes(@Nullable Ref innermost, String name, Space space) {
    boolean inClassBody = true;
    boolean inNamespace = false;
    Ref inner = null;
    for (Ref scope = innermost; scope != null; inner = scope, scope = scope.parent()) {
      OpenFile file = scope.file;
      String namespace =
          scope.kind() == Kind.NAMESPACE ? file.unit.namespaceName(scope.index) : null;
      List<Meaning> found;
      if (namespace == null) {
        found = inDefinition(scope, inClassBody, inner, name, space);
      } else if (namespace.isEmpty()
          || (inNamespace && file.semantics.has(Feature.FLAT_NAMESPACES))) {
        found = Meaning.NONE;
      } else {
        found = session.globals.inNamespace(file, namespace, name, space);
        inNamespace = true;
      }
      if (!found.isEmpty()) {
        return found;
      }
      inClassBody &= scope.kind() == Kind.FIELD;
    }
    return Meaning.NONE;
  }

  /** {@code inner} is the member whose definition the name stands in, which it cannot yet mean. */
  private List<Meaning> inDefinition(
      Ref scope, boolean inClassBody, @Nullable Ref inner, String name, Space space) {
    Semantics semantics = scope.file.semantics;
    boolean body = inClassBody && scope.kind().isClass() && semantics.has(Feature.CLASS_BODY_SCOPE);
    List<Ref> visible = new ArrayList<>(0);
    for (Ref member : scope.file.members(scope.index, name)) {
      if (member.kind() == Kind.TYPE_PARAMETER
          || (body && member != inner && !member.has(Trait.ASSIGNED))) {
        visible.add(member);
      }
    }
    List<Meaning> found = choose(visible, Map.of(), space);
    boolean classScope = semantics.has(Feature.CLASS_SCOPE);
    if (found.isEmpty()
        && (scope.kind() == Kind.NAMESPACE || (classScope && scope.kind().isClassLike()))) {
      found = session.members.find(new Variable(scope), name, space);
    }
    if (found.isEmpty()) {
      found = throughWildcards(scope.file.members(scope.index, Symbol.WILDCARD), name, space);
    }
    boolean outOfLine =
        classScope
            && !scope.has(Trait.EXTENDS)
            && scope.symbol.typing().owner() != Expressions.UNKNOWN;
    return found.isEmpty() && outOfLine ? aroundOwner(scope, name, space) : found;
  }

  /** An out-of-line member sees what it would see if it stood inside its owner. */
  private List<Meaning> aroundOwner(Ref member, String name, Space space) {
    if (!session.enter()) {
      return Meaning.NONE;
    }
    Value owner = session.evaluator.owner(member);
    List<Meaning> found = Meaning.NONE;
    if (owner instanceof Value.Instance instance && !member.following) {
      member.following = true;
      found = inScopes(instance.type(), name, space);
      member.following = false;
    } else if (owner instanceof Value.Namespace namespace) {
      String outer = namespace.name();
      for (;
          found.isEmpty() && !outer.isEmpty();
          outer = outer.substring(0, Math.max(0, outer.lastIndexOf('.')))) {
        found = session.globals.inNamespace(member.file, outer, name, space);
      }
    }
    session.leave();
    return found;
  }

  List<Meaning> throughWildcards(List<Ref> wildcards, String name, Space space) {
    indirections += wildcards.size();
    for (Ref wildcard : wildcards) {
      if (wildcard.kind() != Kind.WILDCARD || wildcard.following || !session.enter()) {
        continue;
      }
      wildcard.following = true;
      Value container = session.evaluator.value(wildcard);
      List<Meaning> found =
          container instanceof Value.Module module
              ? (wildcard.has(Trait.OPEN)
                  ? session.modules.member(module, name, space)
                  : session.modules.throughWildcard(module, name, space))
              : session.members.find(container, name, space);
      wildcard.following = false;
      session.leave();
      if (!found.isEmpty()) {
        return found;
      }
    }
    return Meaning.NONE;
  }

  List<Meaning> builtin(OpenFile file, String name, Space space, boolean orBareClass) {
    OpenFile prelude = session.prelude(file);
    if (prelude == null) {
      return Meaning.NONE;
    }
    List<Meaning> found = choose(prelude.members(Symbol.FILE, name), Map.of(), space);
    return found.isEmpty() && orBareClass
        ? Meaning.of(List.of(prelude.bareClass(name)), Map.of())
        : found;
  }

  /** What a direct reference to a symbol means. */
  List<Meaning> symbol(Ref ref, Space space) {
    return ref.kind() == Kind.ALIAS ? follow(ref, space) : meaning(List.of(ref), Map.of());
  }

  /** Of one scope's symbols of one name, those that suit the space best. */
  List<Meaning> choose(List<Ref> candidates, Map<Ref, Value> bindings, Space space) {
    if (candidates.isEmpty()) {
      return Meaning.NONE;
    }
    List<Ref> best = new ArrayList<>(candidates.size());
    int bestRank = 1;
    boolean imported = false;
    for (Ref candidate : inForce(candidates)) {
      indirections += candidate.kind() == Kind.ALIAS ? 1 : 0;
      if (candidate.kind() != Kind.ALIAS) {
        int rank = space.rank(candidate.symbol);
        if (rank > bestRank) {
          best.clear();
          bestRank = rank;
        }
        if (rank == bestRank && best.size() <= Overloads.MOST) {
          best.add(candidate);
        }
      } else if (best.isEmpty() && !candidate.following) {
        // An import outranks what follows it, which is as a rule a fallback for its failure.
        List<Meaning> followed = follow(candidate, space);
        if (Meaning.isKnown(followed)) {
          return rebound(followed, bindings);
        }
        // An imported function does not hide a class of its name where a type is wanted.
        imported |=
            !candidate.file.semantics.has(Feature.OUTSIDE_TYPES)
                || !Meaning.isKnown(follow(candidate, Space.ANY));
      }
    }
    if (best.size() > Overloads.MOST
        && best.get(0).kind().isFunction()
        && best.get(0).file.semantics.has(Feature.DISTINCT_OVERLOADS)) {
      return Meaning.OPAQUE;
    }
    return !best.isEmpty() ? meaning(best, bindings) : imported ? Meaning.OPAQUE : Meaning.NONE;
  }

  /** Where definitions replace each other, one that does not run counts only if none does. */
  private static List<Ref> inForce(List<Ref> candidates) {
    if (candidates.size() < 2 || !candidates.get(0).file.semantics.has(Feature.REDEFINITIONS)) {
      return candidates;
    }
    List<Ref> likely = Ref.having(candidates, Trait.UNLIKELY, false);
    return likely.isEmpty() ? candidates : likely;
  }

  private static List<Meaning> meaning(List<Ref> symbols, Map<Ref, Value> bindings) {
    Ref first = symbols.get(0);
    String namespace =
        first.kind() == Kind.NAMESPACE ? first.file.unit.namespaceName(first.index) : null;
    return namespace == null
        ? Meaning.of(symbols, bindings)
        : Meaning.of(new Value.Namespace(namespace, first.file));
  }

  private List<Meaning> follow(Ref alias, Space space) {
    if (alias.following || !session.enter()) {
      return Meaning.NONE;
    }
    alias.following = true;
    List<Meaning> found =
        session.evaluator.meanings(alias.file, alias.symbol.typing().value(), space);
    alias.following = false;
    session.leave();
    return found;
  }

  /** What a member that is an alias names is seen through the receiver's bindings too. */
  private static List<Meaning> rebound(List<Meaning> meanings, Map<Ref, Value> bindings) {
    if (bindings.isEmpty()) {
      return meanings;
    }
    List<Meaning> rebound = new ArrayList<>();
    for (Meaning meaning : meanings) {
      Map<Ref, Value> all = new LinkedHashMap<>(bindings);
      meaning.bindings().forEach((key, value) -> all.put(key, Values.substitute(value, bindings)));
      rebound.add(
          new Meaning(meaning.symbols(), all, Values.substitute(meaning.value(), bindings)));
    }
    return rebound;
  }
}
