package repomap.resolve;

import java.util.List;
import org.jspecify.annotations.Nullable;
import repomap.model.Op;
import repomap.model.Parameter;

/** The arguments of one call: an expression's operands after the first, evaluated on demand. */
record Arguments(Session session, OpenFile file, int call) {
  int size() {
    return file.expressions.operandCount(call) - 1;
  }

  Value value(int index) {
    return session.evaluator.value(file, expression(index));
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
    int expression = expression(index);
    boolean named = file.expressions.op(expression) == Op.NAMED;
    return parameter(function, index, named ? file.expressions.name(expression) : "");
  }

  /** The parameter that takes an argument of this name or, with no name, at this position. */
  static @Nullable Parameter parameter(Ref function, int position, String name) {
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

  private int expression(int index) {
    return file.expressions.operand(call, index + 1);
  }
}
