package repomap.languages.ruby;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.model.Space;
import repomap.syntax.Node;

/** Reads calls and their blocks. */
final class Calls {
  /** Ruby's own methods that give their receiver, or a list of the same elements. */
  private static final Set<String> KEEPING =
      Set.of(
          "clone", "compact", "dup", "freeze", "reject", "reverse", "select", "sort", "sort_by",
          "tap", "to_a", "uniq");

  private static final Set<String> PICKING =
      Set.of("detect", "fetch", "find", "first", "last", "max_by", "min_by", "pop", "shift");

  /** The methods that run their block with another {@code self}. */
  private static final Pattern EVALUATING = Pattern.compile("(instance|class|module)_(eval|exec)");

  private static final Pattern CALLBACK =
      Pattern.compile("(before|after|around)_\\w+|validate|helper_method");

  private final Extractor file;

  Calls(Extractor file) {
    this.file = file;
  }

  /** A name that stands alone: a variable, or else a call without arguments. */
  Expr bare(Node name, Frame frame) {
    String text = file.facts.text(name);
    if (frame.locals().has(text)) {
      return frame.scope().use(name, Space.VALUE);
    }
    Body body = frame.declaring();
    if (body != null && text.equals("module_function")) {
      body.extend(body.type.reference().instance(), name);
    }
    return withoutReceiver(name, List.of(), frame);
  }

  private Expr withoutReceiver(Node name, List<Expr> arguments, Frame frame) {
    String text = file.facts.text(name);
    Definition method = frame.method();
    Body body = frame.body();
    Expr callee;
    if (!name.is("super")) {
      callee =
          Expr.first(
              frame.own(text, Space.METHOD), frame.scope().name(text, name.start(), Space.METHOD));
    } else if (method != null && body != null) {
      Expr bases = body.type.superclass();
      callee =
          (frame.side() == Frame.Side.INSTANCE ? bases : bases.typeOf())
              .member(method.name(), Space.METHOD);
    } else {
      callee = Expr.UNKNOWN;
    }
    Expr result = frame.scope().call(frame.scope().refer(name, callee), arguments);
    return text.equals("new") ? Expr.first(frame.self().instance(), result) : result;
  }

  Expr call(Node node, Frame frame) {
    Node name = node.is("super") ? node : node.field("method");
    Node receiverNode = node.field("receiver");
    if (Classes.isMaker(node)) {
      return file.classes.anonymous(node, frame);
    }
    String text = file.facts.text(name);
    Expr receiver = file.visit(receiverNode, frame);
    List<Expr> arguments = new ArrayList<>();
    for (Node argument : node.field("arguments").children()) {
      arguments.add(argument(argument, text, receiverNode.exists(), receiver, frame));
    }
    Expr yielded = block(node, text, receiver, arguments, frame);
    if (!receiverNode.exists()) {
      file.tests.helper(node, text, yielded, frame);
      return withoutReceiver(name, arguments, frame);
    }
    if (text.equals("class")) {
      return receiver.typeOf();
    }
    if (text.equals("new") && Constants.isPath(receiverNode)) {
      // Constructing a class refers to the class.
      frame.scope().call(receiver, arguments);
      return receiver.instance();
    }
    Expr result = frame.scope().call(frame.scope().member(receiver, name, Space.METHOD), arguments);
    if (text.equals("new")) {
      return Expr.first(receiver.instance(), result);
    }
    boolean picks = PICKING.contains(text) && (arguments.isEmpty() || text.equals("fetch"));
    return picks
        ? Expr.first(result, receiver.item(-1))
        : KEEPING.contains(text) ? Expr.first(result, receiver) : result;
  }

  /** A symbol may name a method: one of each element ({@code &:save}), or a callback. */
  private Expr argument(
      Node argument, String callee, boolean hasReceiver, Expr receiver, Frame frame) {
    Node symbol = argument.is("block_argument") ? argument.child(0) : argument;
    if (!symbol.is("simple_symbol")) {
      return file.visit(argument, frame);
    }
    boolean callback =
        !hasReceiver && frame.declaring() != null && CALLBACK.matcher(callee).matches();
    Expr holder =
        callback
            ? frame.on(Frame.Side.INSTANCE).self()
            : argument.is("block_argument") ? receiver.item(-1) : Expr.UNKNOWN;
    if (!holder.isUnknown()) {
      frame.scope().member(holder, Macros.nameOf(symbol), Macros.offsetOf(symbol), Space.METHOD);
    }
    return Expr.UNKNOWN;
  }

  /** Walks a call's block, if it has one, and returns the block's value. */
  private Expr block(Node call, String name, Expr receiver, List<Expr> arguments, Frame frame) {
    Node block = call.field("block");
    if (!block.exists()) {
      return Expr.UNKNOWN;
    }
    Frame inside = frame.block(block);
    if (name.equals("class_methods") && frame.declaring() != null) {
      inside = inside.on(Frame.Side.SINGLETON);
    } else if (call.field("receiver").exists() && EVALUATING.matcher(name).matches()) {
      inside = new Frame(inside.scope(), null, null, Frame.Side.INSTANCE, inside.locals());
    }
    file.tests.block(call, name, arguments, inside);
    return block(
        block, name.equals("tap") || name.equals("then") ? receiver : receiver.item(-1), inside);
  }

  /** Walks a block or a lambda, given the value of its first parameter. */
  Expr block(Node block, Expr first, Frame inside) {
    List<Node> parameters = block.field("parameters").children();
    for (Node parameter : parameters) {
      boolean alone = parameters.size() == 1 && parameter.is("identifier");
      file.variables.declare(parameter, alone ? first : Expr.UNKNOWN, inside);
    }
    if (parameters.isEmpty()) {
      inside.locals().names().add("_1");
    }
    file.facts.conditional(block);
    return file.visit(block.field("body"), inside);
  }

  /** {@code a.name = value} calls {@code name=}. */
  void setter(Node target, Expr value, Frame frame) {
    Node name = target.field("method");
    Expr setter =
        file.visit(target.field("receiver"), frame)
            .member(file.facts.text(name) + "=", Space.METHOD);
    frame.scope().call(frame.scope().refer(name, setter), List.of(value));
  }
}
