package repomap.languages.ruby;

import java.util.HashSet;
import java.util.List;
import repomap.languages.Comments;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Kind;
import repomap.model.Parameter;
import repomap.model.Space;
import repomap.model.Trait;
import repomap.syntax.Match;
import repomap.syntax.Node;

/**
 * Reads the calls in a class's body that define members: attributes, aliases, delegates, mixins.
 */
final class Macros {
  private final Extractor file;

  Macros(Extractor file) {
    this.file = file;
  }

  /** The name that a symbol, a plain string or a bare method name gives; else empty. */
  static String nameOf(Node node) {
    return switch (node.kind()) {
      case "simple_symbol" -> node.text().substring(1);
      case "string", "delimited_symbol" ->
          node.child(0).is("string_content")
                  && !node.child(1).exists()
                  && node.child(0).text().matches("\\S+")
              ? node.child(0).text()
              : "";
      default -> node.parent().is("alias") && !node.is("global_variable") ? node.text() : "";
    };
  }

  static int offsetOf(Node node) {
    return node.is("simple_symbol")
        ? node.start() + 1
        : node.child("string_content").or(node).start();
  }

  /** The value of a keyword among a call's arguments. */
  private static Node option(List<Node> arguments, String key, Node call) {
    for (Node argument : arguments) {
      if (argument.is("pair")
          && (argument.field("key").textIs(key) || argument.field("key").textIs(":" + key))) {
        return argument.field("value");
      }
    }
    return call.child("none");
  }

  /** Returns false if the call is an ordinary one after all. */
  boolean read(Match match, Frame frame) {
    Body body = frame.declaring();
    Node call = match.node();
    List<Node> arguments = call.field("arguments").children();
    String macro = match.get("macro").text();
    if (body == null || arguments.isEmpty()) {
      return false;
    }
    if (match.label().equals("definition.mixins")) {
      mixIn(macro, arguments, body, frame);
    } else if (match.label().equals("definition.attributes")) {
      attributes(macro, arguments, call, body, frame);
    } else if (macro.equals("alias_method")) {
      alias(arguments.get(0), call.field("arguments").child(1), call, frame);
    } else if (macro.contains("delegat")) {
      delegates(macro, arguments, call, body, frame);
    } else {
      return fromBlock(macro, arguments, call, body, frame);
    }
    return true;
  }

  private void mixIn(String macro, List<Node> arguments, Body body, Frame frame) {
    boolean extending = macro.equals("extend") || frame.side() == Frame.Side.SINGLETON;
    for (Node argument : arguments) {
      Expr module = file.visit(argument, frame);
      if (macro.equals("module_function") || argument.is("self")) {
        body.extend(body.type.reference().instance(), argument);
      } else if (extending) {
        body.extend(module.instance(), argument);
      } else {
        body.inherit(Constants.isPath(argument) ? Comments.code(argument) : "", module);
      }
    }
  }

  private void attributes(String macro, List<Node> arguments, Node call, Body body, Frame frame) {
    boolean shared = macro.matches("[cm]attr_.*|class_attribute");
    boolean onClass = shared || frame.side() == Frame.Side.SINGLETON;
    String access = macro.equals("attr") ? "reader" : macro;
    String doc = file.doc(call);
    for (Node argument : arguments) {
      String name = nameOf(argument);
      if (name.isEmpty()) {
        file.visit(argument, frame);
        continue;
      }
      Definition attribute = attribute(argument, body, onClass, access).doc(doc);
      String typeText = Types.declared(doc, call).get(Types.RESULT);
      Types.give(attribute, typeText, frame);
      Expr value =
          Expr.first(
              Types.valueOf(typeText == null ? "" : typeText, frame),
              associated(macro, name, option(arguments, "class_name", call), frame));
      attribute.value(value);
      if (shared) {
        accessors(attribute, argument, body, false, access);
      }
    }
  }

  /** What an Active Record association holds: the class named after it, or one that it names. */
  private Expr associated(String macro, String name, Node className, Frame frame) {
    if (!macro.equals("belongs_to") && !macro.startsWith("has_")) {
      return Expr.UNKNOWN;
    }
    StringBuilder camel = new StringBuilder();
    String singular =
        macro.equals("has_many") ? name.replaceFirst("ies$", "y").replaceFirst("s$", "") : name;
    for (String word : singular.split("_", -1)) {
      camel.append(word.isEmpty() ? "" : Character.toUpperCase(word.charAt(0)) + word.substring(1));
    }
    Expr record = Types.valueOf(className.exists() ? nameOf(className) : camel.toString(), frame);
    return macro.equals("has_many") ? Types.arrayOf(record) : record;
  }

  /** {@code access} ends in {@code reader} or {@code writer}, or else gives both. */
  Definition attribute(Node symbol, Body body, boolean onClass, String access) {
    Definition attribute = body.attribute(nameOf(symbol), offsetOf(symbol), symbol, onClass);
    accessors(attribute, symbol, body, onClass, access);
    return attribute;
  }

  private static void accessors(
      Definition attribute, Node symbol, Body body, boolean onClass, String access) {
    Expr self = onClass ? body.type.self().typeOf() : body.type.self();
    Expr value =
        Expr.first(attribute.reference(), self.member("@" + attribute.name(), Space.FIELD));
    for (String suffix : List.of("", "=")) {
      if (!access.endsWith(suffix.isEmpty() ? "writer" : "reader")) {
        attribute
            .member(Kind.METHOD, attribute.name() + suffix, offsetOf(symbol), symbol)
            .with(Trait.HIDDEN)
            .with(Trait.STATIC, onClass)
            .value(value);
      }
    }
  }

  void alias(Node name, Node original, Node whole, Frame frame) {
    Body body = frame.declaring();
    if (body == null || nameOf(name).isEmpty()) {
      return;
    }
    boolean onClass = frame.side() == Frame.Side.SINGLETON;
    Definition alias =
        body.define(Kind.METHOD, nameOf(name), offsetOf(name), whole, onClass).doc(file.doc(whole));
    Scope inside = frame.scope().enter(alias);
    Expr self = frame.on(onClass ? Frame.Side.CLASS : Frame.Side.INSTANCE).self();
    alias.parameter("...", Parameter.Form.REST, "", "", Expr.UNKNOWN);
    alias.value(
        inside.call(
            inside.member(self, nameOf(original), offsetOf(original), Space.METHOD), List.of()));
  }

  /** Reads {@code delegate :a, to: :b}, and Forwardable's {@code def_delegators :b, :a}. */
  private void delegates(String macro, List<Node> arguments, Node call, Body body, Frame frame) {
    boolean rails = macro.equals("delegate");
    String holder = nameOf(rails ? option(arguments, "to", call) : arguments.get(0));
    boolean onClass = frame.side() == Frame.Side.SINGLETON;
    Frame side = frame.on(onClass ? Frame.Side.CLASS : Frame.Side.INSTANCE);
    Expr target =
        holder.startsWith("@")
            ? side.own(holder, Space.FIELD)
            : side.own(holder, Space.METHOD).call(List.of());
    Node prefix = option(arguments, "prefix", call);
    boolean renames = macro.equals("def_delegator") && arguments.size() == 3;
    for (Node argument : arguments.subList(rails ? 0 : 1, renames ? 2 : arguments.size())) {
      Node name = renames ? arguments.get(2) : argument;
      if (nameOf(name).isEmpty()) {
        file.visit(argument, frame);
        continue;
      }
      String start =
          prefix.is("true") ? holder + "_" : nameOf(prefix).isEmpty() ? "" : nameOf(prefix) + "_";
      Definition method =
          body.define(Kind.METHOD, start + nameOf(name), offsetOf(name), name, onClass);
      Scope inside =
          frame.scope().enter(method.parameter("...", Parameter.Form.REST, "", "", Expr.UNKNOWN));
      method.value(
          inside.call(
              inside.member(target, nameOf(argument), offsetOf(argument), Space.METHOD),
              List.of()));
    }
  }

  /**
   * Reads {@code define_method(:name) { ... }} and Active Record's {@code scope :name, -> { ... }}.
   */
  private boolean fromBlock(String macro, List<Node> arguments, Node call, Body body, Frame frame) {
    Node name = arguments.get(0);
    Node last = arguments.get(arguments.size() - 1);
    Node code =
        last.is("lambda") ? last : macro.equals("scope") ? call.child("none") : call.field("block");
    if (!name.is("simple_symbol") || !code.exists()) {
      return false;
    }
    boolean onClass = !macro.equals("define_method") || frame.side() == Frame.Side.SINGLETON;
    Definition method = body.define(Kind.METHOD, nameOf(name), offsetOf(name), call, onClass);
    Frame.Locals locals = new Frame.Locals(new HashSet<>(), frame.locals());
    file.methods.walk(
        method,
        code,
        new Frame(
            frame.scope().enter(method),
            body,
            method,
            onClass ? Frame.Side.CLASS : Frame.Side.INSTANCE,
            locals));
    return true;
  }
}
