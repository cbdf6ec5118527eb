package repomap.languages.python;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import repomap.languages.FactsBuilder;
import repomap.syntax.Node;

/**
 * A module's {@code __all__}. If any part of it is computed, the list is not used, and a wildcard
 * takes every public name.
 */
final class Exports {
  private final Set<String> names = new LinkedHashSet<>();
  private boolean declared;
  private boolean computed;

  /** Adds what is assigned or added to the list. */
  void add(Node value) {
    declared = true;
    switch (value.kind()) {
      case "string" -> names.add(Strings.content(value));
      case "list", "tuple", "expression_list", "parenthesized_expression", "binary_operator" ->
          value.children().forEach(this::add);
      default -> computed |= value.exists() && !value.textIs("__all__");
    }
  }

  /** Looks at any call, for {@code __all__.extend(...)} and its kin. */
  void noteCall(Node function, Node arguments) {
    if (!function.first().textIs("__all__")) {
      return;
    }
    Node method = function.field("attribute");
    if (method.textIs("extend") || method.textIs("append")) {
      add(arguments.child(0));
    } else if (method.textIs("remove")) {
      names.remove(Strings.content(arguments.child(0)));
    }
  }

  void finish(FactsBuilder facts) {
    if (declared && !computed) {
      facts.wildcardNames(List.copyOf(names));
    }
  }
}
