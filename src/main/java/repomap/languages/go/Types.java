package repomap.languages.go;

import java.util.ArrayList;
import java.util.List;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.syntax.Node;

/** Translates written types, each to a value of that type. A pointer is what it points to. */
final class Types {
  private final Extractor file;

  Types(Extractor file) {
    this.file = file;
  }

  static Expr sliceOf(Expr item) {
    return Expr.builtin("__slice").instance(item);
  }

  /** An element of a slice, an array, a map or a channel. */
  static Expr itemOf(Expr container) {
    return container.invoke("__item");
  }

  /** The name in {@code *pkg.Name[T]}. */
  static Node nameOf(Node type) {
    Node named = pointee(type);
    named = named.is("generic_type") ? named.field("type") : named;
    return named.field("name").or(named);
  }

  /** The arguments in {@code *Name[K, V]}. */
  static List<Node> argumentsOf(Node type) {
    return pointee(type).field("type_arguments").children();
  }

  private static Node pointee(Node type) {
    Node inner = type;
    while (inner.is("pointer_type") || inner.is("parenthesized_type")) {
      inner = inner.child(0);
    }
    return inner;
  }

  Expr of(Node written, Scope scope) {
    Node node = pointee(written);
    return switch (node.kind()) {
      case "generic_type" ->
          file.values
              .of(node.field("type"), scope)
              .instance(all(node.field("type_arguments"), scope));
      case "slice_type", "array_type", "implicit_length_array_type" -> {
        file.values.of(node.field("length"), scope);
        yield sliceOf(of(node.field("element"), scope));
      }
      case "map_type" ->
          Expr.builtin("__map")
              .instance(of(node.field("key"), scope), of(node.field("value"), scope));
      case "channel_type" -> Expr.builtin("__channel").instance(of(node.field("value"), scope));
      case "function_type" -> file.functions.anonymous(node, scope);
      case "struct_type", "interface_type" -> file.namedTypes.anonymous(node, scope);
      case "negated_type" -> of(node.child(0), scope);
      case "type_elem", "type_constraint" -> {
        List<Expr> alternatives = all(node, scope);
        yield alternatives.size() == 1 ? alternatives.get(0) : Expr.UNKNOWN;
      }
      default -> file.values.of(node, scope).instance();
    };
  }

  List<Expr> all(Node list, Scope scope) {
    List<Expr> types = new ArrayList<>();
    for (Node type : list.children()) {
      types.add(of(type, scope));
    }
    return types;
  }

  List<Definition> declareParameters(Definition owner, Node declaration) {
    List<Definition> declared = new ArrayList<>();
    for (Node group : declaration.field("type_parameters").children()) {
      for (Node name : group.fields("name")) {
        declared.add(owner.typeParameter(file.facts.text(name), name));
      }
    }
    return declared;
  }

  /** Gives the type parameters of a declaration their constraints. */
  void bound(List<Definition> parameters, Node declaration, Scope inside) {
    int next = 0;
    for (Node group : declaration.field("type_parameters").children()) {
      Expr constraint = of(group.field("type"), inside);
      for (int i = group.fields("name").size(); i > 0; i--) {
        parameters.get(next++).value(constraint);
      }
    }
  }
}
