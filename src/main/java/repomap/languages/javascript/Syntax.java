package repomap.languages.javascript;

import repomap.syntax.Node;

/** Small questions about the shapes of the two grammars. */
final class Syntax {
  /** The longest name that is made from a computed key or a pattern, in characters. */
  static final int MAX_NAME = 60;

  private Syntax() {}

  /** The absent node of this node's tree. */
  static Node none(Node node) {
    return node.tree().node(-1);
  }

  /** A string literal's text without its quotes. */
  static String content(Node string) {
    String text = string.text();
    return text.length() < 2 ? "" : text.substring(1, text.length() - 1);
  }

  /** An expression without the parentheses and type assertions around it. */
  static Node bare(Node expression) {
    Node node = expression;
    while (true) {
      switch (node.kind()) {
        case "parenthesized_expression",
            "as_expression",
            "satisfies_expression",
            "non_null_expression" ->
            node = node.child(0);
        case "type_assertion" -> node = node.child(1);
        default -> {
          return node;
        }
      }
    }
  }

  static boolean isFunction(Node node) {
    return switch (node.kind()) {
      case "arrow_function", "function_expression", "generator_function" -> true;
      default -> false;
    };
  }

  /** Whether an expression is a name, or names joined by dots. */
  static boolean isPath(Node expression) {
    Node node = expression;
    while (node.is("member_expression")) {
      node = node.field("object");
    }
    return node.is("identifier");
  }

  /** Whether it is {@code something.name}. */
  static boolean isMember(Node node, String name) {
    return node.is("member_expression") && node.field("property").textIs(name);
  }

  /** The last name of a callee: {@code memo} in {@code React.memo}. */
  static Node lastName(Node callee) {
    return callee.is("identifier") ? callee : callee.field("property");
  }

  /** The statement or member that a comment about this node would stand above. */
  static Node holder(Node node) {
    Node holder = node;
    while (holds(holder.parent(), holder)) {
      holder = holder.parent();
    }
    while (holder.previous().is("decorator")) {
      holder = holder.previous();
    }
    return holder;
  }

  private static boolean holds(Node parent, Node child) {
    return switch (parent.kind()) {
      case "variable_declarator",
          "export_statement",
          "ambient_declaration",
          "expression_statement",
          "assignment_expression",
          "pair",
          "field_definition",
          "public_field_definition",
          "return_statement" ->
          true;
      case "lexical_declaration", "variable_declaration" -> parent.child(0).equals(child);
      default -> false;
    };
  }

  /** The position that a subscript names, or -1 if it is no small number. */
  static int position(Node index) {
    boolean digit = index.is("number") && index.end() - index.start() == 1;
    return digit ? index.text().charAt(0) - '0' : -1;
  }
}
