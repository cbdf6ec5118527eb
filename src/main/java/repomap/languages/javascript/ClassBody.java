package repomap.languages.javascript;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.model.Kind;
import repomap.model.Trait;
import repomap.syntax.Node;

/** A class's members so far: in JavaScript, assigning to {@code this} adds one. */
final class ClassBody {
  private record Field(Definition definition, List<Expr> values) {}

  private final Definition definition;
  private final Set<String> declared = new HashSet<>();
  private final Map<String, Field> assigned = new LinkedHashMap<>();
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
  void declare(Definition field, Expr value) {
    assigned.put(field.name(), new Field(field, new ArrayList<>(List.of(value))));
  }

  void assign(String name, Node key, Node whole, Written type, Expr value) {
    Field field = assigned.get(name);
    if (field == null) {
      if (declared.contains(name)) {
        return;
      }
      Definition created = definition.member(Kind.FIELD, name, key.start(), whole);
      field = new Field(created.with(Trait.ASSIGNED), new ArrayList<>());
      assigned.put(name, field);
    }
    if (!field.definition().has(Trait.TYPED)) {
      type.applyTo(field.definition());
      field.values().add(value);
    }
  }

  /** Types the untyped fields: by a base's field of that name, or else by what they are given. */
  void finish() {
    for (Field field : assigned.values()) {
      Definition member = field.definition();
      boolean inherits = !base.isUnknown() && member.has(Trait.ASSIGNED);
      Expr inherited = inherits ? definition.superclass().member(member.name()) : Expr.UNKNOWN;
      member.value(Expr.first(inherited, Expr.union(field.values())));
      // A prototype's method that the constructor binds is no field.
      member.with(Trait.HIDDEN, member.has(Trait.ASSIGNED) && declared.contains(member.name()));
    }
  }
}
