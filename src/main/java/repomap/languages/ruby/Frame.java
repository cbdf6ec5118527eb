package repomap.languages.ruby;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Space;
import repomap.syntax.Node;

/**
 * Where the walk stands.
 *
 * @param body the class or module around it
 * @param method the method around it
 * @param side what {@code self} is
 * @param locals the variables assigned so far, which tell a bare name from a call
 */
record Frame(
    Scope scope, @Nullable Body body, @Nullable Definition method, Side side, Locals locals) {
  /** What {@code self} is inside a class. */
  enum Side {
    INSTANCE,
    CLASS,
    /** In {@code class << self}, where definitions go to the class itself. */
    SINGLETON,
    /** In a block of the class's body, which a library may run on either. */
    EITHER
  }

  /** A method's or a block's variables; only a block sees those around it. */
  record Locals(Set<String> names, @Nullable Locals outer) {
    static Locals fresh() {
      return new Locals(new HashSet<>(), null);
    }

    boolean has(String name) {
      Locals locals = this;
      while (locals != null && !locals.names.contains(name)) {
        locals = locals.outer;
      }
      return locals != null;
    }
  }

  Frame block(Node node) {
    Side inside = side == Side.CLASS && method == null ? Side.EITHER : side;
    return new Frame(scope.block(node), body, method, inside, new Locals(new HashSet<>(), locals));
  }

  Frame on(Side other) {
    return new Frame(scope, body, method, other, locals);
  }

  /** The class whose body this is, outside any method; else null. */
  @Nullable Body declaring() {
    return method == null ? body : null;
  }

  Expr self() {
    Expr instance = body == null ? Expr.UNKNOWN : body.type.self();
    return side == Side.INSTANCE ? instance : instance.typeOf();
  }

  /** A method or variable of {@code self}. */
  Expr own(String name, Space space) {
    Expr member = self().member(name, space);
    return side == Side.EITHER ? Expr.first(member, on(Side.INSTANCE).own(name, space)) : member;
  }

  void declare(String name, int offset, Expr value, int from) {
    locals.names().add(name);
    scope.declare(name, offset, value, from);
  }
}
