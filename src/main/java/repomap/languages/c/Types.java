package repomap.languages.c;

import java.util.ArrayList;
import java.util.List;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Kind;
import repomap.model.Space;
import repomap.syntax.Node;

/**
 * Translates types and qualified names. A pointer, reference or array is taken for what it leads
 * to, since only that has members.
 */
final class Types {
  private final CExtractor file;

  Types(CExtractor file) {
    this.file = file;
  }

  /** A value of the type that a specifier or a type descriptor names. */
  Expr valueOf(Node type, Scope scope) {
    return switch (type.kind()) {
      case "", "placeholder_type_specifier" -> Expr.UNKNOWN;
      case "primitive_type", "sized_type_specifier" -> primitive(type, scope);
      case "type_identifier", "qualified_identifier", "template_type" ->
          named(type, scope, Space.TYPE).instance();
      case "type_descriptor" -> {
        Node specifier = type.field("type");
        Declarator declarator = Declarator.of(type.field("declarator")).asType();
        yield declared(specifier, valueOf(specifier, scope), declarator, scope);
      }
      case "dependent_type" -> valueOf(type.child(0), scope);
      case "struct_specifier", "union_specifier", "enum_specifier", "class_specifier" ->
          type.field("body").exists()
              ? file.visit(type, scope)
              : named(type.field("name"), scope, Space.TAG).instance();
      default -> file.children(type, scope);
    };
  }

  private Expr primitive(Node type, Scope scope) {
    Node inner = type.field("type");
    if (inner.is("type_identifier")) {
      return valueOf(inner, scope);
    }
    String name = file.facts.text(type);
    if (name.indexOf(' ') >= 0) {
      name = name.replace(" int", "").replace(' ', '_');
    }
    return name.equals("void") ? Expr.UNKNOWN : fundamental(name);
  }

  /** A value of a type of the language. Only overloads need them, so C has none. */
  Expr fundamental(String name) {
    return file.cpp ? Expr.builtin("__" + name).instance() : Expr.UNKNOWN;
  }

  /** What a declarator makes of a value of the specifier's type; a function's own result. */
  Expr declared(Node specifier, Expr base, Declarator declarator, Scope scope) {
    Expr value = base;
    boolean fundamental = specifier.is("primitive_type") || specifier.is("sized_type_specifier");
    boolean character = specifier.textIs("char");
    for (Node step : declarator.steps()) {
      if (step.kind().endsWith("function_declarator")) {
        value = functionType(step, value, scope);
      } else if (step.kind().endsWith("reference_declarator")) {
        continue;
      } else {
        file.visit(step.field("size"), scope);
        value = character ? fundamental("text") : fundamental ? Expr.UNKNOWN : value;
      }
      fundamental = false;
      character = false;
    }
    return value;
  }

  private Expr functionType(Node declarator, Expr result, Scope scope) {
    for (Node parameter : declarator.field("parameters").children()) {
      Node specifier = parameter.field("type");
      Declarator inner = Declarator.of(parameter.field("declarator")).asType();
      declared(specifier, valueOf(specifier, scope), inner, scope);
    }
    return result.isUnknown()
        ? result
        : scope.anonymous(Kind.FUNCTION, declarator).value(result).reference();
  }

  /** What a name means, qualifiers and template arguments and all. Each part is a use. */
  Expr named(Node name, Scope scope, Space space) {
    return switch (name.kind()) {
      case "qualified_identifier" ->
          member(qualifier(name, scope), Declarator.lastName(name), scope, space);
      case "template_type", "template_function", "template_method" ->
          specialized(scope.use(name.field("name"), space), name, scope);
      case "identifier", "type_identifier", "namespace_identifier", "field_identifier" ->
          scope.use(name, space);
      case "nested_namespace_specifier" -> nestedNamespace(name, scope);
      default -> file.children(name, scope).typeOf();
    };
  }

  private Expr nestedNamespace(Node name, Scope scope) {
    List<Node> parts = Namespaces.parts(name);
    Expr namespace = name.first().is("::") ? Expr.root() : null;
    for (Node part : parts) {
      namespace =
          namespace == null
              ? scope.use(part, Space.TYPE)
              : scope.member(namespace, part, Space.TYPE);
    }
    return namespace == null ? Expr.UNKNOWN : namespace;
  }

  /** The class or namespace that holds a qualified name's last part. */
  Expr qualifier(Node name, Scope scope) {
    Node first = name.field("scope");
    Expr container = first.exists() ? named(first, scope, Space.TYPE) : Expr.root();
    if (first.is("template_type")) {
      // An explicit specialisation goes by its arguments as they are written.
      container = Expr.first(scope.name(TypeText.of(first), first.start(), Space.TYPE), container);
    }
    for (Node rest = name.field("name"); rest.is("qualified_identifier"); ) {
      container = member(container, rest.field("scope"), scope, Space.TYPE);
      rest = rest.field("name");
    }
    return container;
  }

  Expr member(Expr container, Node name, Scope scope, Space space) {
    return switch (name.kind()) {
      case "template_type", "template_function", "template_method" ->
          specialized(scope.member(container, name.field("name"), space), name, scope);
      case "dependent_name" -> member(container, name.child(0), scope, space);
      case "qualified_identifier" -> named(name, scope, space);
      case "operator_name", "destructor_name" ->
          scope.member(container, TypeText.of(name), name.start(), space);
      default -> name.first().exists() ? Expr.UNKNOWN : scope.member(container, name, space);
    };
  }

  private Expr specialized(Expr template, Node name, Scope scope) {
    return template.instance(arguments(name, scope)).typeOf();
  }

  /** A value of each template argument. A lone name may be a constant as well as a type. */
  List<Expr> arguments(Node template, Scope scope) {
    List<Expr> arguments = new ArrayList<>(2);
    for (Node argument : template.field("arguments").children()) {
      Node name = argument.field("type");
      boolean lone =
          (name.is("type_identifier") || name.is("qualified_identifier"))
              && name.start() == argument.start()
              && name.end() == argument.end();
      if (lone) {
        arguments.add(named(name, scope, Space.ANY).instance());
      } else {
        arguments.add(file.visit(argument, scope));
      }
    }
    return arguments;
  }

  /** Declares the parameters of the templates that a declaration stands in. */
  void templateParameters(Definition definition, Node declaration, Scope inside) {
    Node outer = declaration.parent();
    outer = outer.is("friend_declaration") ? outer.parent() : outer;
    for (; outer.is("template_declaration"); outer = outer.parent()) {
      for (Node parameter : outer.field("parameters").children()) {
        templateParameter(definition, parameter, inside);
      }
    }
  }

  private void templateParameter(Definition definition, Node written, Scope inside) {
    Node parameter =
        written.is("template_template_parameter_declaration") ? written.child(1) : written;
    Node specifier = parameter.field("type");
    Node name =
        specifier.exists()
            ? Declarator.of(parameter.field("declarator")).name()
            : parameter.field("name").or(parameter.child("type_identifier"));
    Definition declared = definition.typeParameter(file.facts.text(name), name.or(parameter));
    declared.value(valueOf(parameter.field("default_type"), inside));
    valueOf(specifier, inside);
    file.visit(parameter.field("default_value"), inside);
  }

  /** Defines what a declarator or class head names, as a member of its qualifier if it has one. */
  Definition define(Kind kind, Node name, String spelling, Node whole, Scope scope) {
    Node last = Declarator.lastName(name);
    Definition definition = scope.define(kind, spelling, last.start(), whole);
    if (name.is("qualified_identifier")) {
      StringBuilder printed = new StringBuilder();
      for (Node part = name; part.is("qualified_identifier"); part = part.field("name")) {
        printed.append(Declarator.identifier(part.field("scope")).text()).append("::");
      }
      definition.owner(printed.toString(), owner(name, scope, scope.enter(definition)));
    }
    return definition;
  }

  /** As {@link #qualifier}, but the template arguments are the definition's own parameters. */
  private Expr owner(Node name, Scope scope, Scope inside) {
    Expr container = Expr.root();
    for (Node part = name; part.is("qualified_identifier"); part = part.field("name")) {
      Node written = part.field("scope");
      Node identifier = Declarator.identifier(written);
      if (written.exists()) {
        container =
            part.equals(name)
                ? scope.use(identifier, Space.TYPE)
                : scope.member(container, identifier, Space.TYPE);
        arguments(written, inside);
      }
    }
    return container;
  }
}
