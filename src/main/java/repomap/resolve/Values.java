package repomap.resolve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import repomap.model.Kind;
import repomap.resolve.Value.Callable;
import repomap.resolve.Value.Instance;
import repomap.resolve.Value.Tuple;
import repomap.resolve.Value.Type;
import repomap.resolve.Value.Union;
import repomap.resolve.Value.Variable;

/** The operations on values that need no lookup. None looks deeper than {@link #MAX_DEPTH}. */
final class Values {
  static final int MAX_DEPTH = 6;
  private static final int MAX_ALTERNATIVES = 8;

  private Values() {}

  static List<Value> alternatives(Value value) {
    return value instanceof Union union
        ? union.alternatives()
        : value == Value.UNKNOWN ? List.of() : List.of(value);
  }

  /** An instance of a type, and any other value as it is. */
  static Value orInstance(Value value) {
    return value instanceof Value.Type type ? type.instance() : value;
  }

  static Value union(List<Value> values) {
    if (values.size() == 1) {
      return values.get(0);
    }
    List<Value> distinct = new ArrayList<>();
    for (Value value : values) {
      for (Value alternative : alternatives(value)) {
        boolean known = distinct.size() == MAX_ALTERNATIVES;
        for (int i = 0; i < distinct.size() && !known; i++) {
          known = same(distinct.get(i), alternative, 0);
        }
        if (!known) {
          distinct.add(alternative);
        }
      }
    }
    return distinct.isEmpty()
        ? Value.UNKNOWN
        : distinct.size() == 1 ? distinct.get(0) : new Union(distinct);
  }

  /** Applies an operation to each alternative. */
  static Value map(Value value, UnaryOperator<Value> operation) {
    if (!(value instanceof Union union)) {
      return value == Value.UNKNOWN ? value : operation.apply(value);
    }
    List<Value> results = new ArrayList<>();
    for (Value alternative : union.alternatives()) {
      results.add(operation.apply(alternative));
    }
    return union(results);
  }

  static boolean same(Value first, Value second, int depth) {
    if (first == second || depth > MAX_DEPTH) {
      return true;
    }
    if (first instanceof Instance a && second instanceof Instance b) {
      boolean same = a.type() == b.type() && a.bindings().size() == b.bindings().size();
      for (Map.Entry<Ref, Value> binding : a.bindings().entrySet()) {
        Value other = b.bindings().getOrDefault(binding.getKey(), Value.UNKNOWN);
        same = same && same(binding.getValue(), other, depth + 2);
      }
      return same;
    }
    if (first instanceof Type a && second instanceof Type b) {
      return same(a.instance(), b.instance(), depth + 1);
    }
    if (first instanceof Callable a && second instanceof Callable b) {
      return a.overloads().equals(b.overloads());
    }
    return first instanceof Variable a
        && second instanceof Variable b
        && a.parameter() == b.parameter();
  }

  static Map<Ref, Value> merge(Map<Ref, Value> base, Map<Ref, Value> overriding) {
    if (base.isEmpty() || overriding.isEmpty()) {
      return base.isEmpty() ? overriding : base;
    }
    Map<Ref, Value> merged = new LinkedHashMap<>(base);
    merged.putAll(overriding);
    return merged;
  }

  /** Replaces type parameters by what they are bound to. */
  static Value substitute(Value value, Map<Ref, Value> bindings) {
    return bindings.isEmpty() ? value : substitute(value, bindings, 0);
  }

  private static Value substitute(Value value, Map<Ref, Value> bindings, int depth) {
    if (value instanceof Variable variable) {
      return bindings.getOrDefault(variable.parameter(), value);
    }
    if (depth > MAX_DEPTH) {
      return Value.UNKNOWN;
    }
    if (value instanceof Instance instance) {
      // A class inside a generic class or function also depends on the parameters around it.
      Ref outer = instance.type().parent();
      boolean captures = outer != null && outer.kind() != Kind.NAMESPACE;
      return instance.bindings().isEmpty() && !captures
          ? value
          : new Instance(instance.type(), rebind(instance.bindings(), bindings, captures, depth));
    }
    if (value instanceof Callable callable) {
      return new Callable(callable.overloads(), rebind(callable.bindings(), bindings, true, depth));
    }
    if (value instanceof Type type) {
      return new Type(
          substitute(type.instance(), without(bindings, type.parameters()), depth + 1),
          type.parameters());
    }
    if (value instanceof Tuple tuple) {
      return new Tuple(substituteAll(tuple.items(), bindings, depth));
    }
    return value instanceof Union union
        ? union(substituteAll(union.alternatives(), bindings, depth))
        : value;
  }

  private static List<Value> substituteAll(
      List<Value> values, Map<Ref, Value> bindings, int depth) {
    List<Value> results = new ArrayList<>(values.size());
    for (Value value : values) {
      results.add(substitute(value, bindings, depth + 1));
    }
    return results;
  }

  private static Map<Ref, Value> rebind(
      Map<Ref, Value> own, Map<Ref, Value> bindings, boolean captures, int depth) {
    if (own.isEmpty()) {
      return captures ? bindings : own;
    }
    Map<Ref, Value> rebound = captures ? new LinkedHashMap<>(bindings) : new LinkedHashMap<>();
    for (Map.Entry<Ref, Value> binding : own.entrySet()) {
      rebound.put(
          binding.getKey(), substitute(binding.getValue(), bindings, depth + (captures ? 3 : 1)));
    }
    return rebound;
  }

  private static Map<Ref, Value> without(Map<Ref, Value> bindings, List<Ref> parameters) {
    if (parameters.isEmpty()) {
      return bindings;
    }
    Map<Ref, Value> rest = new LinkedHashMap<>(bindings);
    rest.keySet().removeAll(parameters);
    return rest;
  }
}
