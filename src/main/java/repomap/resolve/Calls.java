package repomap.resolve;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import repomap.languages.Semantics.Feature;
import repomap.model.Parameter;
import repomap.model.Space;
import repomap.model.Trait;
import repomap.resolve.Value.Callable;
import repomap.resolve.Value.Instance;
import repomap.resolve.Value.Type;

/** Works out what a call returns, and what a callee expects of its arguments. */
final class Calls {
  private final Session session;

  Calls(Session session) {
    this.session = session;
  }

  Value result(Value callee, Arguments arguments) {
    return Values.map(
        session.modules.unwrap(callee),
        value -> value instanceof Type type ? construct(type, arguments) : call(value, arguments));
  }

  private Value call(Value callee, Arguments arguments) {
    Callable callable = callable(callee);
    if (callable == null) {
      return Value.UNKNOWN;
    }
    List<Ref> best = session.overloads.best(callable, arguments);
    Ref function = best.get(0);
    if (session.overloads.rulesOut(function, arguments) || !agree(best)) {
      return Value.UNKNOWN;
    }
    Value result = session.evaluator.value(function);
    if (result == Value.UNKNOWN
        || (result instanceof Instance plain
            && plain.bindings().isEmpty()
            && !plain.type().has(Trait.HIDDEN))) {
      return Values.substitute(result, callable.bindings());
    }
    return Values.substitute(result, session.inference.ofCall(callable, function, arguments));
  }

  /**
   * Whether overloads that fit equally well return the same, where they are different functions.
   */
  private boolean agree(List<Ref> overloads) {
    Ref first = overloads.get(0);
    if (!first.file.semantics.has(Feature.CHECKED_CALLS)
        || session.overloads.single(overloads) != null) {
      return true;
    }
    String returned = first.symbol.signature().typeText();
    return overloads.stream()
        .allMatch(other -> other.symbol.signature().typeText().equals(returned));
  }

  private Value construct(Type type, Arguments arguments) {
    if (type.parameters().isEmpty()) {
      return type.instance();
    }
    Callable constructors = constructors(type);
    Map<Ref, Value> inferred =
        constructors == null
            ? Map.of()
            : session.inference.ofConstruction(
                constructors, session.overloads.best(constructors, arguments).get(0), arguments);
    return Values.substitute(
        type.instance(),
        Values.merge(session.evaluator.bind(type.parameters(), List.of()), inferred));
  }

  @Nullable Callable constructors(Type type) {
    List<Meaning> found = session.members.find(type.instance(), Keys.CONSTRUCTOR, Space.CALLEE);
    return session.evaluator.value(found) instanceof Callable callable ? callable : null;
  }

  /** The function that calling a value calls, or null. */
  @Nullable Callable callable(Value value) {
    for (Value alternative : Values.alternatives(session.modules.unwrap(value))) {
      Value known = session.evaluator.orBound(alternative);
      if (known instanceof Instance instance) {
        String operator = instance.type().file.semantics.callOperator();
        known = session.evaluator.value(session.members.find(alternative, operator, Space.CALLEE));
      }
      if (known instanceof Callable callable) {
        return callable;
      }
    }
    return null;
  }

  /** The type of the parameter that takes the argument after these, or the one of this name. */
  Value expected(Value callee, Arguments earlier, String name) {
    Type constructed = session.modules.unwrap(callee) instanceof Type type ? type : null;
    Callable callable = constructed == null ? callable(callee) : constructors(constructed);
    if (callable == null) {
      return Value.UNKNOWN;
    }
    Value expected = Value.UNKNOWN;
    for (Ref function : session.overloads.likeliestFirst(callable, earlier)) {
      Parameter parameter = earlier.next(function, name);
      Value type =
          parameter == null
              ? Value.UNKNOWN
              : session.evaluator.value(function.file, parameter.type());
      // Mostly a lambda asks, so an overload that takes a function here is the one.
      boolean takesFunction = callable(type) != null;
      if (takesFunction || (type != Value.UNKNOWN && expected == Value.UNKNOWN)) {
        expected = Values.substitute(type, session.inference.ofCall(callable, function, earlier));
        if (constructed != null && !constructed.parameters().isEmpty()) {
          expected =
              Values.substitute(
                  expected, session.inference.ofConstruction(callable, function, earlier));
        }
      }
      if (takesFunction) {
        break;
      }
    }
    return expected;
  }

  Value parameter(Value function, int index) {
    Callable callable = callable(function);
    if (callable == null) {
      return Value.UNKNOWN;
    }
    Ref first = callable.overloads().get(0);
    if (index < 0) {
      return Values.substitute(session.evaluator.owner(first), callable.bindings());
    }
    Parameter parameter = Arguments.taking(first, index, "");
    return parameter == null
        ? Value.UNKNOWN
        : Values.substitute(
            session.evaluator.value(first.file, parameter.type()), callable.bindings());
  }
}
