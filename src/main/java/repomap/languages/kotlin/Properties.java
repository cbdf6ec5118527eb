package repomap.languages.kotlin;

import java.util.ArrayList;
import java.util.List;
import repomap.languages.Comments;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.languages.Walker;
import repomap.model.Kind;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** Defines properties, and declares local variables. */
final class Properties {
  private final Extractor file;

  Properties(Extractor file) {
    this.file = file;
  }

  void define(Match match, Scope around) {
    Node node = match.node();
    Node variable = match.get("variable");
    if (around.isLocal() || variable.is("multi_variable_declaration")) {
      file.walk(node.child("modifiers"), around);
      Expr type = file.types.of(Types.declared(variable), around);
      Expr value = initial(node, around, type);
      if (Functions.isLiteral(Walker.after(node.child("=")))) {
        file.calls.declareCallable(file.name(variable.child(0)));
      }
      declare(variable, value, node, around);
      return;
    }
    List<Node> accessors = accessors(node);
    boolean computed =
        accessors.stream()
            .anyMatch(accessor -> accessor.is("getter") && accessor.has("function_body"));
    Definition property =
        file.declare(
            computed || node.has(".") ? Kind.PROPERTY : Kind.VARIABLE,
            variable.child("simple_identifier"),
            node,
            around);
    property.range(
        node.start(), accessors.isEmpty() ? node.end() : accessors.get(accessors.size() - 1).end());
    Scope header = around.enter(property);
    file.walk(node.child("modifiers"), header);
    file.types.parameters(property, node, header);
    Node written = Types.declared(variable);
    Expr type = file.types.of(written, header);
    Scope scope = file.types.extend(property, node, header);
    Expr value = initial(node, file.classes.initializing(scope, node), type);
    for (Node accessor : accessors) {
      Scope inside = scope.block(accessor);
      Expr held = Expr.first(type, value);
      inside.declare("field", accessor.start(), held, accessor.start());
      Node parameter = accessor.child("parameter_with_optional_type").child("simple_identifier");
      file.bind(parameter, held, parameter, inside);
      Expr result = file.functions.result(accessor.child("function_body"), inside, type);
      value = accessor.is("getter") ? Expr.first(value, result) : value;
    }
    Node literal = Walker.after(node.child("="));
    if (Functions.isLiteral(literal) && accessors.isEmpty()) {
      file.functions.hold(property, literal, written, Expr.first(type, value));
    } else if (written.exists()) {
      property.type(Comments.code(written), type);
    } else {
      property.value(value);
    }
  }

  /** An accessor on a line of its own is the property's sibling in the tree. */
  private static List<Node> accessors(Node property) {
    List<Node> accessors = new ArrayList<>(Walker.all(property, "getter"));
    accessors.addAll(Walker.all(property, "setter"));
    for (Node next = Walker.after(property);
        next.is("getter") || next.is("setter");
        next = Walker.after(next)) {
      accessors.add(next);
    }
    return accessors;
  }

  private Expr initial(Node property, Scope scope, Expr type) {
    Node delegate = property.child("property_delegate");
    return delegate.exists()
        ? file.children(delegate, scope, Expr.UNKNOWN).invoke("getValue", Expr.spread())
        : file.value(Walker.after(property.child("=")), scope, type);
  }

  /** Declares {@code name}, {@code name: Type} or each name of {@code (a, b)}. */
  void declare(Node variable, Expr value, Node after, Scope scope) {
    if (variable.is("multi_variable_declaration")) {
      int number = 0;
      for (Node item : variable.children()) {
        declare(item, value.member("component" + ++number), after, scope);
      }
    } else {
      Node written = Types.declared(variable);
      local(
          variable.child("simple_identifier"),
          written.text(),
          written.exists() ? file.types.of(written, scope) : value,
          after,
          scope);
    }
  }

  void local(Node name, String typeText, Expr value, Node after, Scope scope) {
    if (typeText.contains("->")) {
      file.calls.declareCallable(file.name(name));
    }
    file.bind(name, value, after, scope);
  }
}
