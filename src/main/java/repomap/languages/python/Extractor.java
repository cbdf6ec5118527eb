package repomap.languages.python;

import repomap.languages.FactsBuilder;
import repomap.languages.SourceFile;
import repomap.model.FileFacts;
import repomap.model.UnmappableException;
import repomap.syntax.Grammar;
import repomap.syntax.Node;
import repomap.syntax.Query;
import repomap.syntax.Tree;

/** The extraction of one file: the parts of the walk, which reach each other through it. */
final class Extractor {
  static final Query QUERY = Query.load("python");
  private static final Grammar GRAMMAR = new Grammar("python");

  final byte[] text;
  final Node root;
  final FactsBuilder facts;
  final Library library = new Library();
  final Tests tests = new Tests();
  final Exports exports = new Exports();
  final Statements statements = new Statements(this);
  final Classes classes = new Classes(this);
  final Functions functions = new Functions(this);
  final Assignments assignments = new Assignments(this);
  final Bindings bindings = new Bindings(this);
  final Imports imports = new Imports(this);
  final Values values = new Values(this);
  final Calls calls = new Calls(this);
  final Conditions conditions = new Conditions(this);
  final Patterns patterns = new Patterns(this);
  final Types types = new Types(this);

  private Extractor(SourceFile file, Node root) {
    this.root = root;
    text = file.text();
    facts = new FactsBuilder(file, FactsBuilder.Locals.HOISTED);
  }

  static FileFacts extract(SourceFile file) throws UnmappableException {
    Tree tree = file.parse(GRAMMAR);
    byte[] repaired = tree.errorBytes() == 0 ? null : Repair.closeBrackets(file.text());
    if (repaired == null) {
      return new Extractor(file, tree.root()).run();
    }
    SourceFile mended = file.withText(repaired);
    return new Extractor(mended, mended.parse(GRAMMAR).root()).run();
  }

  private FileFacts run() {
    statements.walk(root, Place.of(new Frame(facts.top(), null, null)));
    bindings.finish();
    exports.finish(facts);
    facts.tests(tests.summary());
    return facts.finish("python");
  }

  /** The last name of {@code a.b.name}, {@code name(...)} or {@code name[...]}, or empty. */
  String lastName(Node node) {
    return switch (node.kind()) {
      case "identifier" -> facts.text(node);
      case "attribute" -> facts.text(node.field("attribute"));
      case "call" -> lastName(node.field("function"));
      case "subscript" -> lastName(node.field("value"));
      case "type" -> lastName(node.child(0));
      default -> "";
    };
  }
}
