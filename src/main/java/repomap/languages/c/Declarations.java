package repomap.languages.c;

import java.util.List;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Kind;
import repomap.model.Space;
import repomap.model.Trait;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** Defines variables, fields, locals and type aliases. */
final class Declarations {
  private final CExtractor file;

  Declarations(CExtractor file) {
    this.file = file;
  }

  static boolean hasStorage(Node declaration, String keyword) {
    for (Node child = declaration.first(); child.exists(); child = child.next()) {
      if (child.is("storage_class_specifier") && child.textIs(keyword)) {
        return true;
      }
      if (child.fieldName().equals("declarator")) {
        break;
      }
    }
    return false;
  }

  void declarators(Node node, Scope scope) {
    Node specifier = node.field("type");
    boolean shared = false;
    Expr base = Expr.UNKNOWN;
    for (Node child = node.first(); child.exists(); child = child.next()) {
      if (child.fieldName().equals("declarator")) {
        Declarator declarator = Declarator.of(child);
        if (declarator.function().exists()) {
          file.functions.prototype(node, declarator, scope);
        } else if (!shared && isOwnType(node, scope)) {
          base = variableOfOwnType(node, child, declarator, scope);
          shared = true;
        } else {
          base = shared ? base : file.types.valueOf(specifier, scope);
          shared = true;
          variable(node, child, declarator, base, scope);
        }
      } else if (child.is("bitfield_clause") || child.is("ERROR")) {
        file.children(child, scope);
      }
    }
    if (!node.field("declarator").exists()) {

      file.visit(specifier, scope);
    }
  }

  /** Whether its type is a nameless struct or a template's, which stand inside the variable. */
  private static boolean isOwnType(Node node, Scope scope) {
    Node specifier = node.field("type");
    boolean nameless =
        specifier.field("body").is("field_declaration_list") && !specifier.field("name").exists();
    return !scope.isLocal() && (nameless || node.parent().is("template_declaration"));
  }

  private Expr variableOfOwnType(Node node, Node written, Declarator declarator, Scope scope) {
    Definition variable = define(node, written, declarator, scope);
    Scope inside = scope.enter(variable);
    file.types.templateParameters(variable, node, inside);
    Expr base = file.types.valueOf(node.field("type"), inside);
    fill(variable, node, written, declarator, base, inside);
    return base;
  }

  private void variable(Node node, Node written, Declarator declarator, Expr base, Scope scope) {
    Node name = declarator.name();
    if (!scope.isLocal() && name.start() < name.end()) {
      Definition variable = define(node, written, declarator, scope);
      fill(variable, node, written, declarator, base, scope.enter(variable));
      return;
    }
    Expr type = file.types.declared(node.field("type"), base, declarator, scope);
    Expr value = initialize(node, initializer(written), declarator, type, scope);
    if (!hasStorage(node, "extern")) {
      boolean refers = isDeduced(node) && !declarator.steps().isEmpty();
      file.constness.declared(
          name,
          Constness.isWritten(node) || (refers && file.constness.of(initializer(written), scope)));
      local(declarator, isDeduced(node) ? value : type, scope);
    }
  }

  /** Declares the local that a declarator names, or each of a structured binding. */
  void local(Declarator declarator, Expr value, Scope scope) {
    Node name = declarator.name();
    if (name.is("structured_binding_declarator")) {
      List<Node> names = name.children();
      for (int i = 0; i < names.size(); i++) {
        file.values.declared(names.get(i), false);
        scope.declare(names.get(i), value.member("__item" + i), name.start());
      }
    } else if (name.is("identifier")) {
      file.values.declared(name, declarator.isIndirect());
      scope.declare(name, value, name.start());
    }
  }

  private Definition define(Node node, Node written, Declarator declarator, Scope scope) {
    Node name = declarator.name();
    boolean field = CExtractor.isInClass(scope);
    boolean isStatic = hasStorage(node, "static");
    String spelling = file.facts.text(Declarator.identifier(name));
    Definition variable =
        file.types.define(field ? Kind.FIELD : Kind.VARIABLE, name, spelling, node, scope);
    boolean elsewhere = field ? isStatic : hasStorage(node, "extern");
    variable.with(Trait.STATIC, field && isStatic);
    variable.with(Trait.PROTOTYPE, elsewhere && !initializer(written).exists());
    variable.with(Trait.HIDDEN, name.is("structured_binding_declarator"));
    file.values.declared(name, declarator.isIndirect());
    if (field) {
      file.macros.noteField(variable);
    }
    return file.publish(variable, node, isStatic);
  }

  private void fill(
      Definition variable, Node node, Node written, Declarator declarator, Expr base, Scope in) {
    Expr type = file.types.declared(node.field("type"), base, declarator, in);
    Expr value = initialize(node, initializer(written), declarator, type, in);
    variable.type(TypeText.of(node, declarator, file.mask.text), isDeduced(node) ? value : type);
  }

  static boolean isDeduced(Node declaration) {
    Node specifier = declaration.field("type");
    return specifier.is("placeholder_type_specifier") || specifier.textIs("__auto_type");
  }

  private static Node initializer(Node declarator) {
    if (declarator.is("init_declarator")) {
      return declarator.field("value");
    }
    Node next = declarator.next();
    next = next.is("=") ? next.next() : next;
    return next.fieldName().endsWith("value") ? next : next.child("none");
  }

  private Expr initialize(Node node, Node value, Declarator declarator, Expr type, Scope scope) {
    boolean constructs =
        value.is("argument_list")
            || (value.is("initializer_list") && !value.previous().is("=") && file.cpp);
    if (constructs && declarator.steps().isEmpty() && !isDeduced(node)) {
      scope.call(type, List.of(Expr.spread()));
    }
    return file.values.initializer(value, type, scope);
  }

  void typedef(Node node, Scope scope) {
    Node specifier = node.field("type");
    Node adopted = Classes.typedefName(specifier);
    Expr base = file.types.valueOf(specifier, scope);
    for (Node written : node.fields("declarator")) {
      Declarator declarator = Declarator.of(written).asType();
      Node name = declarator.name();
      if (name.start() < name.end() && !name.equals(adopted)) {
        Expr type = file.types.declared(specifier, base, declarator, scope);
        file.publish(scope.define(Kind.TYPE, name, node), node, file.unit)
            .type(TypeText.of(node, declarator, file.mask.text), type);
      }
    }
  }

  void alias(Match match, Scope scope) {
    Node node = match.node();
    Definition alias = scope.define(Kind.TYPE, match.get("name"), node);
    Scope inside = scope.enter(file.publish(alias, node, file.unit));
    file.types.templateParameters(alias, node, inside);
    alias.type(TypeText.of(match.get("value")), file.types.valueOf(match.get("value"), inside));
  }

  void concept(Match match, Scope scope) {
    Node node = match.node();
    Node name = match.get("name");
    Definition concept = scope.define(Kind.TYPE, name, node);
    Scope inside = scope.enter(file.publish(concept, node, file.unit));
    file.types.templateParameters(concept, node, inside);
    file.visit(name.next().next(), inside);
  }

  /** {@code friend class X;} uses X, and a function that is a friend is no member. */
  void friend(Node node, Scope scope) {
    for (Node child : node.children()) {
      if (child.is("declaration") || child.is("function_definition")) {
        file.visit(child, scope);
      } else {
        file.types.named(child, scope, Space.TYPE);
      }
    }
  }
}
