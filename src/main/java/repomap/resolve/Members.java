package repomap.resolve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import repomap.languages.Semantics.Feature;
import repomap.model.Kind;
import repomap.model.Space;
import repomap.model.Symbol;
import repomap.model.Trait;
import repomap.resolve.Value.Instance;
import repomap.resolve.Value.Variable;

/** Finds a member by its receiver's type. Of an unknown receiver it says nothing. */
final class Members {
  /** How many type parameters, each bounded by the next, are followed. */
  private static final int MAX_BOUNDS = 8;

  private record Wanted(String name, Space space, boolean onType) {}

  private final Session session;

  Members(Session session) {
    this.session = session;
  }

  List<Meaning> find(Value receiver, String name, Space space) {
    if (receiver == Value.UNKNOWN || !session.enter()) {
      return Meaning.NONE;
    }
    List<Meaning> found = find(receiver, receiver, new Wanted(name, space, false), 0);
    session.leave();
    return found;
  }

  /** {@code self} is what the member sees as its receiver. */
  private List<Meaning> find(Value receiver, Value self, Wanted wanted, int bounds) {
    if (receiver instanceof Instance instance) {
      return inClass(instance, self, wanted, 0);
    }
    if (receiver instanceof Variable variable) {
      return bounds == MAX_BOUNDS
          ? Meaning.NONE
          : find(session.evaluator.bound(variable), self, wanted, bounds + 1);
    }
    if (receiver instanceof Value.Type type) {
      return find(
          type.instance(), type.instance(), new Wanted(wanted.name, wanted.space, true), bounds);
    }
    if (receiver instanceof Value.Module module) {
      return session.modules.member(module, wanted.name, wanted.space);
    }
    if (receiver instanceof Value.Namespace namespace) {
      return inNamespace(namespace, wanted);
    }
    if (receiver instanceof Value.Super of) {
      Variable variable = new Variable(of.type());
      return session.evaluator.bound(variable) instanceof Instance own
          ? inClass(own, variable, wanted, 1)
          : Meaning.NONE;
    }
    if (receiver instanceof Value.Callable callable) {
      Ref function = callable.overloads().get(0);
      return function.has(Trait.HIDDEN)
          ? Meaning.NONE
          : inClass(new Instance(function, Map.of()), self, wanted, 0);
    }
    List<Meaning> all = new ArrayList<>();
    if (receiver instanceof Value.Union union) {
      for (Value alternative : union.alternatives()) {
        all.addAll(find(alternative, self == receiver ? alternative : self, wanted, bounds));
      }
    }
    return all;
  }

  private List<Meaning> inNamespace(Value.Namespace namespace, Wanted wanted) {
    // A prelude's namespace may be one that the project adds to.
    OpenFile from = namespace.from().isPrelude() ? session.home : namespace.from();
    List<Meaning> found =
        session.globals.inNamespace(from, namespace.name(), wanted.name, wanted.space);
    return found.isEmpty() && from.semantics.has(Feature.INCLUDES)
        ? session.includes.beyond(from, namespace.name(), wanted.name, wanted.space)
        : found;
  }

  private List<Meaning> inClass(Instance instance, Value self, Wanted wanted, int skipped) {
    List<Meaning> found = skipped > 0 ? Meaning.NONE : declared(instance, self, wanted);
    if (instance.type().file.semantics.has(Feature.DECLARED_DATA) && isOnlyAssigned(found)) {
      for (Instance ancestor : session.hierarchy.ancestors(instance)) {
        List<Meaning> inherited = declared(ancestor, self, wanted);
        if (isDeclaredData(inherited)) {
          return inherited;
        }
      }
    }
    if (!found.isEmpty() && !inheritsOverloads(found, wanted)) {
      return found;
    }
    for (Instance ancestor : session.hierarchy.ancestors(instance)) {
      List<Meaning> inherited = heritable(ancestor.type(), declared(ancestor, self, wanted));
      found = found.isEmpty() ? inherited : withOverloads(found.get(0), inherited);
      if (!found.isEmpty() && !inheritsOverloads(found, wanted)) {
        break;
      }
    }
    return found;
  }

  /** Of an ancestor's members, those that it hands down. */
  private static List<Meaning> heritable(Ref ancestor, List<Meaning> declared) {
    List<Ref> symbols = declared.isEmpty() ? List.of() : declared.get(0).symbols();
    if (symbols.isEmpty()
        || ancestor.kind() != Kind.INTERFACE
        || !symbols.get(0).kind().isFunction()
        || !ancestor.file.semantics.has(Feature.CHECKED_ACCESS)
        || ancestor.file.isPrelude()) {
      return declared;
    }
    List<Ref> methods = Ref.having(symbols, Trait.STATIC, false);
    return methods.isEmpty() ? Meaning.NONE : Meaning.of(methods, declared.get(0).bindings());
  }

  private static boolean isOnlyAssigned(List<Meaning> found) {
    List<Ref> symbols = found.isEmpty() ? List.of() : found.get(0).symbols();
    for (Ref symbol : symbols) {
      if (!symbol.has(Trait.ASSIGNED) || symbol.has(Trait.TYPED)) {
        return false;
      }
    }
    return !symbols.isEmpty();
  }

  private static boolean isDeclaredData(List<Meaning> found) {
    for (Ref symbol : found.isEmpty() ? List.<Ref>of() : found.get(0).symbols()) {
      if (symbol.kind() == Kind.PROPERTY
          || (symbol.kind() == Kind.FIELD
              && symbol.has(Trait.TYPED)
              && !symbol.has(Trait.ASSIGNED))) {
        return true;
      }
    }
    return false;
  }

  private static boolean inheritsOverloads(List<Meaning> found, Wanted wanted) {
    List<Ref> symbols = found.get(0).symbols();
    return !symbols.isEmpty()
        && symbols.get(0).kind().isFunction()
        && symbols.get(0).file.semantics.has(Feature.INHERITED_OVERLOADS)
        && !wanted.name.equals(Keys.CONSTRUCTOR);
  }

  static List<Meaning> withOverloads(Meaning own, List<Meaning> inherited) {
    if (inherited.isEmpty()) {
      return List.of(own);
    }
    List<Ref> overloads = new ArrayList<>(own.symbols());
    overloads.addAll(Overloads.callables(inherited.get(0).symbols()));
    return Meaning.of(overloads, Values.merge(inherited.get(0).bindings(), own.bindings()));
  }

  /** The members that a class declares itself, in any of its parts. */
  private List<Meaning> declared(Instance instance, Value self, Wanted wanted) {
    List<Ref> candidates = new ArrayList<>(0);
    Map<Ref, Value> bindings = Map.of();
    List<Ref> parts = session.parts.withMember(instance.type(), wanted.name);
    for (Ref part : parts) {
      int before = candidates.size();
      for (Ref member : part.file.members(part.index, wanted.name)) {
        boolean withheld =
            member.has(Trait.FILE_PRIVATE)
                && part.file != session.home
                && (part.kind() == Kind.EXTENSION
                    || part.file.semantics.has(Feature.CHECKED_ACCESS));
        if (member.kind() != Kind.TYPE_PARAMETER
            && !withheld
            && Reopenings.isOnSide(member, wanted.onType)) {
          candidates.add(session.prototypes.completed(member));
        }
      }
      if (candidates.size() > Overloads.MOST
          && instance.type().file.semantics.has(Feature.DISTINCT_OVERLOADS)) {
        return Meaning.OPAQUE;
      }
      if (candidates.size() > before) {
        bindings = before == 0 ? new LinkedHashMap<>() : bindings;
        bindings.putAll(session.parts.bindings(instance, part));
        bindings.put(part, self);
      }
    }
    if (candidates.size() > 1 && !instance.type().file.semantics.has(Feature.DISTINCT_OVERLOADS)) {
      List<Ref> suited = Ref.having(candidates, Trait.STATIC, wanted.onType);
      candidates = suited.isEmpty() ? candidates : suited;
    }
    if (candidates.size() > 1 && instance.type().file.semantics.has(Feature.BUILD_VARIANTS)) {
      candidates = session.configurations.likeliest(candidates, wanted.space);
      if (candidates.stream().map(candidate -> candidate.file).distinct().count() > 1) {
        return Meaning.OPAQUE;
      }
    }
    List<Meaning> found = session.names.choose(candidates, bindings, wanted.space);
    for (int i = 0; i < parts.size() && found.isEmpty(); i++) {
      Ref part = parts.get(i);
      List<Ref> wildcards =
          Ref.having(part.file.members(part.index, Symbol.WILDCARD), Trait.EXPORTED, true);
      if (!wildcards.isEmpty() && Reopenings.isOnSide(wildcards.get(0), wanted.onType)) {
        found = session.names.throughWildcards(wildcards, wanted.name, wanted.space);
      }
    }
    return found;
  }
}
