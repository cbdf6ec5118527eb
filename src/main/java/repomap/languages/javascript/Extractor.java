package repomap.languages.javascript;

import repomap.languages.Comments;
import repomap.languages.Definition;
import repomap.languages.FactsBuilder;
import repomap.languages.Rewrite;
import repomap.languages.SourceFile;
import repomap.model.FileFacts;
import repomap.model.Texts;
import repomap.model.Trait;
import repomap.model.UnmappableException;
import repomap.syntax.Node;
import repomap.syntax.Query;
import repomap.syntax.Tree;

/** One file's extraction: the parts that share the walk, and what they all need. */
final class Extractor {
  final FactsBuilder facts;
  final Query query;

  /** Whether types are written in JSDoc, and fields come to exist by being assigned. */
  final boolean untyped;

  final JsDocs docs;
  final TopLevel topLevel;
  final Tests tests = new Tests();
  final Walker walker = new Walker(this);
  final Calls calls = new Calls(this);
  final ControlFlow flow = new ControlFlow(this);
  final Bindings bindings = new Bindings(this);
  final Assignments assignments = new Assignments(this);
  final Functions functions = new Functions(this);
  final Classes classes = new Classes(this);
  final Members members = new Members(this);
  final ObjectLiterals objects = new ObjectLiterals(this);
  final Namespaces namespaces = new Namespaces(this);
  final Types types = new Types(this);
  final Imports imports = new Imports(this);
  final Exports exports = new Exports(this);
  final Containers containers = new Containers(this);
  final Wrappers wrappers = new Wrappers(this);

  private Extractor(SourceFile file, Query query, boolean untyped) {
    this.facts = new FactsBuilder(file, FactsBuilder.Locals.HOISTED);
    this.query = query;
    this.untyped = untyped;
    this.docs = new JsDocs(file.text(), untyped);
    this.topLevel = new TopLevel(facts);
  }

  static FileFacts extract(SourceFile file) throws UnmappableException {
    String extension = file.extension();
    boolean embedded = extension.equals("vue") || extension.equals("svelte");
    Component component = embedded ? new Component(file.text()) : null;
    Dialect dialect = Dialect.of(component == null ? extension : component.language());
    byte[] code = component == null ? file.text() : component.scripts();
    Tree tree =
        Repairs.retry(dialect.grammar().parse(code, file.limits()), code, dialect, file.limits());
    boolean untyped = dialect == Dialect.JAVASCRIPT;
    if (untyped && tree.errorBytes() > 0 && JsDocs.mentions(code, 0, code.length, "@flow")) {
      // Flow's annotations are close enough to TypeScript's for that grammar to read most of them.
      Tree annotated = Dialect.TSX.grammar().parse(code, file.limits());
      boolean better = annotated.errorBytes() < tree.errorBytes();
      tree = better ? annotated : tree;
      dialect = better ? Dialect.TSX : dialect;
    }
    tree = Rewrite.balanced(file.withText(code), dialect.grammar(), tree);
    Extractor extractor = new Extractor(file, dialect.query(), untyped);
    if (embedded || extension.startsWith("m") || extension.startsWith("c")) {
      extractor.topLevel.markModule();
    }
    extractor.walk(tree.root(), code);
    if (component != null) {
      component.describe(extractor.facts, extractor.topLevel, tree.root());
    }
    extractor.topLevel.finish();
    extractor.facts.tests(extractor.tests.summary());
    return extractor.facts.finish(embedded ? extension : Dialect.of(extension).language());
  }

  private void walk(Node root, byte[] code) {
    if (root.has("import_statement") || root.has("export_statement")) {
      topLevel.markEsModule();
    } else if (root.has("hash_bang_line")) {
      topLevel.markModule();
    }
    if (untyped && JsDocs.mentions(code, 0, code.length, ".prototype")) {
      containers.findConstructors(root.tree());
    }
    wrappers.find(root);
    walker.children(root, Place.top(facts.top()));
    classes.finish();
  }

  /** The name that a key stands for: an identifier, a string's content or a computed key's text. */
  String name(Node key) {
    return switch (key.kind()) {
      case "string" -> Syntax.content(key);
      case "computed_property_name" -> Texts.cut(Comments.code(key), Syntax.MAX_NAME);
      default -> facts.text(key);
    };
  }

  /** Gives a definition the comment above the statement or member that holds it. */
  Definition document(Definition definition, Node node) {
    if (definition.has(Trait.HIDDEN)) {
      return definition;
    }
    return definition.doc(Comments.above(Syntax.holder(node), facts.lines()));
  }
}
