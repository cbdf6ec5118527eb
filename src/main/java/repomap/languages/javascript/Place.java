package repomap.languages.javascript;

import org.jspecify.annotations.Nullable;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.syntax.Node;

/**
 * Where the walk stands.
 *
 * @param scope where names are looked up
 * @param lets where {@code let}, {@code const} and {@code class} define
 * @param vars where {@code var} defines
 * @param function the function that {@code return} leaves
 * @param result what that function is expected to return
 */
record Place(
    Scope scope,
    Scope lets,
    Scope vars,
    Receiver receiver,
    @Nullable Definition function,
    Expr result) {

  static Place top(Scope scope) {
    return new Place(scope, scope, scope, Receiver.NONE, null, Expr.UNKNOWN);
  }

  /** Whether this is outside every function, where a definition has a row. */
  boolean isTop() {
    return !vars.isLocal();
  }

  Place block(Node node) {
    Scope block = scope.block(node);
    return new Place(block, block, vars, receiver, function, result);
  }

  /** Inside a definition, which the uses there count for. */
  Place inside(Definition definition) {
    Scope inner = scope.enter(definition);
    return new Place(inner, inner, inner, receiver, function, result);
  }

  Place with(Receiver other) {
    return new Place(scope, lets, vars, other, function, result);
  }

  Place returningTo(Definition other, Expr expected) {
    return new Place(scope, lets, vars, receiver, other, expected);
  }

  /** Names are looked up in another scope, and still defined in this one. */
  Place seeing(Scope other) {
    return new Place(other, lets, vars, receiver, function, result);
  }
}
