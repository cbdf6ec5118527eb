package repomap.languages.c;

import java.util.HashMap;
import java.util.Map;
import repomap.languages.Scope;
import repomap.syntax.Node;

/**
 * Judges from a file's own text whether a receiver is {@code const}, which decides between a
 * method's {@code const} and other overloads. Types do not carry it, so a member or a call's result
 * is taken to be as constant as what it came from.
 */
final class Constness {
  private final CExtractor file;

  /** Whether each variable's name was last declared to lead to something constant. */
  private final Map<String, Boolean> variables = new HashMap<>();

  /** Whether the method being walked is {@code const}. */
  boolean ofSelf;

  Constness(CExtractor file) {
    this.file = file;
  }

  /** Whether {@code const} stands directly in a declaration, a type or a function's declarator. */
  static boolean isWritten(Node node) {
    for (Node child = node.first(); child.exists(); child = child.next()) {
      if (child.is("type_qualifier") && child.textIs("const")) {
        return true;
      }
      if (child.fieldName().equals("declarator") && !node.is("function_declarator")) {
        break;
      }
    }
    return false;
  }

  void declared(Node name, boolean isConstant) {
    if (file.cpp) {
      variables.put(file.facts.text(name), isConstant);
    }
  }

  /** Whether a callee is a member of something constant. */
  boolean ofReceiver(Node callee, Scope scope) {
    return file.cpp
        && (callee.is("field_expression") || (callee.is("identifier") && !isLocal(callee, scope)))
        && of(callee, scope);
  }

  boolean of(Node expression, Scope scope) {
    for (Node node = expression; ; ) {
      switch (node.kind()) {
        case "field_expression", "subscript_expression", "pointer_expression" ->
            node = node.field("argument");
        case "call_expression" -> node = node.field("function");
        case "parenthesized_expression" -> node = node.child(0);
        case "cast_expression" -> {
          return isWritten(node.field("type"));
        }
        case "template_function" -> {
          return isWritten(node.field("arguments").child(0));
        }
        case "identifier" -> {
          return isLocal(node, scope)
              ? variables.getOrDefault(file.facts.text(node), false)
              : ofSelf && !file.values.isIndirect(node);
        }
        default -> {
          return ofSelf && node.is("this");
        }
      }
    }
  }

  private boolean isLocal(Node name, Scope scope) {
    return scope.isShadowed(file.facts.text(name), name.start());
  }
}
