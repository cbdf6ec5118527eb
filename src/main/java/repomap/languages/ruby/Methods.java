package repomap.languages.ruby;

import java.util.List;
import java.util.Map;
import repomap.languages.Comments;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.model.Kind;
import repomap.model.Parameter.Form;
import repomap.model.Trait;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** Defines methods, and walks their bodies. */
final class Methods {
  private final Extractor file;

  Methods(Extractor file) {
    this.file = file;
  }

  void define(Match match, Frame frame) {
    Node node = match.node();
    Node name = match.get("name");
    Node object = match.get("object");
    Body body = frame.declaring();
    boolean onClass = object.exists() || frame.side() == Frame.Side.SINGLETON;
    Definition method;
    if (body != null && (!object.exists() || Classes.isOwnClass(object, frame))) {
      method = body.define(Kind.METHOD, file.facts.text(name), name.start(), node, onClass);
      method.with(Trait.CONSTRUCTOR, !onClass && name.textIs("initialize"));
      file.tests.method(method);
    } else if (Constants.isPath(object) && !frame.scope().isLocal()) {
      Body other = file.classes.reopen(object, node, frame);
      method = other.define(Kind.METHOD, file.facts.text(name), name.start(), node, true);
      walk(
          method,
          node,
          new Frame(
              other.scope.enter(method), other, method, Frame.Side.CLASS, Frame.Locals.fresh()));
      return;
    } else if (frame.scope().isLocal() || object.exists()) {
      file.visit(object, frame);
      method = frame.scope().anonymous(Kind.FUNCTION, node);
    } else {
      method = frame.scope().define(Kind.FUNCTION, name, node).with(Trait.EXPORTED);
    }
    boolean selfIsKnown = !object.exists() || !method.has(Trait.HIDDEN);
    Frame.Side side = onClass ? Frame.Side.CLASS : Frame.Side.INSTANCE;
    walk(
        method,
        node,
        new Frame(
            frame.scope().enter(method),
            selfIsKnown ? frame.body() : null,
            method,
            side,
            Frame.Locals.fresh()));
  }

  /** What has the parameters and the body of a lambda or a proc; absent for any other value. */
  static Node literal(Node value) {
    Node method = value.field("method");
    Node receiver = value.field("receiver");
    boolean makes =
        receiver.exists()
            ? receiver.textIs("Proc") && method.textIs("new")
            : method.textIs("lambda") || method.textIs("proc");
    return value.is("lambda") ? value : value.field(makes ? "block" : "none");
  }

  /** Lists a constant as the {@link #literal} that it is given. */
  void hold(Definition constant, Node code, Frame frame) {
    Frame inside = frame.block(code);
    constant.holdsFunction(List.of(), "", Expr.UNKNOWN);
    for (Node parameter : code.field("parameters").children()) {
      parameter(constant, parameter, Map.of(), inside);
    }
    inside.locals().names().add("_1");
    file.visit(code.field("body"), inside);
  }

  /** Reads the parameters and the body of a {@code def}, or of a block that becomes a method. */
  void walk(Definition method, Node node, Frame inside) {
    Node statement = node.fieldName().equals("block") ? node.parent() : node;
    String doc = file.doc(statement);
    Map<String, String> types = Types.declared(doc, statement);
    method.doc(doc);
    for (Node parameter : node.field("parameters").children()) {
      parameter(method, parameter, types, inside);
    }
    Types.give(method, types.get(Types.RESULT), inside);
    method.value(file.visit(node.field("body"), inside));
    for (Node child : node.children()) {
      if (child.is("ERROR")) {
        file.children(child, inside);
      }
    }
  }

  private void parameter(
      Definition method, Node parameter, Map<String, String> types, Frame inside) {
    Node name = parameter.is("identifier") ? parameter : parameter.field("name");
    Node byDefault = parameter.field("value");
    String typeText = name.exists() ? types.getOrDefault(file.facts.text(name), "") : "";
    Expr type = Types.valueOf(typeText, inside);
    Form form =
        switch (parameter.kind()) {
          case "splat_parameter", "forward_parameter" -> Form.REST;
          case "hash_splat_parameter", "hash_splat_nil", "block_parameter" -> Form.KEYWORDS;
          default -> byDefault.exists() ? Form.OPTIONAL : Form.REQUIRED;
        };
    String printed = byDefault.exists() ? file.facts.text(name) : Comments.code(parameter);
    method.parameter(
        parameter.is("keyword_parameter") ? name.text() + ":" : printed,
        form,
        typeText,
        Comments.code(byDefault),
        type);
    Expr value = Expr.first(type, file.visit(byDefault, inside));
    file.variables.declare(name.or(parameter), form == Form.REST ? Expr.UNKNOWN : value, inside);
  }
}
