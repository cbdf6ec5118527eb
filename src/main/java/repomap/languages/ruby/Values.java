package repomap.languages.ruby;

import java.util.ArrayList;
import java.util.List;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.model.Space;
import repomap.syntax.Node;

/** Walks statements and expressions: records their uses, and says what each expression is worth. */
final class Values {
  private final Extractor file;

  Values(Extractor file) {
    this.file = file;
  }

  Expr of(Node node, Frame frame) {
    return switch (node.kind()) {
      case "", "simple_symbol", "undef" -> Expr.UNKNOWN;
      case "nil" -> Expr.NOTHING;
      case "self" -> frame.self();
      case "identifier" -> file.calls.bare(node, frame);
      case "call", "super" -> file.calls.call(node, frame);
      case "constant", "scope_resolution" -> file.constants.use(node, frame, "");
      case "instance_variable", "class_variable" -> {
        Frame owner = frame.side() == Frame.Side.EITHER ? frame.on(Frame.Side.INSTANCE) : frame;
        yield frame.scope().refer(node, owner.own(file.facts.text(node), Space.FIELD));
      }
      case "element_reference" -> element(node, frame);
      case "binary" -> binary(node, frame);
      case "array" -> Types.arrayOf(all(node.children(), frame));
      case "case", "case_match" -> {
        file.visit(node.field("value"), frame);
        yield all(
            node.children().stream().filter(child -> !child.fieldName().equals("value")).toList(),
            frame);
      }
      case "in_clause", "match_pattern", "test_pattern" -> {
        file.visit(node.field("value"), frame);
        file.variables.pattern(node.field("pattern"), frame);
        file.visit(node.field("guard"), frame);
        yield file.visit(node.field("body"), frame);
      }
      case "body_statement",
          "block_body",
          "block",
          "do_block",
          "begin",
          "then",
          "else",
          "when",
          "parenthesized_statements",
          "argument_list" ->
          file.children(node, frame);
      default -> statement(node, frame);
    };
  }

  private Expr statement(Node node, Frame frame) {
    switch (node.kind()) {
      case "return" -> {
        Expr value = file.children(node, frame);
        Definition method = frame.method();
        if (method != null && !node.child(0).child(1).exists()) {
          method.value(value);
        }
      }
      case "lambda" -> file.calls.block(node, Expr.UNKNOWN, frame.block(node));
      case "for" -> {
        Expr element = file.visit(node.field("value").child(0), frame).item(-1);
        file.variables.bind(node.field("pattern"), element, node.start(), frame);
        file.visit(node.field("body"), frame);
      }
      case "rescue" -> {
        Node variable = node.field("variable");
        file.variables.bind(
            variable.child(0),
            all(node.field("exceptions").children(), frame).instance(),
            variable.end(),
            frame);
        file.visit(node.field("body"), frame);
      }
      case "pair" -> {
        // `name:` alone stands for `name: name`.
        if (node.field("key").is("hash_key_symbol") && !node.field("value").exists()) {
          file.calls.bare(node.field("key"), frame);
        }
        file.children(node, frame);
      }
      default -> file.children(node, frame);
    }
    return Expr.UNKNOWN;
  }

  private Expr element(Node node, Frame frame) {
    Expr container = file.visit(node.field("object"), frame);
    List<Node> parts = node.children();
    Expr index = all(parts.subList(Math.min(1, parts.size()), parts.size()), frame);
    boolean one = parts.size() == 2 && !parts.get(1).is("range");
    return Expr.first(container.invoke("[]", index), one ? container.item(-1) : Expr.UNKNOWN);
  }

  private Expr binary(Node node, Frame frame) {
    Expr left = file.visit(node.field("left"), frame);
    String operator = node.field("operator").kind();
    boolean either = operator.equals("||") || operator.equals("or");
    boolean both = operator.equals("&&") || operator.equals("and");
    if (either || both) {
      file.facts.conditional(node.field("right"));
    }
    Expr right = file.visit(node.field("right"), frame);
    return either ? Expr.first(left, right) : both ? right : Expr.UNKNOWN;
  }

  /** Any of the nodes' values. */
  private Expr all(List<Node> nodes, Frame frame) {
    List<Expr> values = new ArrayList<>();
    for (Node node : nodes) {
      values.add(file.visit(node, frame));
    }
    values.removeIf(Expr::isUnknown);
    return values.isEmpty() ? Expr.UNKNOWN : Expr.union(values);
  }
}
