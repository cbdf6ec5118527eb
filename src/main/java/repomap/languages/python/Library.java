package repomap.languages.python;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import repomap.languages.Expr;

/** The names that one file takes from those standard modules which the prelude describes. */
final class Library {
  private static final Set<String> MODULES =
      Set.of(
          "asyncio",
          "builtins",
          "collections",
          "collections.abc",
          "concurrent.futures",
          "contextlib",
          "contextvars",
          "copy",
          "dataclasses",
          "enum",
          "functools",
          "heapq",
          "itertools",
          "queue",
          "random",
          "typing",
          "typing_extensions",
          "weakref");
  private static final Set<String> BUILTIN_GENERICS =
      Set.of("dict", "frozenset", "list", "set", "tuple");

  private final Set<String> modules = new HashSet<>();

  /** The library's name for each name that is imported from it. */
  private final Map<String, String> members = new HashMap<>();

  /** Notes that {@code import module} binds this name. */
  void importModule(String module, String bound) {
    if (MODULES.contains(module)) {
      modules.add(bound);
    }
  }

  /** Notes {@code from module import name as bound}. */
  void importName(String module, String name, String bound) {
    if (MODULES.contains(module + "." + name)) {
      modules.add(bound);
    } else if (MODULES.contains(module)) {
      members.put(bound, name);
    }
  }

  boolean isModule(String name) {
    return modules.contains(name);
  }

  /** The name as the library spells it, if it was imported from there under another. */
  String original(String name) {
    return members.getOrDefault(name, name);
  }

  boolean provides(String name) {
    return members.containsKey(name);
  }

  /** What a use of this name means: the prelude's symbol, if the repository has none for it. */
  Expr orBuiltin(String name, Expr use) {
    String original = members.get(name);
    return original == null ? use : Expr.first(use, Expr.builtin(original));
  }

  /** Whether a subscript of this name or member makes a type, as {@code list[int]} does. */
  boolean isGeneric(String name, boolean isPlainName, boolean isOfModule) {
    if (isPlainName) {
      return BUILTIN_GENERICS.contains(name)
          || (provides(name) && Names.isClassLike(original(name)));
    }
    return isOfModule && Names.isClassLike(name);
  }
}
