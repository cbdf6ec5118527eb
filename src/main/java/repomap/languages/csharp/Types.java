package repomap.languages.csharp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.languages.Walker;
import repomap.model.Kind;
import repomap.model.Space;
import repomap.syntax.Node;

/** Translates written types, and records the names in them. */
final class Types {
  private final Extractor file;

  Types(Extractor file) {
    this.file = file;
  }

  /** The identifier of a name that may have type arguments. */
  static Node identifier(Node name) {
    return name.is("generic_name") ? name.child(0) : name;
  }

  /** A value of a written type; unknown for {@code var}. */
  Expr of(Node type, Scope scope) {
    return switch (type.kind()) {
      case "predefined_type" ->
          type.textIs("object") ? Expr.anyType().instance() : Walker.library(type.text());
      case "nullable_type", "ref_type", "scoped_type", "pointer_type" ->
          of(type.field("type"), scope);
      case "array_type" -> {
        file.walk(type.field("rank"), scope);
        yield Walker.library("Array", of(type.field("type"), scope));
      }
      case "tuple_type" -> tuple(type, scope);
      case "identifier",
          "generic_name",
          "qualified_name",
          "alias_qualified_name",
          "member_access_expression" -> {
        Node last = type.field("name").or(type);
        Expr named = named(type, scope);
        List<Expr> arguments = arguments(last, scope);
        // These wrappers have the members, or the parameters, of what they wrap.
        boolean wraps =
            arguments.size() == 1
                && (identifier(last).textIs("Expression") || identifier(last).textIs("Nullable"));
        yield wraps
            ? arguments.get(0)
            : type.textIs("dynamic") ? Expr.UNKNOWN : named.instance(arguments);
      }
      default -> Expr.UNKNOWN;
    };
  }

  /** What a type's name means, without its last type arguments. */
  Expr named(Node type, Scope scope) {
    Node last = type.field("name").or(type);
    Node name = identifier(last);
    if (!name.is("identifier")) {
      return Expr.UNKNOWN;
    }
    Expr used =
        last.equals(type)
            ? file.use(name, scope, Space.TYPE)
            : file.member(qualifier(type, scope), name, scope, Space.TYPE);
    return scope.withArity(used, last.child("type_argument_list").children().size());
  }

  private Expr qualifier(Node type, Scope scope) {
    Node alias = type.field("alias");
    if (alias.exists()) {
      return alias.textIs("global") ? Expr.root() : file.use(alias, scope, Space.TYPE);
    }
    Node qualifier = type.field("qualifier").or(type.field("expression"));
    Expr named = named(qualifier, scope);
    List<Expr> arguments = arguments(qualifier.field("name").or(qualifier), scope);
    return arguments.isEmpty() ? named : named.instance(arguments).typeOf();
  }

  List<Expr> arguments(Node name, Scope scope) {
    List<Expr> arguments = new ArrayList<>();
    for (Node argument : name.child("type_argument_list").children()) {
      arguments.add(of(argument, scope));
    }
    return arguments;
  }

  /** A hidden class whose fields are the items, by their names and as {@code Item1} and so on. */
  private Expr tuple(Node type, Scope scope) {
    Definition tuple = scope.anonymous(Kind.CLASS, type);
    int number = 0;
    for (Node element : type.children()) {
      Expr item = of(element.field("type"), scope);
      for (String name : List.of("Item" + ++number, file.name(element.field("name")))) {
        tuple.member(Kind.FIELD, name, element.start(), element).value(item);
      }
    }
    return tuple.reference().instance();
  }

  /** Declares a definition's type parameters, bounded by its {@code where} clauses. */
  void parameters(Definition definition, Node node, Scope inside) {
    Map<String, Definition> declared = new HashMap<>();
    for (Node parameter : node.child("type_parameter_list").children()) {
      String name = file.name(parameter.field("name"));
      declared.put(name, definition.typeParameter(name, parameter));
    }
    for (Node clause : Walker.all(node, "type_parameter_constraints_clause")) {
      Definition parameter = declared.get(file.name(clause.child(0)));
      for (Node constraint : clause.children()) {
        Expr bound = of(constraint.field("type"), inside);
        if (parameter != null) {
          parameter.value(bound);
        }
      }
    }
  }

  /** Records a declaration's attributes, and gives their last names as written. */
  List<String> attributes(Node declaration, Scope scope) {
    List<String> names = new ArrayList<>();
    for (Node list : Walker.all(declaration, "attribute_list")) {
      for (Node attribute : Walker.all(list, "attribute")) {
        names.add(attribute(attribute, scope));
      }
    }
    return names;
  }

  /** {@code [Route]} means the class {@code RouteAttribute} if there is one. */
  String attribute(Node attribute, Scope scope) {
    Node written = attribute.field("name");
    Node last = written.field("name").or(written);
    String name = file.name(identifier(last));
    Expr holder = last.equals(written) ? null : qualifier(written, scope);
    Function<String, Expr> lookup =
        spelling ->
            holder == null
                ? scope.name(spelling, last.start(), Space.TYPE)
                : holder.member(spelling, Space.TYPE);
    Expr suffixed = lookup.apply(name + "Attribute");
    // Without the suffix the name is far more often that of some other class.
    Expr type =
        scope
            .refer(identifier(last), name.endsWith("Attribute") ? lookup.apply(name) : suffixed)
            .instance(arguments(last, scope));
    for (Node argument : attribute.child("attribute_argument_list").children()) {
      file.values.initializer(argument, type, scope);
    }
    return name;
  }
}
