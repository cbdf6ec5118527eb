package repomap.languages.java;

import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.model.Parameter;
import repomap.syntax.Node;

/** The parts of a parameter or a record's component, whichever way the grammar spells it. */
record Formal(Node name, Node type, boolean variadic) {
  static Formal of(Node node) {
    if (!node.is("spread_parameter")) {
      return new Formal(
          node.is("identifier") ? node : node.field("name"), node.field("type"), false);
    }
    return new Formal(
        node.child("variable_declarator").field("name"),
        node.child(node.has("modifiers") ? 1 : 0),
        true);
  }

  String typeText() {
    return Types.text(type) + (variadic ? "..." : Types.text(name.parent().field("dimensions")));
  }

  /** {@code value} is that of one argument. */
  void addTo(Definition function, Expr value) {
    function.parameter(
        (variadic ? "..." : "") + name.text(),
        variadic ? Parameter.Form.REST : Parameter.Form.REQUIRED,
        typeText(),
        "",
        value);
  }
}
