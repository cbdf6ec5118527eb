package repomap.languages.rust;

import repomap.languages.Comments;
import repomap.languages.Definition;
import repomap.languages.Scope;
import repomap.model.Kind;
import repomap.model.Trait;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** Structs, unions and enums. A variant's fields are looked up in its enum. */
final class DataTypes {
  private final Extractor file;

  DataTypes(Extractor file) {
    this.file = file;
  }

  /** The name under which an enum holds one field of one variant. */
  static String payload(String variant, String field) {
    return variant + "." + field;
  }

  Definition struct(Match match, Scope scope) {
    Definition type = file.define(Kind.CLASS, match, scope);
    Scope inside = scope.enter(type);
    file.impls.within(
        file.generics.declare(type, match.node(), inside),
        () -> fields(match.get("body"), type, type, inside));
    return type;
  }

  Definition enumeration(Match match, Scope scope) {
    Definition type = file.define(Kind.ENUM, match, scope);
    Scope inside = scope.enter(type);
    file.impls.within(
        file.generics.declare(type, match.node(), inside),
        () -> {
          for (Node node : match.get("body").children()) {
            if (node.is("enum_variant")) {
              Definition variant =
                  file.define(
                      Kind.FIELD, file.name(node.field("name")), node.field("name"), node, inside);
              variant.with(Trait.STATIC).value(type.reference().instance());
              fields(node.field("body"), variant, type, inside);
              file.values.of(node.field("value"), inside.enter(variant));
            }
          }
        });
    return type;
  }

  /** {@code holder} is the type itself, or one of its variants. */
  private void fields(Node body, Definition holder, Definition type, Scope inside) {
    boolean positional = body.is("ordered_field_declaration_list");
    int position = 0;
    for (Node node : positional ? body.fields("type") : body.children()) {
      if (!positional && !node.is("field_declaration")) {
        continue;
      }
      Node written = positional ? node : node.field("type");
      Node label = node.field("name");
      String name = positional ? String.valueOf(position++) : file.name(label);
      Definition field = holder.member(Kind.FIELD, name, (positional ? node : label).start(), node);
      field.with(Trait.HIDDEN, positional).doc(positional ? "" : Attributes.of(node).doc());
      field.type(Comments.code(written), file.types.of(written, inside.enter(field)));
      if (holder != type) {
        type.member(Kind.ALIAS, payload(holder.name(), name), node.start(), node)
            .value(field.reference());
      }
    }
  }
}
