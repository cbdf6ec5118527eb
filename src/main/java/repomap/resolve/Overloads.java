package repomap.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import repomap.languages.Semantics.Feature;
import repomap.model.Kind;
import repomap.model.Parameter;
import repomap.model.Space;
import repomap.model.Symbol;
import repomap.model.Trait;
import repomap.resolve.Value.Callable;
import repomap.resolve.Value.Instance;

/** Chooses among overloads by the number of arguments, then by their evident types. */
final class Overloads {
  /** A class's member with more overloads than this is not linked: each call would try them all. */
  static final int MOST = 300;

  private static final int EXACT = 8;
  private static final int SUBCLASS = 6;
  private static final int GENERIC = 2;
  private static final int CONVERTED = 1;
  private static final int UNSURE = 0;

  /** Two library types, between which the language may well convert. */
  private static final int DOUBTFUL = -2;

  private static final int WRONG = -16;

  private final Session session;

  Overloads(Session session) {
    this.session = session;
  }

  static List<Ref> callables(List<Ref> symbols) {
    List<Ref> callables = new ArrayList<>(symbols.size());
    for (Ref symbol : symbols) {
      if (symbol.symbol.takesParameters()) {
        callables.add(symbol);
      }
    }
    return callables;
  }

  /** The overloads that fit equally well, in order; never none. */
  List<Ref> best(Callable callable, Arguments arguments) {
    List<Ref> overloads = callable.overloads();
    if (overloads.size() == 1) {
      return overloads;
    }
    List<Ref> viable = new ArrayList<>();
    for (Ref overload : overloads) {
      if (accepts(overload, arguments)) {
        viable.add(overload);
      }
    }
    if (viable.size() > 1 && viable.get(0).file.semantics.has(Feature.VARIADICS_LAST)) {
      List<Ref> fixed = viable.stream().filter(each -> !gathers(each, arguments)).toList();
      if (fixed.stream().anyMatch(each -> surelyTakes(each, callable.bindings(), arguments))) {
        viable = fixed;
      }
    }
    if (viable.size() < 2) {
      return viable.isEmpty() ? overloads : viable;
    }
    List<Ref> best = new ArrayList<>();
    int bestScore = Integer.MIN_VALUE;
    for (Ref overload : viable) {
      int score = score(overload, callable.bindings(), arguments);
      if (score > bestScore) {
        best.clear();
        bestScore = score;
      }
      if (score == bestScore) {
        best.add(overload);
      }
    }
    return best;
  }

  /** Whether the call would gather arguments into an array for the function's last parameter. */
  private static boolean gathers(Ref function, Arguments arguments) {
    return isVariadic(function) && arguments.spreadArray(function, arguments.size() - 1) == null;
  }

  private static boolean isVariadic(Ref function) {
    List<Parameter> parameters = function.parameters();
    return !parameters.isEmpty()
        && parameters.get(parameters.size() - 1).form() == Parameter.Form.REST;
  }

  /** Whether each argument fits, or is unknown where anything would. */
  private boolean surelyTakes(Ref function, Map<Ref, Value> bindings, Arguments arguments) {
    boolean takes = !arguments.hasSpread() && !isVariadic(function);
    for (int i = 0; takes && i < arguments.size(); i++) {
      Value wanted = Values.substitute(type(function, i), bindings);
      takes =
          fit(wanted, arguments.value(i), 0) > UNSURE
              || (wanted instanceof Instance any && isAnyType(any.type()))
              || (wanted instanceof Value.Variable variable
                  && session.evaluator.bound(variable) == Value.UNKNOWN)
              || (arguments.value(i) == Value.UNKNOWN && i < function.parameters().size() - 1);
    }
    return takes;
  }

  /** The overloads, and last those that the arguments so far evidently do not fit. */
  List<Ref> likeliestFirst(Callable callable, Arguments earlier) {
    if (callable.overloads().size() == 1 || earlier.size() == 0) {
      return callable.overloads();
    }
    List<Ref> fitting = new ArrayList<>();
    List<Ref> others = new ArrayList<>();
    for (Ref overload : callable.overloads()) {
      (score(overload, callable.bindings(), earlier) > WRONG ? fitting : others).add(overload);
    }
    fitting.addAll(others);
    return fitting;
  }

  /** Whether a call cannot be of this function, so that its true callee is out of sight. */
  boolean rulesOut(Ref function, Arguments arguments) {
    if (!arguments.file().semantics.has(Feature.CHECKED_CALLS)
        || function.has(Trait.HIDDEN)
        || function.has(Trait.HELD)
        || function.file.isPrelude()) {
      return false;
    }
    if (function.kind().isFunction()) {
      return !accepts(function, arguments);
    }
    if (Space.TYPE.rank(function.symbol) > 0) {
      return false;
    }
    Value held = session.evaluator.value(function);
    return session.calls.callable(held) == null
        && !(held instanceof Instance library && library.type().isBare());
  }

  /** The one of several candidates that is meant, or null if they are different functions. */
  @Nullable Ref single(List<Ref> candidates) {
    Ref first = candidates.get(0);
    if (first.kind().isFunction() && first.file.semantics.has(Feature.DISTINCT_OVERLOADS)) {
      for (Ref other : candidates) {
        if (other.kind().isFunction()
            && !sameParameters(first, other)
            && !overrides(first, other)) {
          return null;
        }
      }
      // The overloads for a constant receiver are all that is left where the receiver is one.
      List<Ref> changing = Ref.having(candidates, Trait.READ_ONLY, false);
      return changing.isEmpty() ? first : changing.get(0);
    }
    Ref last = candidates.get(candidates.size() - 1);
    return redefines(last, first) ? last : first;
  }

  /** Whether a function replaces an earlier one, as the two branches of an {@code if} do. */
  private boolean redefines(Ref later, Ref earlier) {
    return later != earlier
        && later.file == earlier.file
        && later.kind() == Kind.FUNCTION
        && earlier.kind() == Kind.FUNCTION
        && later.file.semantics.has(Feature.REDEFINITIONS)
        && sameParameters(later, earlier);
  }

  /** Whether a subclass's method could stand for one of a generic base. */
  private boolean overrides(Ref method, Ref inherited) {
    if (method.parent() == inherited.parent()
        || method.parameters().size() != inherited.parameters().size()) {
      return false;
    }
    for (int i = 0; i < method.parameters().size(); i++) {
      Value general = type(inherited, i);
      boolean sameClass =
          general instanceof Instance a
              && type(method, i) instanceof Instance b
              && a.type() == b.type()
              && a.bindings().values().stream().anyMatch(Value.Variable.class::isInstance);
      if (!(general instanceof Value.Variable)
          && !sameClass
          && !sameParameter(method, inherited, i)) {
        return false;
      }
    }
    return true;
  }

  boolean sameParameters(Ref first, Ref second) {
    boolean same = first.parameters().size() == second.parameters().size();
    for (int i = 0; same && first != second && i < first.parameters().size(); i++) {
      same = sameParameter(first, second, i);
    }
    return same;
  }

  private boolean sameParameter(Ref first, Ref second, int index) {
    if (!Arguments.label(first.file, first.parameters().get(index).type())
        .equals(Arguments.label(second.file, second.parameters().get(index).type()))) {
      return false;
    }
    String firstText = first.parameters().get(index).typeText().replace(" ", "");
    return firstText.equals(second.parameters().get(index).typeText().replace(" ", ""))
        || (type(first, index) != Value.UNKNOWN
            && Values.same(type(first, index), type(second, index), 0));
  }

  private Value type(Ref function, int index) {
    return session.evaluator.value(function.file, function.parameters().get(index).type());
  }

  private static boolean accepts(Ref function, Arguments arguments) {
    if (arguments.hasSpread()) {
      return true;
    }
    int required = 0;
    for (Parameter parameter : function.parameters()) {
      required += parameter.form() == Parameter.Form.REQUIRED ? 1 : 0;
    }
    for (int i = 0; i < arguments.size(); i++) {
      Parameter parameter = arguments.parameter(function, i);
      if (parameter == null) {
        return false;
      }
      boolean counts =
          parameter.form() == Parameter.Form.REQUIRED
              || !function.file.semantics.has(Feature.CHECKED_CALLS);
      required -= counts ? 1 : 0;
    }
    return required <= 0;
  }

  private int score(Ref function, Map<Ref, Value> bindings, Arguments arguments) {
    int score = 0;
    for (int i = 0; i < arguments.size(); i++) {
      Parameter parameter = arguments.parameter(function, i);
      if (parameter != null) {
        Value wanted =
            Values.substitute(session.evaluator.value(function.file, parameter.type()), bindings);
        Value items = arguments.spreadArray(function, i);
        int whole = fit(wanted, arguments.value(i), 0);
        score += items == null ? whole : Math.max(whole, fit(wanted, items, 0) + 1);
      }
    }
    return score * 2 - (isVariadic(function) == arguments.hasSpread() ? 0 : 1);
  }

  private int fit(Value wanted, Value given, int depth) {
    if (wanted == Value.UNKNOWN || given == Value.UNKNOWN || depth > 2) {
      return UNSURE;
    }
    int best = WRONG;
    for (Value parameter : Values.alternatives(wanted)) {
      for (Value argument : Values.alternatives(given)) {
        Value known = session.evaluator.orBound(argument);
        best = Math.max(best, fitOne(parameter, known, depth));
      }
    }
    return best;
  }

  private int fitOne(Value wanted, Value given, int depth) {
    if (wanted instanceof Value.Variable variable) {
      boolean checked =
          depth == 0 && variable.parameter().file.semantics.has(Feature.CHECKED_BOUNDS);
      int bound = checked ? fit(session.evaluator.bound(variable), given, 2) : UNSURE;
      return bound < UNSURE ? bound : bound > GENERIC ? GENERIC + 1 : GENERIC;
    }
    if (given instanceof Callable function) {
      Callable expected = session.calls.callable(wanted);
      return expected == null
          ? (wanted instanceof Instance type && type.type().isBare() && !isAnyType(type.type())
              ? UNSURE
              : DOUBTFUL)
          : expected.overloads().get(0).parameters().size()
                  == function.overloads().get(0).parameters().size()
              ? EXACT
              : SUBCLASS;
    }
    if (!(given instanceof Instance argument)) {
      return wanted.getClass() == given.getClass() ? SUBCLASS : UNSURE;
    }
    if (!(wanted instanceof Instance parameter)) {
      return session.calls.callable(given) == null ? WRONG : UNSURE;
    }
    Instance seen = session.hierarchy.as(argument, parameter.type());
    if (seen == null && isOtherLibrary(argument.type(), parameter.type())) {
      String name = parameter.type().symbol.name().replace("$", "");
      return name.equalsIgnoreCase(argument.type().symbol.name()) ? EXACT : CONVERTED;
    }
    if (seen == null) {
      if (mayExtend(argument, parameter.type()) || (depth == 0 && converts(parameter, argument))) {
        return CONVERTED;
      }

      boolean structural = parameter.type().has(Trait.HIDDEN) || argument.type().has(Trait.HIDDEN);
      return structural || (parameter.type().file.isPrelude() && argument.type().file.isPrelude())
          ? DOUBTFUL
          : WRONG;
    }
    int fit =
        argument.type() == parameter.type()
            ? EXACT
            : Math.max(GENERIC + 1, SUBCLASS - distance(argument, parameter));
    for (Ref variable : session.evaluator.typeParameters(parameter.type())) {
      int inner =
          fit(
              parameter.bindings().getOrDefault(variable, Value.UNKNOWN),
              seen.bindings().getOrDefault(variable, Value.UNKNOWN),
              depth + 1);
      fit = inner < UNSURE ? Math.min(fit, inner) : inner == EXACT ? fit + 1 : fit;
    }
    return fit;
  }

  /** Whether a class may be an ancestor that the repository and the prelude do not show. */
  private boolean mayExtend(Instance argument, Ref type) {
    if (isAnyType(type) || isAnyType(argument.type())) {
      return isAnyType(type);
    }
    if (!type.file.isPrelude() || type.kind() != Kind.INTERFACE) {
      return false;
    }
    boolean hidesAncestors = argument.type().isBare();
    for (Instance ancestor : session.hierarchy.ancestors(argument)) {
      hidesAncestors |= ancestor.type().isBare();
    }
    return hidesAncestors;
  }

  /**
   * Whether two library classes are of the preludes of two languages, which do not know each other.
   */
  private static boolean isOtherLibrary(Ref first, Ref second) {
    return first.file.isPrelude() && second.file.isPrelude() && first.file != second.file;
  }

  static boolean isAnyType(Ref type) {
    return type.isBare() && type.symbol.name().equals(Symbol.ANY_TYPE);
  }

  /** Less for a nearer base: how many of the argument's ancestors are themselves of that class. */
  private int distance(Instance argument, Instance parameter) {
    int between = 0;
    for (Instance ancestor : session.hierarchy.ancestors(argument)) {
      between +=
          ancestor.type() != parameter.type()
                  && session.hierarchy.as(ancestor, parameter.type()) != null
              ? 1
              : 0;
    }
    return between;
  }

  /** Whether a constructor makes the parameter's type from the argument alone, as in C++. */
  private boolean converts(Instance parameter, Instance argument) {
    Callable constructors =
        parameter.type().file.semantics.has(Feature.PROTOTYPES)
            ? session.calls.constructors(new Value.Type(parameter, List.of()))
            : null;
    for (Ref constructor : constructors == null ? List.<Ref>of() : constructors.overloads()) {
      if (constructor.parameters().size() == 1
          && fit(type(constructor, 0), argument, 1) > GENERIC) {
        return true;
      }
    }
    return false;
  }
}
