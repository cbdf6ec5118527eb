package repomap.languages.rust;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.ImportBuilder;
import repomap.languages.Scope;
import repomap.model.Kind;
import repomap.model.Space;
import repomap.model.Symbol;
import repomap.model.Texts;
import repomap.model.Trait;
import repomap.syntax.Match;
import repomap.syntax.Node;

/**
 * {@code mod name;}, {@code extern crate} and {@code use}: the modules and aliases that they bind.
 */
final class Imports {
  private final Extractor file;

  Imports(Extractor file) {
    this.file = file;
  }

  void module(Match match, Scope scope) {
    Node name = match.get("name");
    String written = Attributes.of(match.node()).path();
    StringBuilder path = new StringBuilder(written.isEmpty() ? file.name(name) : written);
    for (Definition outer : Paths.modulesAround(scope)) {
      path.insert(0, outer.name() + "/");
    }
    ImportBuilder imported =
        file.facts.addImport(
            path.toString(), written.isEmpty() ? ModuleTree.CHILD : ModuleTree.FILE, name);
    file.define(Kind.ALIAS, match, scope).value(imported.alias(file.name(name)).module());
  }

  void crate(Match match, Scope scope) {
    Node name = match.get("name");
    Node bound = match.get("alias").or(name);
    ImportBuilder imported =
        file.facts.addImport(
            name.textIs("self") ? "crate" : file.name(name), ModuleTree.NAMED, name);
    imported.alias(file.name(match.get("alias")));
    file.define(Kind.ALIAS, file.name(bound), bound, match.node(), scope).value(imported.module());
  }

  void use(Match match, Scope scope) {
    new Declaration(match.node(), scope).tree(match.get("tree"), List.of());
  }

  /**
   * One {@code use} declaration, which makes one import for each module that it takes names from.
   */
  private final class Declaration {
    private final Node node;
    private final Scope scope;
    private final Map<String, ImportBuilder> byModule = new HashMap<>();

    Declaration(Node node, Scope scope) {
      this.node = node;
      this.scope = scope;
    }

    void tree(Node tree, List<Node> prefix) {
      switch (tree.kind()) {
        case "use_list" -> tree.children().forEach(branch -> tree(branch, prefix));
        case "scoped_use_list" -> tree(tree.field("list"), joined(prefix, tree.field("path")));
        case "use_wildcard" -> leaf(joined(prefix, tree.child(0)), tree);
        case "use_as_clause" -> leaf(joined(prefix, tree.field("path")), tree.field("alias"));
        default -> {
          List<Node> steps = joined(prefix, tree);
          leaf(steps, steps.isEmpty() ? tree : steps.get(steps.size() - 1));
        }
      }
    }

    private List<Node> joined(List<Node> prefix, Node path) {
      List<Node> steps = new ArrayList<>(prefix);
      steps.addAll(path.is("self") && !prefix.isEmpty() ? List.of() : Paths.steps(path));
      return steps;
    }

    /** {@code bound} is the new name, or the wildcard. */
    private void leaf(List<Node> steps, Node bound) {
      if (steps.isEmpty()) {
        return;
      }
      boolean wildcard = bound.is("use_wildcard");
      List<Expr> reached = reach(steps, wildcard);
      Expr value = reached.get(0);
      Node last = steps.get(steps.size() - 1);
      if (wildcard) {
        // A module sees the private names of those around it.
        boolean ancestor = last.is("super") || last.is("crate");
        scope
            .wildcard(value, node)
            .with(Trait.EXPORTED)
            .with(Trait.OPEN, ancestor)
            .with(Trait.NO_WILDCARD, !node.has("visibility_modifier"));
      } else if (!bound.textIs("_")) {
        file.define(Kind.ALIAS, file.name(bound), bound, node, scope).value(value);
      }
      if (!wildcard && last.is("identifier")) {
        scope.imported(last, value);
      }
      if (Paths.modulesAround(scope).stream().noneMatch(module -> module.has(Trait.TESTS))) {
        record(steps, wildcard, Expr.first(reached.toArray(Expr[]::new)));
      }
    }

    /** What the path and each shorter part of it mean, longest first. */
    private List<Expr> reach(List<Node> steps, boolean wildcard) {
      List<Expr> reached = new ArrayList<>();
      int next = Paths.keywords(steps);
      Expr value;
      if (next > 0) {
        value = file.paths.relative(steps.subList(0, next), scope);
      } else {
        Node head = steps.get(next++);
        String name = file.name(head);
        Expr near =
            scope.name(name, head.start(), steps.size() > 1 || wildcard ? Space.TYPE : Space.ANY);
        // Before the 2018 edition, a path starts at the crate's root.
        Expr far =
            Texts.isCapitalized(name)
                ? file.paths.module("crate", head).member(name)
                : file.facts.addImport(name, ModuleTree.USED, head).implicit().module();
        value = Expr.first(near, far);
      }
      for (reached.add(value); next < steps.size(); next++) {
        value =
            value.member(
                file.name(steps.get(next)),
                next == steps.size() - 1 && !wildcard ? Space.ANY : Space.TYPE);
        reached.add(0, value);
      }
      return reached;
    }

    private void record(List<Node> steps, boolean wildcard, Expr subject) {
      int end = wildcard || steps.size() == 1 ? steps.size() : steps.size() - 1;
      String module = String.join("::", steps.subList(0, end).stream().map(file::name).toList());
      ImportBuilder imported =
          byModule.computeIfAbsent(
              module, key -> file.facts.addImport(key, ModuleTree.USED, steps.get(0)));
      imported.subject(subject);
      if (wildcard || end < steps.size()) {
        imported.name(wildcard ? Symbol.WILDCARD : file.name(steps.get(end)));
      }
    }
  }
}
