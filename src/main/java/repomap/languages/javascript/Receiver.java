package repomap.languages.javascript;

import org.jspecify.annotations.Nullable;
import repomap.languages.Expr;

/**
 * What {@code this} and {@code super} mean.
 *
 * @param body the class that gains a field when a member of {@code this} is assigned
 */
record Receiver(Expr self, Expr parent, @Nullable ClassBody body) {
  static final Receiver NONE = of(Expr.UNKNOWN);

  static Receiver of(Expr self) {
    return new Receiver(self, Expr.UNKNOWN, null);
  }
}
