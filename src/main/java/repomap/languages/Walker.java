package repomap.languages;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import repomap.model.FileFacts;
import repomap.model.Kind;
import repomap.model.Parameter;
import repomap.model.Space;
import repomap.model.Trait;
import repomap.syntax.Node;

/**
 * What the extractors of statically typed languages share: a walk that gives each node's value,
 * passing down the type that its place expects, and the receivers and results of what it is inside.
 */
public abstract class Walker {
  /** Arguments past this many are told no expected type, each of which lists all before it. */
  private static final int MAX_EXPECTING = 16;

  /** An argument of a call; its label is empty if it has none. */
  public record Argument(String label, Node value) {}

  public final FactsBuilder facts;
  public final TestCounter tests = new TestCounter();
  private final Map<Definition, Expr> receivers = new HashMap<>();
  private final Map<Definition, Expr> results = new HashMap<>();

  protected Walker(SourceFile file) {
    facts = new FactsBuilder(file, FactsBuilder.Locals.IN_ORDER);
  }

  /** Records the definitions and uses in a node, which may be absent, and gives its value. */
  public abstract Expr value(Node node, Scope scope, Expr expected);

  public Expr value(Node node, Scope scope) {
    return value(node, scope, Expr.UNKNOWN);
  }

  /** Walks a node's children, and gives the value of the last. */
  public Expr children(Node node, Scope scope, Expr expected) {
    List<Node> children = node.children();
    Expr last = Expr.UNKNOWN;
    for (int i = 0; i < children.size(); i++) {
      last = value(children.get(i), scope, i == children.size() - 1 ? expected : Expr.UNKNOWN);
    }
    return last;
  }

  /** Walks a node's children, and knows nothing of its value. */
  public Expr walk(Node node, Scope scope) {
    children(node, scope, Expr.UNKNOWN);
    return Expr.UNKNOWN;
  }

  /** The value of code that may not run. */
  public Expr branch(Node node, Scope scope, Expr expected) {
    facts.conditional(node);
    return value(node, scope, expected);
  }

  /** The values of a call's arguments, each walked with the type that the callee expects. */
  public List<Expr> arguments(Expr callee, List<Argument> arguments, Scope scope) {
    List<Expr> values = new ArrayList<>(arguments.size());
    for (Argument argument : arguments) {
      Expr expected =
          values.size() < MAX_EXPECTING
              ? callee.expectedAs(argument.label(), values)
              : Expr.UNKNOWN;
      Expr value = value(argument.value(), scope, expected);
      values.add(argument.label().isEmpty() ? value : value.named(argument.label()));
    }
    return values;
  }

  /** An identifier without the backticks or the {@code @} that let a keyword be one. */
  public String name(Node identifier) {
    String text = facts.text(identifier);
    if (text.length() > 2 && text.startsWith("`")) {
      return text.substring(1, text.length() - 1);
    }
    return text.startsWith("@") ? text.substring(1) : text;
  }

  public Expr use(Node name, Scope scope, Space space) {
    return scope.use(name(name), name.start(), space);
  }

  public Expr member(Expr receiver, Node name, Scope scope, Space space) {
    return scope.member(receiver, name(name), name.start(), space);
  }

  /** Declares a local that is visible after a node, so that its initializer sees what it hides. */
  public void bind(Node name, Expr value, Node after, Scope scope) {
    if (name.exists() && !name.textIs("_")) {
      scope.declareFrom(name(name), name.start(), value, after.end());
    }
  }

  /**
   * Defines a documented symbol, global unless it is a member or a local. In a class a function
   * becomes a method and a variable a field.
   */
  public Definition define(Kind kind, String name, int offset, Node whole, Scope scope) {
    Definition owner = scope.owner();
    boolean global = !scope.isLocal() && (owner == null || owner.kind() == Kind.NAMESPACE);
    boolean member = !scope.isLocal() && !global;
    Kind own =
        member && kind == Kind.FUNCTION
            ? Kind.METHOD
            : member && kind == Kind.VARIABLE ? Kind.FIELD : kind;
    return scope.define(own, name, offset, whole).with(Trait.GLOBAL, global).doc(doc(whole));
  }

  public Definition define(Kind kind, Node name, Node whole, Scope scope) {
    return define(kind, name(name), name.start(), whole, scope);
  }

  protected String doc(Node declaration) {
    return Comments.above(declaration, facts.lines());
  }

  /** Gives a definition its written type, which is also what its body is expected to return. */
  public void typed(Definition definition, String text, Expr type) {
    returns(definition.type(text, type), type);
  }

  public void returns(Definition function, Expr expected) {
    results.put(function, expected);
  }

  /** What a {@code return} here is expected to give. */
  public Expr returned(Scope scope) {
    Definition owner = scope.owner();
    while (owner != null && receivers.containsKey(owner)) {
      owner = owner.parent();
    }
    return results.getOrDefault(owner, Expr.UNKNOWN);
  }

  /** Makes a closure, whose result is expected to be that of the function type it is given as. */
  public Definition closure(Node node, Scope scope, Expr expected) {
    Definition closure = scope.anonymous(Kind.FUNCTION, node);
    returns(closure, expected.call(List.of()));
    return closure;
  }

  /** A function type; {@code receiver} is unknown unless its closures have one. */
  public Expr functionType(
      Node node, Scope scope, Expr receiver, List<Expr> parameters, Expr result) {
    Definition function = scope.anonymous(Kind.FUNCTION, node).owner("", receiver).type("", result);
    for (Expr parameter : parameters) {
      function.parameter("", Parameter.Form.REQUIRED, "", "", parameter);
    }
    return function.reference();
  }

  /** A scope in which a value's members are plain names, and the value is the receiver. */
  public Scope receiving(Expr receiver, Node node, Scope around) {
    Definition frame = around.anonymous(Kind.FUNCTION, node);
    receivers.put(frame, receiver);
    Scope scope = around.enter(frame);
    scope.wildcard(receiver, node);
    return scope;
  }

  /** The implicit receivers here, innermost first. */
  public List<Expr> receivers(Scope scope) {
    List<Expr> found = new ArrayList<>();
    for (Definition owner = scope.owner();
        owner != null && found.size() < MAX_EXPECTING;
        owner = owner.parent()) {
      Expr receiver = owner.isType() ? owner.self() : receivers.get(owner);
      if (receiver != null) {
        found.add(receiver);
      }
    }
    return found;
  }

  /** The receiver of a scope that {@link #receiving} made, given that scope's owner. */
  public Expr receiverOf(@Nullable Definition frame) {
    return receivers.getOrDefault(frame, Expr.UNKNOWN);
  }

  public Expr self(Scope scope) {
    return Expr.first(receivers(scope).toArray(new Expr[0]));
  }

  public static Expr superclass(Scope scope) {
    Definition type = scope.enclosingType();
    return type == null ? Expr.UNKNOWN : type.superclass();
  }

  /** A value of a class of the prelude. */
  public static Expr library(String name, Expr... typeArguments) {
    return Expr.builtin(name).instance(typeArguments);
  }

  /** The first named node after a token, comments aside; absent if the token is. */
  public static Node after(Node token) {
    Node next = token.next();
    while (next.isComment()) {
      next = next.next();
    }
    return next;
  }

  /** A node's children of one kind. */
  public static List<Node> all(Node node, String kind) {
    List<Node> found = node.children();
    found.removeIf(child -> !child.is(kind));
    return found;
  }

  protected FileFacts finish(String dialect) {
    facts.tests(tests.summary());
    return facts.finish(dialect);
  }
}
