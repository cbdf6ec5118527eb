package repomap.languages.ruby;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Kind;
import repomap.model.Trait;
import repomap.syntax.Node;

/** One opening of a class or module, with what can be defined only when all of it has been read. */
final class Body {
  private record Key(String name, boolean onClass) {}

  private record Field(Node first, List<Expr> values) {}

  final Definition type;
  final Scope scope;

  /** Its qualified name; empty if it has none. */
  final String path;

  final @Nullable Body outer;

  /** Whether it has a superclass, a method or a mixin, and so is more than a namespace. */
  boolean substantial;

  int constants;
  int nestedTypes;

  /** What is printed before its members, where the opening has no row of its own. */
  String qualifier = "";

  private final Deque<Expr> ancestors = new ArrayDeque<>();
  private final Map<Key, Definition> attributes = new HashMap<>();
  private final Map<Key, Field> fields = new LinkedHashMap<>();

  Body(Definition type, Scope scope, String path, @Nullable Body outer) {
    this.type = type;
    this.scope = scope;
    this.path = path;
    this.outer = outer;
  }

  /** Adds a superclass or an included module, which is searched before those added so far. */
  void inherit(String text, Expr named) {
    type.base(text, Expr.UNKNOWN);
    ancestors.addFirst(named.instance());
    substantial = true;
  }

  /** Makes an instance's methods those of the class itself. */
  void extend(Expr instance, Node whole) {
    scope.wildcard(instance, whole).with(Trait.EXPORTED).with(Trait.STATIC);
    substantial = true;
  }

  Definition define(Kind kind, String name, int offset, Node whole, boolean onClass) {
    substantial = true;
    return scope
        .define(kind, name, offset, whole)
        .with(Trait.STATIC, onClass)
        .owner(qualifier, Expr.UNKNOWN);
  }

  /** The one row for an attribute's reader, its writer and its variable. */
  Definition attribute(String name, int offset, Node whole, boolean onClass) {
    return attributes.computeIfAbsent(
        new Key("@" + name, onClass),
        key -> define(Kind.PROPERTY, name, offset, whole, onClass).with(Trait.OPEN));
  }

  void assign(Node variable, String name, boolean onClass, Expr value) {
    fields
        .computeIfAbsent(
            new Key(name, onClass || name.startsWith("@@")),
            key -> new Field(variable, new ArrayList<>(1)))
        .values()
        .add(value);
  }

  void close() {
    ancestors.forEach(ancestor -> type.base("", ancestor));
    fields.forEach(
        (key, field) -> {
          Definition attribute = attributes.get(key);
          Definition variable =
              (attribute == null ? type : attribute)
                  .member(Kind.FIELD, key.name(), field.first().start(), field.first());
          variable
              .with(Trait.HIDDEN, attribute != null)
              .with(Trait.STATIC, key.onClass())
              .with(Trait.ASSIGNED, !key.name().startsWith("@@"));
          field.values().forEach(variable::value);
        });
  }
}
