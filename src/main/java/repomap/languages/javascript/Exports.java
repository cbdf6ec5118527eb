package repomap.languages.javascript;

import java.util.List;
import java.util.Objects;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.ImportBuilder;
import repomap.model.Kind;
import repomap.model.Space;
import repomap.model.Symbol;
import repomap.model.Trait;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** {@code export} statements, and the value that a whole module stands for. */
final class Exports {
  private static final String DEFAULT = "default";

  private final Extractor file;

  Exports(Extractor file) {
    this.file = file;
  }

  void statement(Match match, Place place) {
    Node node = match.node();
    Node source = match.get("source");
    if (source.exists()) {
      forward(node, file.imports.add(Syntax.content(source), source), place);
    } else if (node.field("declaration").exists()) {
      declaration(node, place);
    } else if (node.field("value").exists()) {
      whole(DEFAULT, DEFAULT, node.field("value"), node, place);
    } else if (node.has("=")) {
      moduleValue(node.child(0), node, place);
    } else if (node.has("export_clause")) {
      clause(node.child("export_clause"), place);
    } else if (node.has("namespace")) {
      Node name = node.child(0);
      file.topLevel
          .export(place.lets(), Kind.ALIAS, file.name(name), name.start(), node)
          .with(Trait.EXPORTED, false)
          .with(Trait.GLOBAL)
          .value(file.imports.ownModule(name));
    } else {
      file.walker.children(node, place);
    }
  }

  /** {@code module.exports = value}. An object's members are exports, each with its own row. */
  Definition moduleValue(Node value, Node statement, Place place) {
    file.topLevel.markModule();
    Node bare = Syntax.bare(value);
    Container exports = new Container.Exported(file, statement);
    List<Node> parts = isMerge(bare) ? bare.field("arguments").children() : List.of(bare);
    if (place.lets().owner() != null || !(bare.is("object") || isMerge(bare))) {
      Definition whole = whole(Symbol.MODULE_VALUE, "module.exports", value, statement, place);
      file.containers.noteModuleValue(whole);
      return whole;
    }
    for (Node part : parts) {
      if (part.is("object")) {
        file.objects.fill(exports, part, place, Expr.UNKNOWN);
      } else if (part.equals(parts.get(0))) {
        whole(Symbol.MODULE_VALUE, "module.exports", part, part, place);
      } else {
        exports.include(file.walker.visit(part, place), part);
      }
    }
    if (isMerge(bare)) {
      Expr merge = file.walker.path(bare.field("function"), place, Space.CALLEE);
      place.scope().call(merge, List.of(Expr.spread()));
    }
    return file.facts.top().anonymous(Kind.VARIABLE, statement);
  }

  /** Whether a call builds the exports from its arguments, of which one may load modules lazily. */
  private static boolean isMerge(Node value) {
    if (!value.is("call_expression")) {
      return false;
    }
    Node callee = value.field("function");
    if (callee.textIs("Object.assign") || callee.textIs("Object.freeze")) {
      return true;
    }
    for (Node argument : value.field("arguments").children()) {
      for (Node member : argument.is("object") ? argument.children() : List.<Node>of()) {
        if (member.has("get") && Imports.isRequired(ObjectLiterals.soleResult(member))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Exports a value as the default or as the module; its row takes its own name if it has one. */
  private Definition whole(String export, String unnamed, Node value, Node statement, Place place) {
    Node bare = Syntax.bare(value);
    Definition alias =
        file.topLevel.export(place.lets(), Kind.ALIAS, export, value.start(), statement);
    if (Syntax.isPath(bare) || Imports.isRequired(bare)) {
      return alias.value(file.imports.valueOf(bare, place));
    }
    Node name = Bindings.heldFunction(bare).or(bare).field("name");
    Bindings.Definer definer =
        kind ->
            place
                .lets()
                .define(
                    kind,
                    name.exists() ? file.name(name) : unnamed,
                    name.or(statement).start(),
                    statement)
                .with(Trait.EXPORT_ONLY);
    Definition held = file.bindings.hold(definer, value, statement, place, null, Expr.UNKNOWN);
    alias.value(held.reference());
    return held;
  }

  private void declaration(Node node, Place place) {
    int mark = file.topLevel.mark();
    file.walker.visit(node.field("declaration"), place);
    for (Definition definition : file.topLevel.since(mark)) {
      if (!Objects.equals(definition.parent(), place.lets().owner())) {
        continue;
      }
      if (node.has(DEFAULT)) {
        file.topLevel
            .export(place.lets(), Kind.ALIAS, DEFAULT, node.start(), node)
            .value(place.scope().name(definition.name(), node.start(), Space.ANY));
      } else {
        definition.with(Trait.EXPORTED);
      }
    }
  }

  private void clause(Node clause, Place place) {
    for (Node specifier : clause.children()) {
      Node name = specifier.field("name");
      Node alias = specifier.field("alias");
      String text = file.name(name);
      Expr value = place.scope().imported(name, place.scope().name(text, name.start(), Space.ANY));
      if (alias.exists() && !file.name(alias).equals(text)) {
        export(alias, value, place);
      } else if (place.lets().owner() == null) {
        file.topLevel.exportName(text);
      }
    }
  }

  private void forward(Node node, ImportBuilder imported, Place place) {
    Node namespace = node.child("namespace_export");
    if (namespace.exists()) {
      Node name = namespace.child(0).or(namespace.child(DEFAULT));
      export(name, file.imports.module(imported.alias(file.name(name))), place);
    } else if (node.has("export_clause")) {
      for (Node specifier : node.child("export_clause").children()) {
        Node name = specifier.field("name");
        Expr value = place.scope().imported(name, file.imports.member(imported, file.name(name)));
        export(specifier.field("alias").or(name), value, place);
      }
    } else {
      place
          .lets()
          .wildcard(file.imports.module(imported.name(Symbol.WILDCARD)), node)
          .with(Trait.EXPORTED)
          .with(Trait.EXPORT_ONLY);
    }
  }

  private void export(Node name, Expr value, Place place) {
    file.topLevel
        .export(place.lets(), Kind.ALIAS, file.name(name), name.start(), name)
        .value(value);
  }
}
