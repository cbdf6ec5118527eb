package repomap.languages.rust;

import java.util.List;
import repomap.languages.Definition;
import repomap.languages.FactsBuilder;
import repomap.languages.Scope;
import repomap.languages.SourceFile;
import repomap.model.FileFacts;
import repomap.model.Kind;
import repomap.model.TestSummary;
import repomap.model.Trait;
import repomap.model.UnmappableException;
import repomap.syntax.Grammar;
import repomap.syntax.Match;
import repomap.syntax.Node;
import repomap.syntax.Query;

/** The extraction of one file: the parts of the walk, which reach each other through it. */
final class Extractor {
  static final Query QUERY = Query.load("rust");
  static final Grammar GRAMMAR = new Grammar("rust");

  final FactsBuilder facts;
  final Fragments fragments;
  final Items items = new Items(this);
  final DataTypes dataTypes = new DataTypes(this);
  final Impls impls = new Impls(this);
  final Functions functions = new Functions(this);
  final Imports imports = new Imports(this);
  final Paths paths = new Paths(this);
  final Types types = new Types(this);
  final Generics generics = new Generics(this);
  final Values values = new Values(this);
  final Flow flow = new Flow(this);
  final Calls calls = new Calls(this);
  final Patterns patterns = new Patterns(this);
  final Macros macros = new Macros(this);
  private int tests;

  private Extractor(SourceFile file, Node root) throws UnmappableException {
    facts = new FactsBuilder(file, FactsBuilder.Locals.IN_ORDER);
    fragments = new Fragments(file, root);
  }

  static FileFacts extract(SourceFile source) throws UnmappableException {
    Node root = source.parseBalanced(GRAMMAR).root();
    Extractor file = new Extractor(source, root);
    // The import of no name says which crate the file is built in.
    file.paths.module("", root);
    file.items.walk(root, file.facts.top());
    file.facts.tests(new TestSummary(0, 0, file.tests, List.of()));
    return file.facts.finish("rust");
  }

  /** A name without the {@code r#} of a raw identifier. */
  String name(Node identifier) {
    String text = facts.text(identifier);
    return text.startsWith("r#") ? text.substring(2) : text;
  }

  /** Defines an item with its documentation. One in a block is visible in all of that block. */
  Definition define(Kind kind, String name, Node written, Node item, Scope scope) {
    Definition definition =
        scope.define(kind, name, written.start(), scope.isLocal() ? item.parent() : item);
    definition
        .range(item.start(), item.end())
        .with(Trait.EXPORTED)
        .with(Trait.NO_WILDCARD, !item.has("visibility_modifier"));
    if (scope.isLocal() || kind.isBinding()) {
      return definition;
    }
    Attributes attributes = Attributes.of(item);
    boolean isTest = kind == Kind.FUNCTION && attributes.markTest();
    tests += isTest ? 1 : 0;
    boolean collapsed = isTest || (kind == Kind.NAMESPACE && attributes.limitToTests());
    return definition
        .doc(attributes.doc())
        .with(Trait.TESTS, collapsed)
        .with(Trait.HIDDEN, collapsed || name.equals("_"));
  }

  Definition define(Kind kind, Match match, Scope scope) {
    return define(kind, name(match.get("name")), match.get("name"), match.node(), scope);
  }
}
