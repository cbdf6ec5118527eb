package repomap.languages.javascript;

import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.model.Kind;
import repomap.model.Texts;
import repomap.model.Trait;
import repomap.syntax.Node;

/**
 * Narrows a union by a field such as {@code kind}. A type whose {@code kind} is {@code "circle"}
 * gets a hidden member that holds the type itself, so a test of the field asks for that member.
 */
final class Discriminants {
  private Discriminants() {}

  /** Gives a type the members that one of its fields stands for. */
  static void declare(Definition owner, String field, Node declaration) {
    Node type = declaration.field("type").child(0);
    for (; type.is("union_type"); type = type.child(0)) {
      declare(owner, field, constant(type.child(1)), declaration);
    }
    declare(owner, field, constant(type.or(declaration.field("value"))), declaration);
  }

  /** The alternatives of a value whose field is this constant; unknown if there are none. */
  static Expr select(Expr value, String field, Node constant) {
    String text = constant(constant);
    return text.isEmpty() ? Expr.UNKNOWN : value.member(memberName(field, text));
  }

  private static void declare(Definition owner, String field, String constant, Node declaration) {
    if (!constant.isEmpty()) {
      owner
          .member(Kind.FIELD, memberName(field, constant), declaration.start(), declaration)
          .with(Trait.HIDDEN)
          .value(owner.self());
    }
  }

  private static String memberName(String field, String constant) {
    return "@" + field + "=" + constant;
  }

  /** A string's content, or the last name of a constant or of an enum's member; else empty. */
  private static String constant(Node written) {
    Node node = Syntax.bare(written);
    return switch (node.kind()) {
      case "string" -> Texts.cut(Syntax.content(node), Syntax.MAX_NAME);
      case "literal_type", "type_query" -> constant(node.child(0));
      case "identifier" -> node.text();
      case "member_expression" -> node.field("property").text();
      case "nested_type_identifier" -> node.field("name").text();
      default -> "";
    };
  }
}
