package repomap.languages.python;

import java.util.ArrayList;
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

/** The members of one class, gathered so that each field is defined once. */
final class ClassBody {
  /** A field that methods assign. It waits for the class's end: a property may take its name. */
  private record Assigned(Node name, Node whole, List<Expr> values, List<Annotation> types) {}

  final Definition definition;
  final Scope scope;
  private final Map<String, Definition> members = new HashMap<>();
  private final Map<String, Assigned> assigned = new LinkedHashMap<>();

  /** The text of each property's type, which its setter repeats so that they share a row. */
  final Map<String, String> propertyTypes = new HashMap<>();

  /** The annotated fields, from which a dataclass or a named tuple is made. */
  final Map<String, Expr> annotatedFields = new LinkedHashMap<>();

  final List<String> testMethods = new ArrayList<>();

  boolean hasBases;

  ClassBody(Definition definition, Scope scope) {
    this.definition = definition;
    this.scope = scope;
  }

  boolean binds(String name) {
    return members.containsKey(name);
  }

  void add(Definition member) {
    members.put(member.name(), member);
  }

  @Nullable Definition member(String name) {
    return members.get(name);
  }

  /** Notes {@code self.name = value}; true if no earlier line gave the class that name. */
  boolean assign(String name, Node node, Node whole, Expr value, @Nullable Annotation type) {
    Assigned field = assigned.get(name);
    boolean isNew = field == null && !binds(name);
    if (field == null) {
      field = new Assigned(node, whole, new ArrayList<>(), new ArrayList<>());
      assigned.put(name, field);
    }
    field.values().add(value);
    if (type != null) {
      field.types().add(type);
    }
    return isNew;
  }

  void finish() {
    assigned.forEach(this::define);
  }

  private void define(String name, Assigned field) {
    Definition member = members.get(name);
    if (member == null) {
      member = definition.member(Kind.FIELD, name, field.name().start(), field.whole());
      member.with(Trait.ASSIGNED);
    }
    if (member.kind() == Kind.FIELD) {
      field.values().forEach(member::value);
      if (!field.types().isEmpty() && !member.has(Trait.TYPED)) {
        member.type(field.types().get(0).text(), field.types().get(0).value());
      }
    }
  }
}
