package repomap.languages.javascript;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Kind;
import repomap.model.Space;
import repomap.model.Trait;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** TypeScript's namespaces, {@code declare module} and {@code declare global}. */
final class Namespaces {
  private final Extractor file;

  Namespaces(Extractor file) {
    this.file = file;
  }

  /**
   * The name of the global namespace that {@code declare module} makes, which no code can spell.
   */
  static String ambientName(String module) {
    return "'" + module + "'";
  }

  void namespace(Match match, Place place) {
    Node node = match.node();
    Deque<Node> names = new ArrayDeque<>();
    for (Node name = match.get("name"); name.exists(); name = name.field("object")) {
      names.addFirst(name.field("property").or(name));
    }
    Definition merged = file.containers.definitionOf(match.get("name"), place);
    Place inside = place;
    for (Node name : names) {
      Definition namespace = file.topLevel.define(inside.lets(), Kind.NAMESPACE, name, node);
      inside = inside.inside(file.document(namespace, node));
    }
    int mark = file.topLevel.mark();
    file.walker.children(match.get("body"), inside);
    if (merged != null && merged.kind() == Kind.FUNCTION && place.lets().owner() == null) {
      lend(file.topLevel.since(mark), merged, inside, node);
    }
  }

  /** A function gains the members of the namespace that shares its name. */
  private static void lend(List<Definition> members, Definition merged, Place inside, Node node) {
    for (Definition member : members) {
      if (Objects.equals(member.parent(), inside.lets().owner())) {
        merged
            .member(Kind.ALIAS, member.name(), node.start(), node)
            .with(Trait.STATIC)
            .value(member.reference());
      }
    }
  }

  /** In a script this declares a module; in a module it adds to the interfaces of another. */
  void ambientModule(Match match, Place place) {
    Node name = match.get("name");
    String module = Syntax.content(name);
    Definition namespace =
        file.topLevel
            .define(place.lets(), Kind.NAMESPACE, ambientName(module), name.start(), match.node())
            .with(Trait.GLOBAL, !file.topLevel.isEsModule());
    int mark = file.topLevel.mark();
    file.walker.children(match.get("body"), place.inside(file.document(namespace, match.node())));
    if (file.topLevel.isEsModule()) {
      Expr augmented = file.imports.add(module, name).module();
      for (Definition member : file.topLevel.since(mark)) {
        if (member.kind() == Kind.INTERFACE && namespace.equals(member.parent())) {
          member.kind(Kind.EXTENSION).owner("", augmented.member(member.name(), Space.TYPE));
        }
      }
    }
  }

  void global(Match match, Place place) {
    int mark = file.topLevel.mark();
    Scope top = file.facts.top();
    file.walker.children(match.get("body"), Place.top(top).seeing(place.scope()));
    for (Definition definition : file.topLevel.since(mark)) {
      definition.with(Trait.GLOBAL, definition.kind() != Kind.ALIAS);
    }
  }
}
