package repomap.languages.javascript;

import org.jspecify.annotations.Nullable;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Kind;
import repomap.model.Trait;
import repomap.syntax.Node;

/**
 * A plain object. Its members belong to a nameless class, which is made at first need; where a
 * variable holds the object, its functions are listed under that variable.
 */
final class Shape implements Container {
  private final Scope scope;
  private final Node node;
  private final @Nullable Definition variable;
  private final Expr expected;
  private @Nullable Definition type;

  Shape(Scope scope, Node node, @Nullable Definition variable, Expr expected) {
    this.scope = scope;
    this.node = node;
    this.variable = variable;
    this.expected = expected;
  }

  @Override
  public Definition define(Kind kind, String name, int offset, Node whole, boolean callable) {
    if (variable == null || !callable) {
      return type().member(Container.memberKind(kind), name, offset, whole).with(Trait.HIDDEN);
    }
    Definition member = variable.member(Container.memberKind(kind), name, offset, whole);
    type().member(Kind.ALIAS, name, offset, whole).value(member.reference());
    return member;
  }

  @Override
  public Receiver receiver() {
    return Receiver.of(Expr.first(expected, type().reference().instance()));
  }

  @Override
  public void include(Expr object, Node whole) {
    if (!object.isUnknown()) {
      type().base("", object);
    }
  }

  @Override
  public boolean listsData() {
    return false;
  }

  /** The object, or the unknown if it has no member worth knowing. */
  Expr value() {
    return type == null ? Expr.UNKNOWN : type.reference().instance();
  }

  /** The object, including the members that it is yet to be given. */
  Expr eventualValue() {
    return type().reference().instance();
  }

  private Definition type() {
    if (type == null) {
      type = scope.anonymous(Kind.CLASS, node);
    }
    return type;
  }
}
