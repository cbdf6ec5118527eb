package repomap.resolve;

import java.util.List;
import org.jspecify.annotations.Nullable;
import repomap.languages.Semantics.Feature;
import repomap.model.Op;
import repomap.model.Parameter;
import repomap.model.Symbol;

/** The arguments of one call: an expression's operands after the first, evaluated on demand. */
record Arguments(Session session, OpenFile file, int call) {
  int size() {
    return file.expressions.operandCount(call) - 1;
  }

  Value value(int index) {
    return session.evaluator.value(file, expression(index));
  }

  /** The items of the array that is passed as all of a variadic parameter; else null. */
  @Nullable Value spreadArray(Ref function, int index) {
    List<Parameter> parameters = function.parameters();
    return index == size() - 1
            && index == parameters.size() - 1
            && parameters.get(index).form() == Parameter.Form.REST
            && value(index) instanceof Value.Instance array
            && array.type().file.isPrelude()
            && array.type().symbol.name().equals(Symbol.ARRAY_TYPE)
        ? array
            .bindings()
            .getOrDefault(session.evaluator.typeParameters(array.type()).get(0), Value.UNKNOWN)
        : null;
  }

  /** Whether the number of arguments is unknown. */
  boolean hasSpread() {
    for (int i = 0; i < size(); i++) {
      if (file.expressions.op(expression(i)) == Op.SPREAD) {
        return true;
      }
    }
    return false;
  }

  /** The parameter that takes an argument, or null. */
  @Nullable Parameter parameter(Ref function, int index) {
    return parameter(function, index, label(file, expression(index)));
  }

  /** The parameter that would take one more argument, of this name or of none. */
  @Nullable Parameter next(Ref function, String name) {
    return parameter(function, size(), name);
  }

  private @Nullable Parameter parameter(Ref function, int index, String name) {
    if (function.file.semantics.has(Feature.ARGUMENT_LABELS)) {
      return labelled(function, index, name);
    }
    List<Parameter> parameters = function.parameters();
    if (name.equals(Parameter.TRAILING)) {
      return parameters.isEmpty() ? null : parameters.get(parameters.size() - 1);
    }
    return taking(function, index, name);
  }

  /** The parameter that takes an argument of this name or, with no name, at this position. */
  static @Nullable Parameter taking(Ref function, int position, String name) {
    List<Parameter> parameters = function.parameters();
    for (int i = 0; i < parameters.size(); i++) {
      Parameter parameter = parameters.get(i);
      boolean keywords = parameter.form() == Parameter.Form.KEYWORDS;
      boolean takes =
          name.isEmpty()
              ? !keywords && (i == position || parameter.form() == Parameter.Form.REST)
              : keywords || parameter.name().equals(name);
      if (takes) {
        return parameter;
      }
    }
    return null;
  }

  /** Matches the arguments up to this one in order, passing over parameters with defaults. */
  private @Nullable Parameter labelled(Ref function, int index, String name) {
    List<Parameter> parameters = function.parameters();
    int at = -1;
    for (int i = 0; i <= index; i++) {
      String label = i == index ? name : label(file, expression(i));
      if (at >= 0 && label.isEmpty() && parameters.get(at).form() == Parameter.Form.REST) {
        continue;
      }
      for (at++; at < parameters.size() && !takes(function, parameters.get(at), label); at++) {
        if (parameters.get(at).form() == Parameter.Form.REQUIRED) {
          return null;
        }
      }
      if (at == parameters.size()) {
        return null;
      }
    }
    return parameters.get(at);
  }

  private boolean takes(Ref function, Parameter parameter, String label) {
    if (!label.equals(Parameter.TRAILING)) {
      return label.equals(label(function.file, parameter.type()));
    }
    Value type = session.evaluator.value(function.file, parameter.type());
    if (type instanceof Value.Callable) {
      return true;
    }
    // A closure may also go to a parameter whose type is generic or a library's alias.
    boolean ownClass = type instanceof Value.Instance instance && !instance.type().file.isPrelude();
    return !ownClass
        && (parameter.form() == Parameter.Form.REQUIRED
            || parameter == function.parameters().get(function.parameters().size() - 1));
  }

  /** The name that an argument is passed by, or that a parameter's type demands; else empty. */
  static String label(OpenFile of, int expression) {
    return of.expressions.op(expression) == Op.NAMED ? of.expressions.name(expression) : "";
  }

  private int expression(int index) {
    return file.expressions.operand(call, index + 1);
  }
}
