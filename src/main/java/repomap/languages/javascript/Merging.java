package repomap.languages.javascript;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import repomap.languages.Definition;
import repomap.model.Kind;

/** TypeScript's declaration merging: definitions of one name in one scope share their members. */
final class Merging {
  private record Key(@Nullable Definition parent, String name) {}

  private Merging() {}

  static void merge(List<Definition> definitions) {
    Map<Key, Definition> latestType = new HashMap<>();
    for (Definition definition : definitions) {
      if (definition.kind() == Kind.CLASS || definition.kind() == Kind.INTERFACE) {
        Key key = new Key(definition.parent(), definition.name());
        Definition earlier = latestType.put(key, definition);
        if (earlier != null && (isInterface(earlier) || isInterface(definition))) {
          // Each is an unprinted base of the other, so either has the members of both.
          earlier.base("", definition.reference().instance());
          definition.base("", earlier.reference().instance());
        }
      }
    }
  }

  private static boolean isInterface(Definition definition) {
    return definition.kind() == Kind.INTERFACE;
  }
}
