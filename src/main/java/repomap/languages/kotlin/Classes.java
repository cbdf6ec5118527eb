package repomap.languages.kotlin;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import repomap.languages.Comments;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.languages.Walker;
import repomap.model.Kind;
import repomap.model.Trait;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** Defines classes, interfaces, objects and the entries of enums. */
final class Classes {
  private final Extractor file;

  /** The parameters of primary constructors that are no properties: only initializers see them. */
  private final Map<Definition, List<Functions.Declared>> plainParameters = new HashMap<>();

  /** The last name of each class's first base, which tells a test framework's classes. */
  private final Map<Definition, String> firstBases = new HashMap<>();

  Classes(Extractor file) {
    this.file = file;
  }

  void define(Kind kind, Match match, Scope around) {
    body(file.declare(kind, match.get("name"), match.node(), around), match.node(), around);
  }

  /** The members of a companion without a name are listed as those of its class. */
  void companion(Match match, Scope scope) {
    Node node = match.node();
    Definition type = scope.owner();
    if (match.get("name").exists()) {
      body(file.declare(Kind.CLASS, match.get("name"), node, scope).with(Trait.OPEN), node, scope);
    } else if (type != null) {
      scope.define(Kind.ALIAS, "Companion", node.start(), node).value(type.reference());
      bases(scope.anonymous(Kind.CLASS, node), node, scope, scope);
      file.walk(node.child("class_body"), scope);
    }
  }

  /** {@code object : Base { }} as a value. */
  Expr literal(Node node, Scope around) {
    Definition type = around.anonymous(Kind.CLASS, node);
    bases(type, node, around, around);
    file.walk(node.child("class_body"), around.enter(type));
    return type.reference().instance();
  }

  void entry(Match match, Scope scope) {
    Node node = match.node();
    Definition type = scope.owner();
    Expr instance = type == null ? Expr.UNKNOWN : type.reference().instance();
    Scope inside =
        scope.enter(
            file.declare(Kind.VARIABLE, match.get("name"), node, scope)
                .with(Trait.STATIC)
                .value(instance));
    file.walk(node.child("modifiers"), inside);
    file.calls.arguments(instance.typeOf(), node, inside);
    if (node.has("class_body")) {
      file.walk(
          node.child("class_body"),
          inside.enter(inside.anonymous(Kind.CLASS, node).base("", instance)));
    }
  }

  private void body(Definition type, Node node, Scope around) {
    Scope scope = around.enter(type);
    file.walk(node.child("modifiers"), scope);
    file.types.parameters(type, node, scope);
    Node constructor = node.child("primary_constructor");
    if (constructor.exists()) {
      primaryConstructor(type, constructor, Extractor.hasModifier(node, "data"), scope);
    }
    if (type.kind() == Kind.ENUM) {
      Expr entries = Walker.library("List", type.reference().instance());
      type.base("", Walker.library("Enum"));
      type.member(Kind.FIELD, "entries", node.start(), node).with(Trait.HIDDEN).value(entries);
      implied(type, "values", entries, node);
      implied(type, "valueOf", type.reference().instance(), node);
    }
    bases(type, node, scope, initializing(scope, node));
    file.walk(node.child("class_body").or(node.child("enum_class_body")), scope);
  }

  private void primaryConstructor(Definition type, Node node, boolean isData, Scope scope) {
    Definition constructor =
        scope
            .define(Kind.METHOD, Functions.CONSTRUCTOR, node.start(), node)
            .with(Trait.CONSTRUCTOR);
    Scope inside = scope.enter(constructor);
    file.walk(node.child("modifiers"), inside);
    List<Functions.Declared> plain = new ArrayList<>();
    int number = 0;
    for (Functions.Declared parameter : file.functions.parameters(constructor, node, inside)) {
      Node whole = parameter.name().parent();
      if (whole.has("binding_pattern_kind")) {
        file.define(Kind.VARIABLE, parameter.name(), whole, scope)
            .type(parameter.typeText(), parameter.type());
      } else {
        plain.add(parameter);
      }
      if (isData) {
        type.member(Kind.FIELD, "component" + ++number, whole.start(), whole)
            .with(Trait.HIDDEN)
            .value(parameter.type());
      }
    }
    plainParameters.put(type, plain);
    if (isData) {
      implied(type, "copy", type.self(), node);
    }
  }

  private static void implied(Definition type, String method, Expr result, Node node) {
    type.member(Kind.METHOD, method, node.start(), node).with(Trait.HIDDEN).value(result);
  }

  /** A local scope that sees the primary constructor's parameters, if it is directly in a class. */
  Scope initializing(Scope scope, Node node) {
    Scope inside = scope.block(node);
    Definition owner = scope.owner();
    Definition type = owner == null || owner.kind().isClass() ? owner : owner.parent();
    for (Functions.Declared parameter : plainParameters.getOrDefault(type, List.of())) {
      file.bind(parameter.name(), parameter.type(), parameter.name(), inside);
    }
    return inside;
  }

  private void bases(Definition type, Node node, Scope scope, Scope arguments) {
    for (Node specifier : Walker.all(node, "delegation_specifier")) {
      Node base = specifier.child(0);
      Node written = base.kind().endsWith("_type") ? base : base.child(0);
      Expr instance = file.types.of(written, scope);
      type.base(Comments.code(written), instance);
      firstBases.putIfAbsent(type, written.text());
      file.calls.arguments(instance.typeOf(), base, arguments);
      file.value(Walker.after(base.child("by")), arguments);
    }
  }

  /** Whether a scope is in a class whose first base has a name that ends so. */
  boolean inherits(Scope scope, String suffix) {
    return firstBases.getOrDefault(scope.enclosingType(), "").endsWith(suffix);
  }
}
