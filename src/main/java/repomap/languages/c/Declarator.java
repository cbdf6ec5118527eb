package repomap.languages.c;

import java.util.ArrayList;
import java.util.List;
import repomap.syntax.Node;

/**
 * A declarator, unwound from the outside in, which is the order in which it builds its type.
 *
 * @param whole without any initialiser
 * @param name absent in an abstract declarator
 * @param function the declarator whose parameters are the name's own; absent unless it declares a
 *     function
 * @param steps the pointers, references, arrays and other parameter lists
 */
record Declarator(Node whole, Node name, Node function, List<Node> steps) {
  static Declarator of(Node declarator) {
    Node whole = declarator.is("init_declarator") ? declarator.field("declarator") : declarator;
    List<Node> steps = new ArrayList<>(2);
    Node node = whole;
    while (node.kind().endsWith("_declarator") && !node.is("structured_binding_declarator")) {
      if (isWrapper(node)) {
        node = node.child(0);
      } else {
        steps.add(node);
        node = node.kind().endsWith("reference_declarator") ? node.child(0) : inner(node);
      }
    }
    Node conversion = lastName(node);
    if (conversion.is("operator_cast")) {
      return new Declarator(whole, node, of(conversion.field("declarator")).lastStep(), List.of());
    }
    boolean isFunction = !steps.isEmpty() && steps.get(steps.size() - 1).is("function_declarator");
    Node function = isFunction ? steps.remove(steps.size() - 1) : absent(whole);
    return new Declarator(whole, node, function, steps);
  }

  private static boolean isWrapper(Node node) {
    return node.kind().endsWith("parenthesized_declarator") || node.is("variadic_declarator");
  }

  private static Node inner(Node node) {
    return node.field("declarator");
  }

  private static Node absent(Node any) {
    return new Node(any.tree(), -1);
  }

  private Node lastStep() {
    return steps.isEmpty() ? function : steps.get(steps.size() - 1);
  }

  /** The same, where its own parameter list is only part of a type, as in a typedef. */
  Declarator asType() {
    if (!function.exists()) {
      return this;
    }
    List<Node> all = new ArrayList<>(steps);
    all.add(function);
    return new Declarator(whole, name, absent(whole), all);
  }

  /** Whether it makes a pointer or an array, whose operators are never overloaded. */
  boolean isIndirect() {
    for (Node step : steps) {
      if (!step.kind().endsWith("reference_declarator")) {
        return true;
      }
    }
    return false;
  }

  /** A name without its qualifiers. */
  static Node lastName(Node name) {
    Node last = name;
    while (last.is("qualified_identifier")) {
      last = last.field("name");
    }
    return last;
  }

  /** A name without its qualifiers and template arguments. */
  static Node identifier(Node name) {
    Node last = lastName(name);
    return last.kind().startsWith("template_") ? last.field("name") : last;
  }
}
