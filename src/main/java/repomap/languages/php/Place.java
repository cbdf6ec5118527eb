package repomap.languages.php;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Kind;

/**
 * Where the walk stands.
 *
 * @param type the class around it
 * @param parent a value of that class's parent
 * @param function the function or closure around it
 * @param templates the type parameters that doc comments may name here
 */
record Place(
    Scope scope,
    @Nullable Definition type,
    Expr parent,
    @Nullable Definition function,
    Map<String, Definition> templates) {
  static Place outsideClasses(Scope scope) {
    return new Place(scope, null, Expr.UNKNOWN, null, Map.of());
  }

  Place inside(Definition inner) {
    return new Place(scope.enter(inner), type, parent, inner, templates);
  }

  /** The value of {@code $this}, which is also the type {@code static}. */
  Expr self() {
    return type == null ? Expr.UNKNOWN : type.self();
  }

  /** A value of the type that {@code self}, {@code static} or {@code parent} names; else null. */
  @Nullable Expr relative(String word) {
    return switch (word) {
      case "static", "$this" -> self();
      // In a trait, self is the class that uses it.
      case "self" ->
          type == null || type.kind() == Kind.INTERFACE ? self() : type.reference().instance();
      case "parent" -> parent;
      default -> null;
    };
  }
}
