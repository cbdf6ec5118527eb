package repomap.resolve;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import repomap.model.Kind;
import repomap.model.Parameter;
import repomap.model.Trait;
import repomap.resolve.Value.Callable;
import repomap.resolve.Value.Instance;
import repomap.resolve.Value.Variable;

/** Infers type parameters by matching parameters' types against arguments' values. */
final class Inference {
  private final Session session;

  Inference(Session session) {
    this.session = session;
  }

  /** The callable's own bindings, with those that the arguments give. */
  Map<Ref, Value> ofCall(Callable callable, Ref function, Arguments arguments) {
    Map<Ref, Value> inferred = new LinkedHashMap<>(callable.bindings());
    match(function, Map.of(), arguments, inferred);
    return Values.merge(
        session.evaluator.bind(session.evaluator.typeParameters(function), List.of()), inferred);
  }

  /** The bindings of a class's type parameters that the arguments of a constructor give. */
  Map<Ref, Value> ofConstruction(Callable constructors, Ref constructor, Arguments arguments) {
    Map<Ref, Value> inferred = new LinkedHashMap<>();
    match(constructor, constructors.bindings(), arguments, inferred);
    return inferred;
  }

  private void match(
      Ref function, Map<Ref, Value> known, Arguments arguments, Map<Ref, Value> inferred) {
    for (int i = 0; i < arguments.size(); i++) {
      Parameter parameter = arguments.parameter(function, i);
      Value type =
          parameter == null
              ? Value.UNKNOWN
              : session.evaluator.value(function.file, parameter.type());
      if (type != Value.UNKNOWN && !isPlain(type)) {
        Value items = arguments.spreadArray(function, i);
        unify(
            Values.substitute(type, known),
            items == null ? arguments.value(i) : items,
            inferred,
            0);
      }
    }
  }

  private static boolean isPlain(Value type) {
    return type instanceof Instance instance
        && instance.bindings().isEmpty()
        && !instance.type().has(Trait.HIDDEN);
  }

  void unify(Value pattern, Value actual, Map<Ref, Value> inferred, int depth) {
    if (actual == Value.UNKNOWN || pattern == Value.UNKNOWN || depth > Values.MAX_DEPTH) {
      return;
    }
    if (pattern instanceof Variable variable) {
      if (variable.parameter().kind() == Kind.TYPE_PARAMETER) {
        inferred.putIfAbsent(variable.parameter(), actual);
      }
    } else if (pattern instanceof Value.Union union) {
      // A bare parameter fits anything, so it only gets what the other alternatives leave.
      for (boolean bare : new boolean[] {false, true}) {
        for (Value alternative : union.alternatives()) {
          if (alternative instanceof Variable == bare) {
            unify(alternative, actual, inferred, depth + 2);
          }
        }
      }
    } else {
      for (Value alternative : Values.alternatives(session.modules.unwrap(actual))) {
        Value known = session.evaluator.orBound(alternative);
        unifyShapes(pattern, known, inferred, depth + 1);
      }
    }
  }

  private void unifyShapes(Value pattern, Value actual, Map<Ref, Value> inferred, int depth) {
    if (pattern instanceof Value.Type type && actual instanceof Value.Type) {
      unify(type.instance(), session.evaluator.instance(actual, List.of()), inferred, depth);
    } else if (pattern instanceof Value.Tuple wanted && actual instanceof Value.Tuple given) {
      for (int i = 0; i < Math.min(wanted.items().size(), given.items().size()); i++) {
        unify(wanted.items().get(i), given.items().get(i), inferred, depth);
      }
    } else if (pattern instanceof Instance wanted
        && actual instanceof Value.Tuple given
        && wanted.bindings().size() == 1) {
      unify(
          wanted.bindings().values().iterator().next(),
          Values.union(given.items()),
          inferred,
          depth);
    } else if (pattern instanceof Instance wanted && actual instanceof Instance given) {
      Instance seen = session.hierarchy.as(given, wanted.type());
      for (Ref parameter :
          seen == null ? List.<Ref>of() : session.evaluator.typeParameters(wanted.type())) {
        unify(
            wanted.bindings().getOrDefault(parameter, Value.UNKNOWN),
            Objects.requireNonNull(seen).bindings().getOrDefault(parameter, Value.UNKNOWN),
            inferred,
            depth);
      }
    } else {
      Value result = result(pattern);
      if (result != Value.UNKNOWN && !isPlain(result)) {
        unify(result, result(actual), inferred, depth);
      }
    }
  }

  private Value result(Value function) {
    if (function instanceof Value.Type) {
      return session.evaluator.instance(function, List.of());
    }
    Callable callable = session.calls.callable(function);
    return callable == null
        ? Value.UNKNOWN
        : Values.substitute(
            session.evaluator.value(callable.overloads().get(0)), callable.bindings());
  }
}
