package repomap.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import repomap.languages.Semantics.Feature;
import repomap.model.Symbol;
import repomap.model.Trait;
import repomap.resolve.Value.Instance;

/** Knows a class's ancestors, in the order of lookup. */
final class Hierarchy {
  /** The most ancestors of one class that are read. */
  private static final int MAX_ANCESTORS = 200;

  private final Session session;

  private final Map<Ref, List<Instance>> ancestors = new HashMap<>();

  Hierarchy(Session session) {
    this.session = session;
  }

  /** Its bases and theirs, each with the type arguments that this instance gives it. */
  List<Instance> ancestors(Instance instance) {
    List<Instance> generic = ancestors(instance.type());
    if (instance.bindings().isEmpty() || generic.isEmpty()) {
      return generic;
    }
    List<Instance> bound = new ArrayList<>(generic.size());
    for (Instance ancestor : generic) {
      bound.add((Instance) Values.substitute(ancestor, instance.bindings()));
    }
    return bound;
  }

  /** For a field that a macro declares, the class that the macro put it into; else the member. */
  Ref holder(Ref member, Meaning meaning) {
    Ref fields = member.has(Trait.HIDDEN) ? member.parent() : null;
    if (fields == null || !fields.has(Trait.EXPANDED)) {
      return member;
    }
    Value receiver = meaning.bindings().getOrDefault(fields, Value.UNKNOWN);
    if (!(session.evaluator.orBound(receiver) instanceof Instance instance)) {
      return member;
    }
    Ref holder = instance.type();
    for (Instance ancestor : ancestors(instance)) {
      if (ancestor.type().symbol.isListed() && as(ancestor, fields) != null) {
        holder = ancestor.type();
      }
    }
    return holder;
  }

  /** This instance seen as one of that class, or null if it is not one. */
  @Nullable Instance as(Instance instance, Ref type) {
    if (instance.type() == type) {
      return instance;
    }
    for (Instance ancestor : ancestors(instance.type())) {
      if (ancestor.type() == type) {
        return (Instance) Values.substitute(ancestor, instance.bindings());
      }
    }
    return null;
  }

  /** Depth first, with a shared base after the last class that has it, as Python orders them. */
  private List<Instance> ancestors(Ref type) {
    List<Instance> known = ancestors.get(type);
    if (known != null) {
      return known;
    }
    if (!session.enter()) {
      return List.of();
    }
    ancestors.put(type, List.of());
    List<Instance> bases = bases(type);
    known = bases.size() == 1 ? line(type, bases.get(0)) : merged(type, bases);
    ancestors.put(type, known);
    session.leave();
    return known;
  }

  /** A base and its ancestors, less the class itself if they lead back to it. */
  private List<Instance> line(Ref type, Instance base) {
    List<Instance> inherited = ancestors(base);
    List<Instance> line = new ArrayList<>(inherited.size() + 1);
    for (int i = -1; i < inherited.size() && line.size() < MAX_ANCESTORS; i++) {
      Instance ancestor = i < 0 ? base : inherited.get(i);
      if (ancestor.type() != type) {
        line.add(ancestor);
      }
    }
    return line;
  }

  private List<Instance> merged(Ref type, List<Instance> bases) {
    Map<Ref, Instance> order = new LinkedHashMap<>();
    for (Instance base : bases) {
      for (Instance ancestor : line(type, base)) {
        if (order.size() < MAX_ANCESTORS) {
          order.remove(ancestor.type());
          order.put(ancestor.type(), ancestor);
        }
      }
    }
    return type.file.semantics.has(Feature.SHALLOWEST_BASE)
        ? shallowestFirst(type, order)
        : List.copyOf(order.values());
  }

  private List<Instance> shallowestFirst(Ref type, Map<Ref, Instance> unplaced) {
    List<Instance> order = new ArrayList<>();
    for (int next = -1; next < order.size(); next++) {
      for (Instance base : bases(next < 0 ? type : order.get(next).type())) {
        Instance ancestor = unplaced.remove(base.type());
        if (ancestor != null) {
          order.add(ancestor);
        }
      }
    }
    return order;
  }

  private List<Instance> bases(Ref type) {
    List<Instance> bases = new ArrayList<>();
    addOwnLibraryClass(type, bases);
    for (Ref part : session.parts.withMember(type, "")) {
      for (int expression : part.symbol.typing().bases()) {
        Value named = session.evaluator.value(part.file, expression);
        if (part != type) {
          named =
              Values.substitute(
                  named, session.parts.bindings(session.evaluator.ownInstance(type), part));
        }
        for (Value base : Values.alternatives(named)) {
          if (session.evaluator.orBound(base) instanceof Instance instance) {
            bases.add(instance);
          }
        }
      }
    }
    return bases;
  }

  /** Another language's library class is also this language's class of that name. */
  private void addOwnLibraryClass(Ref type, List<Instance> bases) {
    OpenFile own =
        type.file.isPrelude() && session.home.semantics.has(Feature.OUTSIDE_TYPES)
            ? session.prelude(session.home)
            : null;
    if (own == null || own == type.file) {
      return;
    }
    List<Ref> namesakes = own.members(Symbol.FILE, type.symbol.name());
    Ref namesake = namesakes.isEmpty() ? own.bareClass(type.symbol.name()) : namesakes.get(0);
    List<Value> arguments = List.copyOf(session.evaluator.ownInstance(type).bindings().values());
    bases.add(
        new Instance(
            namesake,
            session.evaluator.bind(session.evaluator.typeParameters(namesake), arguments)));
  }
}
