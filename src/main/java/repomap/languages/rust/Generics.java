package repomap.languages.rust;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Kind;
import repomap.syntax.Node;

/** Type parameters, with the bounds that their list and a {@code where} clause give them. */
final class Generics {
  private final Extractor file;

  Generics(Extractor file) {
    this.file = file;
  }

  /** Declares an item's type parameters, and returns a value of the item with just those. */
  Expr declare(Definition item, Node node, Scope inside) {
    List<Expr> arguments = new ArrayList<>();
    for (Definition parameter : parameters(item, node, inside).values()) {
      item.typeParameter(parameter.reference());
      arguments.add(parameter.reference().instance());
    }
    return item.reference().instance(arguments);
  }

  /** Declares a block's type parameters in the order in which its type takes them. */
  Map<String, Definition> declareFor(Definition block, Node node, Node type, Scope inside) {
    Map<String, Definition> parameters = parameters(block, node, inside);
    for (Node argument : Types.arguments(type.field("type_arguments"))) {
      Definition parameter = parameters.get(argument.text());
      block.typeParameter(
          (parameter == null
                  ? block.member(Kind.TYPE_PARAMETER, "", argument.start(), argument)
                  : parameter)
              .reference());
    }
    return parameters;
  }

  private Map<String, Definition> parameters(Definition item, Node node, Scope inside) {
    Map<String, Definition> declared = new LinkedHashMap<>();
    List<Node> list = node.field("type_parameters").children();
    list.removeIf(parameter -> !parameter.is("type_parameter") && !parameter.is("const_parameter"));
    for (Node parameter : list) {
      Node name = parameter.field("name");
      declared.put(
          file.name(name), item.member(Kind.TYPE_PARAMETER, file.name(name), name.start(), name));
    }
    list.addAll(node.child("where_clause").children());
    for (Node constraint : list) {
      Node subject = constraint.field("name").or(constraint.field("left"));
      Definition parameter = declared.get(file.name(subject));
      if (parameter == null) {
        file.types.of(subject, inside);
      }
      Expr fallback =
          file.types.of(constraint.field("default_type").or(constraint.field("type")), inside);
      if (parameter != null
          && constraint.field("default_type").exists()
          && !constraint.field("bounds").exists()) {
        parameter.value(fallback);
      }
      for (Node bound : constraint.field("bounds").children()) {
        Expr value = file.types.of(bound, inside);
        if (parameter != null) {
          parameter.value(value);
        }
        // A parameter that only stands for a closure is read as its signature, as `impl Fn` is.
        if (parameter != null && inside.isLocal() && Types.core(bound).is("function_type")) {
          inside.define(Kind.ALIAS, parameter.name(), subject.start(), node).value(value);
        }
      }
    }
    return declared;
  }

  static List<Node> boundsOf(Node item, String parameter) {
    List<Node> constraints = item.field("type_parameters").children();
    constraints.addAll(item.child("where_clause").children());
    List<Node> bounds = new ArrayList<>();
    for (Node constraint : constraints) {
      if (constraint.field("name").or(constraint.field("left")).text().equals(parameter)) {
        bounds.addAll(constraint.field("bounds").children());
      }
    }
    return bounds;
  }
}
