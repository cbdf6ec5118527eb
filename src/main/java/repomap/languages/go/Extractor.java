package repomap.languages.go;

import java.util.Set;
import repomap.languages.Comments;
import repomap.languages.Definition;
import repomap.languages.FactsBuilder;
import repomap.languages.Scope;
import repomap.languages.SourceFile;
import repomap.model.FileFacts;
import repomap.model.Kind;
import repomap.model.Trait;
import repomap.model.UnmappableException;
import repomap.syntax.Grammar;
import repomap.syntax.Node;
import repomap.syntax.Query;

/** The extraction of one file: the parts of the walk, which reach each other through it. */
final class Extractor {
  static final Query QUERY = Query.load("go");
  private static final Grammar GRAMMAR = new Grammar("go");

  /** Built-in names that packages define for themselves, in files that only an old Go builds. */
  private static final Set<String> BACKPORTED = Set.of("any", "min", "max", "clear");

  final FactsBuilder facts;
  final Tests tests = new Tests();
  final Imports imports = new Imports(this);
  final NamedTypes namedTypes = new NamedTypes(this);
  final Functions functions = new Functions(this);
  final Statements statements = new Statements(this);
  final Values values = new Values(this);
  final Types types = new Types(this);
  final String constraint;
  final boolean usual;

  private Extractor(SourceFile file, Node root) {
    facts = new FactsBuilder(file, FactsBuilder.Locals.IN_ORDER);
    constraint = Platforms.constraint(root);
    usual = Platforms.isUsual(constraint);
  }

  static FileFacts extract(SourceFile source) throws UnmappableException {
    Node root = source.parseBalanced(GRAMMAR).root();
    Extractor file = new Extractor(source, root);
    Scope scope =
        source.extension().equals(Go.PRELUDE) ? file.facts.top() : file.imports.enterPackage(root);
    file.namedTypes.declareAhead(root, scope);
    file.statements.children(root, scope);
    file.facts.tests(file.tests.summary());
    return file.facts.finish("go");
  }

  /** Defines a symbol with its doc comment. One of the package itself is seen from other files. */
  Definition define(Kind kind, Node name, Node whole, Scope scope) {
    Definition definition = scope.define(kind, name, whole);
    if (scope.isLocal()) {
      return definition;
    }
    Definition owner = scope.owner();
    definition.with(
        Trait.GLOBAL,
        owner != null
            && owner.kind() == Kind.NAMESPACE
            && (usual || !BACKPORTED.contains(definition.name())));
    definition.with(Trait.HIDDEN, name.textIs("_")).with(Trait.UNLIKELY, !usual);
    // A declaration of one thing has the comment above its keyword.
    Node keyword = whole.previous();
    Node documented =
        keyword.is("type") || keyword.is("var") || keyword.is("const") ? whole.parent() : whole;
    String doc = Comments.above(documented, facts.lines());
    return definition.doc(
        doc.contains("go:") ? doc.replaceAll("(?m)^go:[a-z].*\n?", "").strip() : doc);
  }
}
