package repomap.languages.c;

import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Kind;
import repomap.model.Space;
import repomap.model.Trait;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** Defines classes, structs, unions and enums. */
final class Classes {
  private final CExtractor file;

  Classes(CExtractor file) {
    this.file = file;
  }

  /** The name that {@code typedef struct {...} name} gives a type that has none of its own. */
  static Node typedefName(Node specifier) {
    Node typedef = specifier.parent();
    boolean nameless = specifier.field("body").exists() && !specifier.field("name").exists();
    if (nameless && typedef.is("type_definition")) {
      for (Node declarator : typedef.fields("declarator")) {
        if (declarator.is("type_identifier")) {
          return declarator;
        }
      }
    }
    return new Node(specifier.tree(), -1);
  }

  /** Whether this is the class's name, a specialisation's arguments aside. */
  static boolean isNamed(Definition type, String name) {
    String own = type.name();
    return own.startsWith(name)
        && (own.length() == name.length() || own.charAt(name.length()) == '<');
  }

  /** Returns a value of the type. */
  Expr define(Match match, Scope around) {
    Node node = match.node();
    Node name = match.get("name").or(typedefName(node));
    boolean isEnum = match.label().equals("definition.enum");
    Scope scope = isEnum || name.exists() ? home(around) : around;
    Kind kind = isEnum ? Kind.ENUM : Kind.CLASS;
    Node last = Declarator.lastName(name);
    Node whole = node.parent().is("type_definition") ? node.parent() : node;
    Definition type;
    if (name.exists()) {
      // A specialisation keeps its arguments, so that it is not taken for the primary template.
      type = file.types.define(kind, name, TypeText.of(last), whole, scope);
    } else {
      type = nameless(kind, node, scope);
    }
    type.with(Trait.OPEN, isEnum ? !node.has("class") && !node.has("struct") : isOpen(node, name));
    Scope inside = scope.enter(file.publish(type, whole, false));
    file.types.templateParameters(type, node, inside);
    if (last.is("template_type")) {
      scope.use(last.field("name"), Space.TYPE);
      file.types.arguments(last, inside);
    }
    bases(
        type,
        node,
        node.parent().is("template_declaration") || last.id() != name.id() ? inside : scope);
    file.children(match.get("body"), inside);
    return type.reference().instance();
  }

  /** {@code struct Impl;} in a class stands for a definition that may be in any file. */
  void declareNested(Node specifier, Scope scope) {
    Node name = specifier.field("name");
    if (file.cpp
        && name.is("type_identifier")
        && !specifier.field("body").exists()
        && CExtractor.isInClass(scope)) {
      scope.define(Kind.CLASS, name, specifier).with(Trait.HIDDEN).with(Trait.PROTOTYPE);
    }
  }

  /** C has no nested types: a tag or an enumerator inside a struct belongs to the scope around. */
  private Scope home(Scope around) {
    Scope scope = around;
    for (Scope outer; !file.cpp && isInMember(scope) && (outer = scope.outer()) != null; ) {
      scope = outer;
    }
    return scope;
  }

  private static boolean isInMember(Scope scope) {
    Definition owner = scope.owner();
    return owner != null && (owner.kind() == Kind.CLASS || owner.kind() == Kind.FIELD);
  }

  private static Definition nameless(Kind kind, Node node, Scope scope) {
    Definition owner = scope.owner();
    boolean inVariable =
        owner != null && (owner.kind() == Kind.FIELD || owner.kind() == Kind.VARIABLE);
    return scope
        .anonymous(kind, node)
        .with(Trait.TRANSPARENT)
        .with(Trait.HIDDEN, scope.isLocal() && !inVariable);
  }

  /** Whether it is an anonymous struct or union, whose members belong to what is around it. */
  private static boolean isOpen(Node node, Node name) {
    return !name.exists() && !node.parent().field("declarator").exists();
  }

  private void bases(Definition type, Node node, Scope scope) {
    for (Node base : node.child("base_class_clause").children()) {
      if (!base.is("access_specifier") && !base.is("ERROR")) {
        type.base(TypeText.of(base), file.types.valueOf(base, scope));
      }
    }
  }

  void enumerator(Match match, Scope scope) {
    Node name = match.get("name");
    enumerator(file.facts.text(name), name.start(), match.node().end(), scope);
    file.visit(match.node().field("value"), scope);
  }

  void enumerator(String name, int start, int end, Scope scope) {
    Definition type = scope.owner();
    Scope around = scope.outer();
    if (type == null || around == null || name.isEmpty()) {
      return;
    }
    boolean unlisted = type.has(Trait.TRANSPARENT) && !CExtractor.isInClass(around);
    Definition member =
        scope
            .define(unlisted ? Kind.VARIABLE : Kind.FIELD, name, start, file.root)
            .range(start, end);
    file.publish(member, start, file.unit).with(Trait.STATIC, !unlisted);
    member.value(type.has(Trait.TRANSPARENT) ? Expr.UNKNOWN : type.reference().instance());
    if (around.isLocal() && type.has(Trait.OPEN)) {
      around.declare(name, start, Expr.UNKNOWN, start);
    }
  }
}
