package repomap.resolve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import repomap.languages.Semantics;
import repomap.languages.Semantics.Feature;
import repomap.model.Expressions;
import repomap.model.Kind;
import repomap.model.Space;
import repomap.model.Symbol;
import repomap.model.Trait;
import repomap.resolve.Value.Callable;
import repomap.resolve.Value.Instance;
import repomap.resolve.Value.Tuple;
import repomap.resolve.Value.Type;
import repomap.resolve.Value.Variable;

/** Works out what expressions mean and what they are worth, lazily, once each, ending cycles. */
final class Evaluator {
  private final Session session;

  Evaluator(Session session) {
    this.session = session;
  }

  Value value(OpenFile file, int expression) {
    Value value = expression == Expressions.UNKNOWN ? Value.UNKNOWN : file.values.get(expression);
    if (value != null) {
      return value;
    }
    if (!session.enter()) {
      return Value.UNKNOWN;
    }
    file.values.put(expression, Value.UNKNOWN);
    value = compute(file, expression);
    file.values.put(expression, value);
    session.leave();
    return value;
  }

  /** What a variable holds, a function returns, and so on: see {@link Typing#value}. */
  Value value(Ref ref) {
    return value(ref.file, ref.symbol.typing().value());
  }

  private Value compute(OpenFile file, int expression) {
    Expressions table = file.expressions;
    int number = table.number(expression);
    return switch (table.op(expression)) {
      case UNKNOWN, NOTHING, SPREAD -> Value.UNKNOWN;
      case NAME, MEMBER, BUILTIN, SYMBOL, EXTENDED, ARITY, QUALIFIER, OF_CONSTANT ->
          value(meanings(file, expression));
      case THIS -> new Variable(file.ref(number));
      case SUPER -> new Value.Super(file.ref(number));
      case MODULE -> session.modules.imported(file, number);
      case ROOT -> new Value.Namespace("", file);
      case CALL ->
          session.calls.result(operand(file, expression), new Arguments(session, file, expression));
      case INVOKE -> invoke(file, expression);
      case NAMED -> operand(file, expression);
      case INSTANCE ->
          operand(file, expression) == Value.UNKNOWN
              ? outside(file, table.operand(expression, 0), operands(file, expression, 1))
              : instance(operand(file, expression), operands(file, expression, 1));
      case TYPE_OF -> Values.map(operand(file, expression), Evaluator::typeOf);
      case UNION -> Values.union(operands(file, expression, 0));
      case FIRST -> first(file, expression);
      case TUPLE -> new Tuple(operands(file, expression, 0));
      case ITEM -> Values.map(operand(file, expression), tuple -> item(tuple, number));
      case EXPECTED ->
          session.calls.expected(
              operand(file, expression),
              new Arguments(session, file, expression),
              table.name(expression));
      case PARAMETER -> session.calls.parameter(operand(file, expression), number);
    };
  }

  private Value operand(OpenFile file, int expression) {
    return value(file, file.expressions.operand(expression, 0));
  }

  private List<Value> operands(OpenFile file, int expression, int from) {
    List<Value> values = new ArrayList<>();
    for (int i = from; i < file.expressions.operandCount(expression); i++) {
      values.add(value(file, file.expressions.operand(expression, i)));
    }
    return values;
  }

  private Value first(OpenFile file, int expression) {
    Value value = Value.UNKNOWN;
    for (int i = 0; i < file.expressions.operandCount(expression) && value == Value.UNKNOWN; i++) {
      value = value(file, file.expressions.operand(expression, i));
    }
    return value;
  }

  private Value invoke(OpenFile file, int expression) {
    String name = file.expressions.name(expression);
    Value method = value(session.members.find(operand(file, expression), name, Space.CALLEE));
    return session.calls.result(method, new Arguments(session, file, expression));
  }

  /** A value of the library class that an expression names, if it names nothing else. */
  private Value outside(OpenFile file, int named, List<Value> arguments) {
    String name = file.expressions.name(named);
    OpenFile prelude =
        name.isEmpty() || !file.semantics.has(Feature.OUTSIDE_TYPES) ? null : session.prelude(file);
    if (prelude == null
        || meanings(file, named).stream().anyMatch(meaning -> !meaning.symbols().isEmpty())) {
      return Value.UNKNOWN;
    }
    for (Ref type : prelude.members(Symbol.FILE, name)) {
      if (Space.TYPE.rank(type.symbol) > 1 && Homonyms.arity(type) == arguments.size()) {
        return instance(value(Meaning.of(List.of(type), Map.of())), arguments);
      }
    }
    return new Instance(prelude.bareClass(name), Map.of());
  }

  private static Value typeOf(Value value) {
    return value instanceof Callable ? value : new Type(value, List.of());
  }

  private static Value item(Value value, int index) {
    if (!(value instanceof Tuple tuple) || index >= tuple.items().size()) {
      return Value.UNKNOWN;
    }
    return index < 0 ? Values.union(tuple.items()) : tuple.items().get(index);
  }

  /** A value of a type, or a generic function with its type arguments given. */
  Value instance(Value named, List<Value> arguments) {
    return Values.map(
        session.modules.unwrap(named),
        value -> {
          if (value instanceof Type type) {
            return Values.substitute(type.instance(), bind(type.parameters(), arguments));
          }
          if (!(value instanceof Callable callable) || arguments.isEmpty()) {
            return value instanceof Callable ? value : Value.UNKNOWN;
          }
          Map<Ref, Value> given = new LinkedHashMap<>(callable.bindings());
          for (Ref overload : callable.overloads()) {
            List<Ref> parameters = typeParameters(overload);
            given.putAll(
                bind(
                    parameters.subList(0, Math.min(parameters.size(), arguments.size())),
                    arguments));
          }
          return new Callable(callable.overloads(), given);
        });
  }

  /** Pairs parameters with arguments; one that has none gets its default or bound. */
  Map<Ref, Value> bind(List<Ref> parameters, List<Value> arguments) {
    if (parameters.isEmpty()) {
      return Map.of();
    }
    Map<Ref, Value> bindings = new LinkedHashMap<>();
    for (int i = 0; i < parameters.size(); i++) {
      Ref parameter = parameters.get(i);
      bindings.put(
          parameter,
          i < arguments.size()
              ? arguments.get(i)
              : Values.substitute(
                  value(parameter), bindings.isEmpty() ? Map.of() : new LinkedHashMap<>(bindings)));
    }
    return bindings;
  }

  List<Ref> typeParameters(Ref ref) {
    List<Integer> expressions = ref.symbol.typing().typeParameters();
    if (expressions.isEmpty()) {
      return List.of();
    }
    List<Ref> parameters = new ArrayList<>();
    for (int expression : expressions) {
      Value named = value(ref.file, expression);
      if (Values.orInstance(named) instanceof Variable variable
          && !parameters.contains(variable.parameter())) {
        parameters.add(variable.parameter());
      }
    }
    return parameters;
  }

  /** An instance of a class as its own methods see it, each type parameter standing for itself. */
  Instance ownInstance(Ref type) {
    Map<Ref, Value> bindings = new LinkedHashMap<>();
    for (Ref parameter : typeParameters(type)) {
      bindings.put(parameter, new Variable(parameter));
    }
    return new Instance(type, bindings);
  }

  /** What an out-of-line member or an extension belongs to: an instance, or a namespace. */
  Value owner(Ref ref) {
    Value named = session.modules.unwrap(value(ref.file, ref.symbol.typing().owner()));
    return Values.orInstance(named);
  }

  /** What is sure of a variable: a type parameter's bound, or a receiver's class. */
  Value bound(Variable variable) {
    Ref ref = variable.parameter();
    if (ref.kind() == Kind.TYPE_PARAMETER) {
      return value(ref);
    }
    Value owner = ref.kind().isClass() ? Value.UNKNOWN : owner(ref);
    return owner == Value.UNKNOWN ? ownInstance(ref) : owner;
  }

  /** The {@link #bound} of a variable, and any other value as it is. */
  Value orBound(Value value) {
    return value instanceof Variable variable ? bound(variable) : value;
  }

  List<Meaning> meanings(OpenFile file, int expression) {
    List<Meaning> meanings = file.meanings.get(expression);
    if (meanings == null) {
      meanings = meanings(file, expression, Space.ANY);
      file.meanings.put(expression, meanings);
    }
    return meanings;
  }

  /** {@code wanted} is the space of the use that came here through an alias. */
  List<Meaning> meanings(OpenFile file, int expression, Space wanted) {
    Expressions table = file.expressions;
    Space space = table.space(expression) == Space.ANY ? wanted : table.space(expression);
    String name = table.name(expression);
    return switch (table.op(expression)) {
      case NAME -> session.names.find(file, table.number(expression), name, space);
      case MEMBER -> session.members.find(operand(file, expression), name, space);
      case BUILTIN -> session.names.builtin(file, name, space, table.number(expression) > 0);
      case SYMBOL -> session.names.symbol(file.ref(table.number(expression)), space);
      case EXTENDED -> session.extensions.find(file, expression, space);
      case ARITY -> session.homonyms.withArity(file, expression, space);
      case QUALIFIER -> session.homonyms.asQualifier(file, expression, space);
      case OF_CONSTANT -> session.homonyms.ofConstant(file, expression, space);
      case MODULE ->
          file.semantics.has(Semantics.Feature.MODULE_TREE)
                  && space != Space.TYPE
                  && space != Space.ANY
              ? Meaning.NONE
              : Meaning.of(value(file, expression));
      case FIRST, UNION -> firstMeaning(file, expression, space);
      default -> Meaning.of(value(file, expression));
    };
  }

  private List<Meaning> firstMeaning(OpenFile file, int expression, Space space) {
    for (int i = 0; i < file.expressions.operandCount(expression); i++) {
      List<Meaning> meanings = meanings(file, file.expressions.operand(expression, i), space);
      if (Meaning.isKnown(meanings)) {
        return meanings;
      }
    }
    return Meaning.NONE;
  }

  Value value(List<Meaning> meanings) {
    List<Value> values = new ArrayList<>(meanings.size());
    for (Meaning meaning : meanings) {
      values.add(meaning.symbols().isEmpty() ? meaning.value() : value(meaning));
    }
    return Values.union(values);
  }

  private Value value(Meaning meaning) {
    Ref first = meaning.symbols().get(0);
    Value value;
    if (first.symbol.takesParameters()) {
      return new Callable(Overloads.callables(meaning.symbols()), meaning.bindings());
    } else if (first.kind() == Kind.EXTENSION) {
      value = new Type(bound(new Variable(first)), List.of());
    } else if (first.kind().isClassLike()) {
      value = new Type(ownInstance(first), typeParameters(first));
    } else if (first.kind() == Kind.TYPE) {
      value =
          value(first) == Value.UNKNOWN
              ? Value.UNKNOWN
              : new Type(value(first), typeParameters(first));
    } else if (first.kind() == Kind.TYPE_PARAMETER) {
      value = new Type(new Variable(first), List.of());
    } else {
      value = held(meaning.symbols());
    }
    return Values.substitute(value, meaning.bindings());
  }

  /** The written type of one of a variable's definitions, or else all that they assign. */
  private Value held(List<Ref> definitions) {
    List<Value> assigned = new ArrayList<>(definitions.size());
    for (Ref definition : definitions) {
      if (!definition.symbol.takesParameters()) {
        Value value = value(definition);
        if (definition.has(Trait.TYPED) && value != Value.UNKNOWN) {
          return value;
        }
        assigned.add(value);
      }
    }
    return Values.union(assigned);
  }
}
