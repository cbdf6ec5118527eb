package repomap.languages.python;

import org.jspecify.annotations.Nullable;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Space;

/**
 * Where the walk stands.
 *
 * @param scope where names are looked up, unless {@code body} has bound them
 * @param frame the module, class body or function that is running
 * @param body the class whose members are plain names here, as in its body and method signatures
 */
record Place(Scope scope, Frame frame, @Nullable ClassBody body) {
  static Place of(Frame frame) {
    return new Place(frame.scope, frame, null);
  }

  Place in(Scope inner) {
    return new Place(inner, frame, body);
  }

  Flow flow() {
    return frame.flow;
  }

  /** Records a use of a name. A class's member hides an outer name only once it is bound. */
  Expr use(String name, int offset) {
    boolean member = body != null && body.binds(name) && !scope.hasLocal(name);
    return (body != null && member ? body.scope : scope).use(name, offset, Space.ANY);
  }
}
