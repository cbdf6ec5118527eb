package repomap.languages.rust;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.ImportBuilder;
import repomap.languages.Scope;
import repomap.model.Kind;
import repomap.model.Space;
import repomap.model.Texts;
import repomap.syntax.Node;

/** Translates paths such as {@code crate::a::B::new}, and records the names in them. */
final class Paths {
  private final Extractor file;
  private final Map<String, ImportBuilder> implicit = new HashMap<>();

  Paths(Extractor file) {
    this.file = file;
  }

  /** The parts of {@code a::b::c}. The first may be a type in brackets or with arguments. */
  static List<Node> steps(Node path) {
    List<Node> steps = new ArrayList<>();
    Node rest = path;
    for (;
        rest.is("scoped_identifier") || rest.is("scoped_type_identifier");
        rest = rest.field("path")) {
      steps.add(rest.field("name"));
    }
    if (rest.exists()) {
      steps.add(rest);
    }
    Collections.reverse(steps);
    return steps;
  }

  /** How many of the first steps are {@code crate}, {@code self} or {@code super}. */
  static int keywords(List<Node> steps) {
    int count = 0;
    while (count < steps.size() && isKeyword(steps.get(count))) {
      count++;
    }
    return count;
  }

  private static boolean isKeyword(Node step) {
    return step.is("super") || step.is("self") || step.is("crate") || step.textIs("$crate");
  }

  /** The inline modules around a scope, innermost first. */
  static List<Definition> modulesAround(Scope scope) {
    List<Definition> modules = new ArrayList<>();
    for (Definition outer = scope.owner(); outer != null; outer = outer.parent()) {
      if (outer.kind() == Kind.NAMESPACE) {
        modules.add(outer);
      }
    }
    return modules;
  }

  /** The crate of this name, or the module that {@link ModuleTree} knows by it. */
  Expr module(String name, Node written) {
    return implicit
        .computeIfAbsent(
            name, key -> file.facts.addImport(key, ModuleTree.NAMED, written).implicit())
        .module();
  }

  Expr relative(List<Node> keywords, Scope scope) {
    Node first = keywords.get(0);
    if (!first.is("self") && !first.is("super")) {
      return module("crate", first);
    }
    int up = keywords.size() - (first.is("self") ? 1 : 0);
    List<Definition> inline = modulesAround(scope);
    if (up < inline.size()) {
      return inline.get(up).reference();
    }
    return module(
        up == inline.size()
            ? "self"
            : String.join("::", Collections.nCopies(up - inline.size(), "super")),
        first);
  }

  /** What a path means, its last name being in this space. */
  Expr of(Node path, Space space, Scope scope) {
    return of(steps(path), space, scope);
  }

  Expr of(List<Node> steps, Space space, Scope scope) {
    if (steps.isEmpty()) {
      return Expr.UNKNOWN;
    }
    Node last = steps.get(steps.size() - 1);
    return step(
        steps.size() == 1 ? null : container(steps, scope),
        steps,
        steps.size() - 1,
        last.textIs("Self") ? Space.TYPE : space,
        scope);
  }

  /** What all but the last step of a path mean. */
  Expr container(List<Node> steps, Scope scope) {
    int next = Math.min(keywords(steps), steps.size() - 1);
    Expr value = next == 0 ? null : relative(steps.subList(0, next), scope);
    for (; next < steps.size() - 1; next++) {
      Node step = steps.get(next);
      String name = file.name(step);
      Expr named = step(value, steps, next, Space.TYPE, scope);
      if (isName(step) && !step.textIs("Self")) {
        named =
            Texts.isCapitalized(name)
                ? Types.orLibrary(named, name)
                : next == 0 ? Expr.first(named, module(name, step)) : named;
      }
      value = named;
    }
    return value == null ? Expr.UNKNOWN : value;
  }

  /** The last name of a path, given what the others mean. */
  Expr last(Expr container, List<Node> steps, Space space, Scope scope) {
    return step(container, steps, steps.size() - 1, space, scope);
  }

  private Expr step(
      @Nullable Expr container, List<Node> steps, int index, Space space, Scope scope) {
    Node step = steps.get(index);
    if (!isName(step)) {
      return container == null ? file.types.of(step, scope).typeOf() : Expr.UNKNOWN;
    }
    String name = file.name(step);
    if (container == null) {
      return name.equals("Self")
          ? file.impls.self().typeOf()
          : scope.use(name, step.start(), space);
    }
    Expr own =
        index == 1 && steps.get(0).textIs("Self") ? file.impls.associated(name) : Expr.UNKNOWN;
    return own.isUnknown()
        ? scope.member(container, name, step.start(), space)
        : scope.refer(step, own);
  }

  private static boolean isName(Node step) {
    return step.is("identifier") || step.is("type_identifier");
  }
}
