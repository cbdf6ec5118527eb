package repomap.languages.csharp;

import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.languages.SourceFile;
import repomap.languages.Walker;
import repomap.model.FileFacts;
import repomap.model.Kind;
import repomap.model.UnmappableException;
import repomap.syntax.Grammar;
import repomap.syntax.Match;
import repomap.syntax.Node;
import repomap.syntax.Query;

/** The extraction of one file: the parts of the walk, which reach each other through it. */
final class Extractor extends Walker {
  private static final Query QUERY = Query.load("csharp");
  private static final Grammar GRAMMAR = new Grammar("c-sharp");

  final Types types = new Types(this);
  final Namespaces namespaces = new Namespaces(this);
  final Declarations declarations = new Declarations(this);
  final Functions functions = new Functions(this);
  final Statements statements = new Statements(this);
  final Values values = new Values(this);
  final Patterns patterns = new Patterns(this);

  private Extractor(SourceFile file) {
    super(file);
  }

  static FileFacts extract(SourceFile file) throws UnmappableException {
    Node root = Repairs.of(file).parse(GRAMMAR).root();
    Extractor extractor = new Extractor(file);
    extractor.facts.addImport("", 0, root).implicit();
    extractor.namespaces.file(root);
    return extractor.finish("csharp");
  }

  @Override
  public Expr value(Node node, Scope scope, Expr expected) {
    Match match = QUERY.first(node);
    if (match == null) {
      return values.value(node, scope, expected);
    }
    switch (match.label()) {
      case "import" -> namespaces.using(match, scope);
      case "definition.namespace" ->
          walk(match.get("body"), namespaces.enter(match.get("name"), node, node.end(), scope));
      case "definition.class" -> declarations.type(Kind.CLASS, match, scope);
      case "definition.interface" -> declarations.type(Kind.INTERFACE, match, scope);
      case "definition.enum" -> declarations.type(Kind.ENUM, match, scope);
      case "definition.constant" -> declarations.constant(match, scope);
      case "definition.field" -> declarations.fields(match, scope);
      case "definition.property" -> declarations.property(match, scope);
      case "definition.delegate" -> functions.delegate(match, scope);
      default -> functions.define(match, scope);
    }
    return Expr.UNKNOWN;
  }

  /** The text of a comment's summary, without its tags. */
  @Override
  protected String doc(Node declaration) {
    return XmlDocs.plain(super.doc(declaration));
  }

  static boolean hasModifier(Node node, String word) {
    for (Node child = node.first(); child.exists(); child = child.next()) {
      if (child.is("modifier") && child.textIs(word)) {
        return true;
      }
    }
    return false;
  }
}
