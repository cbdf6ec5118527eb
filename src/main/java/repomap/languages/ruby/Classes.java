package repomap.languages.ruby;

import java.util.HashSet;
import repomap.languages.Comments;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.model.Kind;
import repomap.model.Trait;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** Defines classes and modules, also those that {@code Struct.new} and its like make. */
final class Classes {
  private final Extractor file;

  Classes(Extractor file) {
    this.file = file;
  }

  void define(Match match, Frame frame) {
    Node node = match.node();
    Body body = open(node.is("class") ? Kind.CLASS : Kind.INTERFACE, match, frame);
    Node base = match.get("base");
    if (isMaker(base)) {
      make(base, body, frame);
    } else if (base.exists()) {
      inherit(base, body, frame);
    }
    file.tests.type(body.type, base.text());
    walk(node, body);
    close(body, node);
  }

  /** Reads {@code Name = Class.new(Base) do ... end} and its like. */
  void made(Match match, Frame frame) {
    Body body =
        open(match.get("maker").textIs("Module") ? Kind.INTERFACE : Kind.CLASS, match, frame);
    make(match.get("base"), body, frame);
    close(body, match.node());
  }

  /** The same without a name; returns the class. */
  Expr anonymous(Node call, Frame frame) {
    Definition type = frame.scope().anonymous(Kind.CLASS, call);
    Body body = new Body(type, frame.scope().enter(type), "", frame.body());
    make(call, body, frame);
    body.close();
    return type.reference();
  }

  static boolean isMaker(Node call) {
    Node maker = call.field("receiver");
    return call.field("method").textIs("new")
        ? maker.textIs("Class") || maker.textIs("Module") || maker.textIs("Struct")
        : call.field("method").textIs("define") && maker.textIs("Data");
  }

  private Body open(Kind kind, Match match, Frame frame) {
    Node name = match.get("name");
    Body outer = frame.body();
    Definition type = file.constants.define(kind, name, match.node(), frame);
    String path = Constants.pathOf(name, outer);
    if (outer != null) {
      outer.nestedTypes++;
      if (type.name().equals("ClassMethods")) {
        // By convention, a module hands these to the classes that include it.
        outer.extend(type.reference().instance(), match.node());
      }
    }
    type.value(path.isEmpty() ? Expr.UNKNOWN : Constants.qualified(path));
    return new Body(type, frame.scope().enter(type), path, outer);
  }

  private void inherit(Node base, Body body, Frame frame) {
    Expr named =
        Constants.isPath(base)
            ? file.constants.use(base, frame, body.path)
            : file.visit(base, frame);
    body.inherit(Comments.code(base), named);
  }

  private void make(Node call, Body body, Frame frame) {
    Node maker = call.field("receiver");
    if (maker.textIs("Struct") || maker.textIs("Data")) {
      body.inherit(maker.text(), Expr.UNKNOWN);
    }
    for (Node argument : call.field("arguments").children()) {
      if (argument.is("simple_symbol")) {
        file.macros.attribute(argument, body, false, "accessor");
      } else if (maker.textIs("Class")) {
        inherit(argument, body, frame);
      } else {
        file.visit(argument, frame);
      }
    }
    // Unlike the body of `class`, the block sees the variables around it.
    file.children(
        call.field("block").field("body"),
        new Frame(
            body.scope,
            body,
            null,
            Frame.Side.CLASS,
            new Frame.Locals(new HashSet<>(), frame.locals())));
  }

  private void walk(Node node, Body body) {
    Frame inside = new Frame(body.scope, body, null, Frame.Side.CLASS, Frame.Locals.fresh());
    for (Node child : node.children()) {
      if (child.fieldName().equals("body") || child.is("ERROR")) {
        file.children(child, inside);
      }
    }
  }

  private void close(Body body, Node node) {
    body.close();
    // A module that only wraps one definition is opened by every file, and none is its home.
    if (body.substantial || body.constants > 0 || body.nestedTypes != 1) {
      file.constants.publish(body.path, body.type, !body.substantial, node);
    }
  }

  /** Reads {@code class << self}. What is added to another object has no row. */
  void singleton(Match match, Frame frame) {
    Node node = match.node();
    if (isOwnClass(match.get("object"), frame)) {
      file.children(node.field("body"), frame.on(Frame.Side.SINGLETON));
      return;
    }
    if (Constants.isPath(match.get("object")) && !frame.scope().isLocal()) {
      Body other = reopen(match.get("object"), node, frame);
      file.children(
          node.field("body"),
          new Frame(other.scope, other, null, Frame.Side.SINGLETON, Frame.Locals.fresh()));
      return;
    }
    Expr object = file.visit(match.get("object"), frame);
    Definition type = frame.scope().anonymous(Kind.CLASS, node);
    Body body = new Body(type, frame.scope().enter(type), "", frame.body());
    body.extend(object, node);
    walk(node, body);
    body.close();
  }

  /** Opens a class from outside, as {@code def Config.load} and {@code class << Config} do. */
  Body reopen(Node name, Node whole, Frame frame) {
    String path = Constants.pathOf(name, frame.body());
    Definition type =
        frame
            .scope()
            .anonymous(Kind.CLASS, whole)
            .with(Trait.TRANSPARENT)
            .with(Trait.HIDDEN, false);
    file.constants.publish(path, type.value(Constants.qualified(path)), true, whole);
    file.visit(name, frame);
    Body body = new Body(type, frame.scope().enter(type), path, frame.body());
    body.qualifier = Comments.code(name) + ".";
    return body;
  }

  /** Whether an expression in a class's body is that class. */
  static boolean isOwnClass(Node object, Frame frame) {
    Body body = frame.declaring();
    return body != null && (object.is("self") || object.text().equals(body.type.name()));
  }
}
