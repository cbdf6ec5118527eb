package repomap.languages.python;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import repomap.syntax.Node;

/**
 * The decorators of one definition, each by its last name. Any that is not known here is taken to
 * leave the definition as it is.
 *
 * @param fixture the name under which pytest offers it, or null if it is no fixture
 */
record Decorators(List<String> names, @Nullable String fixture) {
  private static final Decorators NONE = new Decorators(List.of(), null);
  private static final Set<String> ACCESSORS = Set.of("getter", "setter", "deleter");
  private static final Set<String> GETTERS =
      Set.of("reify", "lazy_attribute", "cache_readonly", "declared_attr", "DynamicClassAttribute");

  /** Walks the decorators of a definition, if {@code whole} is a decorated one. */
  static Decorators read(Node whole, Extractor file, Place place) {
    if (!whole.is("decorated_definition")) {
      return NONE;
    }
    List<String> names = new ArrayList<>();
    String fixture = null;
    for (Node decorator : whole.children()) {
      if (decorator.is("decorator")) {
        Node expression = decorator.child(0);
        file.values.of(expression, place);
        String name = file.library.original(file.lastName(expression));
        names.add(name);
        if (name.equals("fixture") || name.equals("yield_fixture")) {
          fixture = fixtureName(expression, whole.field("definition").field("name").text());
        }
      }
    }
    return new Decorators(names, fixture);
  }

  private static String fixtureName(Node decorator, String ownName) {
    for (Node argument : decorator.field("arguments").children()) {
      if (argument.field("name").textIs("name") && argument.field("value").is("string")) {
        return Strings.content(argument.field("value"));
      }
    }
    return ownName;
  }

  boolean has(String name) {
    return names.contains(name);
  }

  /** Whether it adds a setter or the like to a property that is already defined. */
  boolean isAccessor() {
    for (String name : names) {
      if (ACCESSORS.contains(name)) {
        return true;
      }
    }
    return false;
  }

  boolean isProperty() {
    for (String name : names) {
      if (name.endsWith("property") || name.endsWith("Property") || GETTERS.contains(name)) {
        return true;
      }
    }
    return isAccessor();
  }
}
