package repomap.resolve;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import repomap.languages.Semantics.Feature;
import repomap.model.Kind;
import repomap.model.Trait;

/** Joins declarations to their definitions, so that the two are one symbol. */
final class Prototypes {
  private final Session session;

  Prototypes(Session session) {
    this.session = session;
  }

  /** Puts headers' prototypes first, and drops the definitions and repeats that they stand for. */
  List<Ref> ordered(List<Ref> candidates) {
    if (candidates.size() < 2
        || candidates.size() > 2 * Overloads.MOST
        || !candidates.get(0).file.semantics.has(Feature.PROTOTYPES)) {
      return candidates;
    }
    List<Ref> prototypes = new ArrayList<>();
    for (Ref prototype : Ref.having(candidates, Trait.PROTOTYPE, true)) {
      if (session.includes.isIncluded(prototype.file)) {
        prototypes.add(prototype);
      }
    }
    List<Ref> ordered = new ArrayList<>();
    for (Ref candidate : candidates) {
      boolean defines = candidate.kind().isFunction() || candidate.kind() == Kind.VARIABLE;
      Ref prototype =
          defines && !prototypes.contains(candidate) ? matching(candidate, prototypes) : null;
      boolean hides =
          prototype != null
              && candidate.has(Trait.FILE_PRIVATE)
              && !prototype.has(Trait.FILE_PRIVATE);
      Ref chosen = prototype == null || hides ? candidate : prototype;
      if (!ordered.contains(chosen)) {
        ordered.add(chosen);
      }
    }
    return ordered;
  }

  /** The prototype, in a header or a class, that a definition defines; or null. */
  @Nullable Ref prototypeOf(Ref definition) {
    String name = definition.symbol.name();
    List<Ref> candidates = new ArrayList<>();
    Value owner = session.evaluator.owner(definition);
    if (owner instanceof Value.Instance instance) {
      Ref type = instance.type();
      candidates.addAll(
          type.file.members(type.index, name.equals(type.symbol.name()) ? Keys.CONSTRUCTOR : name));
    } else if (owner instanceof Value.Namespace namespace) {
      candidates.addAll(session.globals.elsewhere(definition.file, namespace.name(), name));
    } else if (definition.has(Trait.GLOBAL)
        && !definition.has(Trait.FILE_PRIVATE)
        && !Unit.isOutOfLine(definition.symbol)) {
      String namespace = definition.file.unit.namespaceAround(definition.symbol);
      candidates.addAll(
          namespace == null
              ? List.of()
              : session.globals.elsewhere(definition.file, namespace, name));
    }
    return matching(definition, Ref.having(candidates, Trait.PROTOTYPE, true));
  }

  /** For a nested class that is only declared, its one definition; else the member itself. */
  Ref completed(Ref member) {
    Ref outer = member.kind().isClass() && member.has(Trait.PROTOTYPE) ? member.parent() : null;
    if (outer == null || member.following) {
      return member;
    }
    String name = member.symbol.name();
    List<Ref> definitions =
        new ArrayList<>(Ref.having(member.file.members(outer.index, name), Trait.PROTOTYPE, false));
    member.following = true;
    for (int id : session.globals.declaring(Keys.nested(outer.symbol.name(), name))) {
      for (Ref other : session.open(id).named(name)) {
        if (other.kind().isClass()
            && session.evaluator.owner(other) instanceof Value.Instance owner
            && owner.type() == outer) {
          definitions.add(other);
        }
      }
    }
    member.following = false;
    // Each platform may have its own, and then only the file that holds one can tell.
    for (Ref definition : definitions) {
      if (definitions.size() == 1 || definition.file == session.home) {
        return definition;
      }
    }
    return member;
  }

  /** A prototype outside any header stands for its definition, if there is just one. */
  Ref inPlaceOf(Ref symbol) {
    String namespace =
        symbol.has(Trait.PROTOTYPE) ? symbol.file.unit.namespaceAround(symbol.symbol) : null;
    if (namespace == null || session.includes.isIncluded(symbol.file)) {
      return symbol;
    }
    String name = symbol.symbol.name();
    Ref own =
        matching(
            symbol,
            Ref.having(symbol.file.members(symbol.symbol.parent(), name), Trait.PROTOTYPE, false));
    if (own != null || symbol.has(Trait.FILE_PRIVATE)) {
      return own == null ? symbol : own;
    }
    List<Ref> others = session.globals.anywhere(symbol.file, namespace, name);
    List<Ref> definitions =
        Ref.having(Ref.having(others, Trait.PROTOTYPE, false), Trait.FILE_PRIVATE, false);
    Ref definition = definitions.size() == 1 ? matching(symbol, definitions) : null;
    return definition == null ? symbol : definition;
  }

  /** The first with the same parameter types, else the only one with as many parameters. */
  private @Nullable Ref matching(Ref symbol, List<Ref> candidates) {
    List<Ref> alike = new ArrayList<>();
    for (Ref candidate : candidates) {
      boolean isValue = candidate.kind() == Kind.VARIABLE || candidate.kind() == Kind.FIELD;
      if ((symbol.kind().isFunction() ? candidate.kind().isFunction() : isValue)
          && candidate.has(Trait.READ_ONLY) == symbol.has(Trait.READ_ONLY)
          && candidate.parameters().size() == symbol.parameters().size()) {
        alike.add(candidate);
      }
    }
    for (Ref candidate : alike) {
      if (session.overloads.sameParameters(symbol, candidate)) {
        return candidate;
      }
    }
    return alike.size() == 1 && !differs(symbol, alike.get(0)) ? alike.get(0) : null;
  }

  /** Whether some parameter is evidently of another of the project's classes: an overload. */
  private boolean differs(Ref first, Ref second) {
    for (int i = 0; i < first.parameters().size(); i++) {
      if (session.evaluator.value(first.file, first.parameters().get(i).type())
              instanceof Value.Instance a
          && session.evaluator.value(second.file, second.parameters().get(i).type())
              instanceof Value.Instance b
          && a.type() != b.type()) {
        return true;
      }
    }
    return false;
  }
}
