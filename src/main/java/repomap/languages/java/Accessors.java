package repomap.languages.java;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.model.Kind;
import repomap.model.Parameter;
import repomap.model.Trait;
import repomap.syntax.Node;

/** The methods that nobody writes out: those of a record's components, and Lombok's. */
final class Accessors {
  private Accessors() {}

  /** A method with no row. Under a field it is a member of the class, and stands for the field. */
  static Definition implied(Definition parent, String name, Node whole) {
    parent.with(Trait.OPEN, parent.kind() == Kind.FIELD);
    return parent.member(Kind.METHOD, name, whole.start(), whole).with(Trait.HIDDEN);
  }

  /** The names of the methods that a body declares without parameters. */
  static Set<String> written(Node body) {
    Set<String> names = new HashSet<>();
    for (Node member : body.children()) {
      if (member.is("method_declaration") && !member.field("parameters").child(0).exists()) {
        names.add(member.field("name").text());
      }
    }
    return names;
  }

  /** Adds the getter and setter that the annotations of a field and its class ask Lombok for. */
  static void lombok(Definition field, Node declaration, Expr type, List<String> annotations) {
    boolean data = annotations.contains("Data");
    boolean getter = data || annotations.contains("Getter") || annotations.contains("Value");
    boolean setter = data || annotations.contains("Setter");
    if (field.name().isEmpty() || !(getter || setter)) {
      return;
    }
    boolean flag = declaration.field("type").is("boolean_type");
    String name = flag ? field.name().replaceFirst("^is(?=\\p{Lu})", "") : field.name();
    String property = Character.toUpperCase(name.charAt(0)) + name.substring(1);
    if (getter) {
      implied(field, (flag ? "is" : "get") + property, declaration).value(type);
    }
    if (setter) {
      implied(field, "set" + property, declaration)
          .parameter(
              name, Parameter.Form.REQUIRED, Types.text(declaration.field("type")), "", type);
    }
  }
}
