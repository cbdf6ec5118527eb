package repomap.languages.javascript;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.model.Kind;
import repomap.model.Trait;
import repomap.syntax.Node;

/** A class's members so far: in JavaScript, assigning to {@code this} adds one. */
final class ClassBody {
  /** {@code inherited} stands before the field, and so outranks it once it names something. */
  private record Field(Definition definition, @Nullable Definition inherited, List<Expr> values) {}

  private final Definition definition;
  private final Set<String> declared = new HashSet<>();
  private final Map<String, Field> assigned = new LinkedHashMap<>();
  private final Set<String> constructed = new HashSet<>();
  private Expr base = Expr.UNKNOWN;

  ClassBody(Definition definition) {
    this.definition = definition;
  }

  Definition definition() {
    return definition;
  }

  /** Notes the class that this one extends. */
  void extend(Expr baseClass) {
    base = baseClass;
  }

  Receiver instance() {
    return new Receiver(definition.self(), definition.superclass(), this);
  }

  Receiver statics() {
    return new Receiver(definition.reference(), base, null);
  }

  /** The class that {@code super(...)} calls. */
  Expr base() {
    return base;
  }

  /** Notes a member that assignments do not define again. */
  void declare(String name) {
    declared.add(name);
  }

  /** Notes a declared field, whose type may still come from what is assigned to it. */
  void declare(Definition field) {
    assigned.put(field.name(), new Field(field, null, new ArrayList<>()));
  }

  /** {@code function} is the one in which the assignment stands. */
  void assign(String name, Node key, @Nullable Definition function, Written type, Expr value) {
    Field field = assigned.get(name);
    if (field == null) {
      if (declared.contains(name)) {
        return;
      }
      Node whole = key.parent().parent();
      Definition alias =
          base.isUnknown() ? null : definition.member(Kind.ALIAS, name, key.start(), whole);
      Definition created = definition.member(Kind.FIELD, name, key.start(), whole);
      field = new Field(created.with(Trait.ASSIGNED), alias, new ArrayList<>());
      assigned.put(name, field);
    }
    if (function != null && function.has(Trait.CONSTRUCTOR)) {
      constructed.add(name);
    }
    if (!field.definition().has(Trait.TYPED)) {
      type.applyTo(field.definition());
      field.values().add(value);
    }
  }

  /**
   * Types the untyped fields: by a base's field of that name, or else by what they are given. A
   * field that only methods assign is the base's, if there is one.
   */
  void finish() {
    for (Field field : assigned.values()) {
      Definition member = field.definition();
      Definition alias = field.inherited();
      Expr inherited = alias == null ? Expr.UNKNOWN : definition.superclass().member(member.name());
      member.value(Expr.first(inherited, Expr.union(field.values())));
      if (alias != null && !constructed.contains(member.name())) {
        alias.value(inherited);
      }
      // A prototype's method that the constructor binds is no field.
      member.with(Trait.HIDDEN, member.has(Trait.ASSIGNED) && declared.contains(member.name()));
    }
  }
}
