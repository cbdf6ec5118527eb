package repomap.languages.python;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import repomap.languages.Expr;
import repomap.languages.Scope;

/** One body that binds names: the module's, a class's or a function's. */
final class Frame {
  final Scope scope;

  /** The class that {@code super()}, {@code Self} and the receiver refer to. */
  final @Nullable ClassBody enclosingClass;

  /** The name of the receiver, which functions nested in a method see too. */
  final @Nullable String receiver;

  final Flow flow = new Flow();
  final Map<String, Expr> declaredTypes = new HashMap<>();
  final Set<String> globals = new HashSet<>();
  final Set<String> nonlocals = new HashSet<>();
  final List<Expr> returned = new ArrayList<>();
  final List<Expr> yielded = new ArrayList<>();

  Frame(Scope scope, @Nullable ClassBody enclosingClass, @Nullable String receiver) {
    this.scope = scope;
    this.enclosingClass = enclosingClass;
    this.receiver = receiver;
  }

  boolean isModule() {
    return scope.outer() == null;
  }
}
