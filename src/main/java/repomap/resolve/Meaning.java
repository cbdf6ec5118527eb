package repomap.resolve;

import java.util.List;
import java.util.Map;

/**
 * What a name was found to mean. A lookup gives a list of these: empty if the name was not found,
 * and longer than one only for a receiver that is a union.
 *
 * @param symbols its definitions in one scope, best first; none for a module, a namespace or a name
 *     from outside the repository
 * @param bindings the type parameters and the receiver through which it was reached
 * @param value what it is, where there are no symbols
 */
record Meaning(List<Ref> symbols, Map<Ref, Value> bindings, Value value) {
  static final List<Meaning> NONE = List.of();

  /** The name exists, and so hides others, but nothing is known of it. */
  static final List<Meaning> OPAQUE = of(Value.UNKNOWN);

  static List<Meaning> of(Value value) {
    return List.of(new Meaning(List.of(), Map.of(), value));
  }

  static List<Meaning> of(List<Ref> symbols, Map<Ref, Value> bindings) {
    return List.of(new Meaning(symbols, bindings, Value.UNKNOWN));
  }

  static boolean isKnown(List<Meaning> meanings) {
    for (Meaning meaning : meanings) {
      if (!meaning.symbols.isEmpty() || meaning.value != Value.UNKNOWN) {
        return true;
      }
    }
    return false;
  }
}
