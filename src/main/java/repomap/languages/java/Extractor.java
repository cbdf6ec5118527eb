package repomap.languages.java;

import java.util.ArrayList;
import java.util.List;
import repomap.languages.Comments;
import repomap.languages.Definition;
import repomap.languages.FactsBuilder;
import repomap.languages.Scope;
import repomap.languages.SourceFile;
import repomap.model.FileFacts;
import repomap.model.Trait;
import repomap.model.UnmappableException;
import repomap.syntax.Node;
import repomap.syntax.Query;

/** The extraction of one file: the parts of the walk, which reach each other through it. */
final class Extractor {
  static final Query QUERY = Query.load("java");

  final FactsBuilder facts;
  final Tests tests = new Tests();
  final Imports imports = new Imports(this);
  final Classes classes = new Classes(this);
  final Methods methods = new Methods(this);
  final Variables variables = new Variables(this);
  final Statements statements = new Statements(this);
  final Values values = new Values(this);
  final Calls calls = new Calls(this);
  final Types types = new Types(this);

  private Extractor(SourceFile file) {
    facts = new FactsBuilder(file, FactsBuilder.Locals.IN_ORDER);
  }

  static FileFacts extract(SourceFile source) throws UnmappableException {
    Node root = Repairs.parse(source).root();
    Extractor file = new Extractor(source);
    boolean prelude = source.extension().equals(Java.PRELUDE);
    file.statements.children(root, prelude ? file.facts.top() : file.imports.enterPackage(root));
    file.facts.tests(file.tests.summary());
    return file.facts.finish("java");
  }

  /** Reads a declaration's Javadoc and modifiers, and returns the scope inside it. */
  Scope enter(Definition definition, Node declaration, Scope around) {
    Node comment = declaration.previous();
    while (comment.is("line_comment") && !comment.text().startsWith("///")) {
      comment = comment.previous();
    }
    String text = comment.isComment() && !around.isLocal() ? comment.text() : "";
    if (text.startsWith("/**")) {
      definition.doc(Comments.withoutMarkers(text).strip());
    } else if (text.startsWith("///")) {
      definition.doc(Comments.above(declaration, facts.lines()));
    }
    Node modifiers = declaration.child("modifiers");
    definition.with(Trait.STATIC, modifiers.has("static"));
    // A private class may still reach other files, as the type or the base of something else.
    definition.with(Trait.FILE_PRIVATE, modifiers.has("private") && !definition.kind().isClass());
    Scope inside = around.enter(definition);
    statements.children(modifiers, definition.kind().isClass() ? around : inside);
    return inside;
  }

  /** The simple names of a declaration's annotations. */
  List<String> annotations(Node declaration) {
    List<String> names = new ArrayList<>(0);
    for (Node annotation : declaration.child("modifiers").children()) {
      Node name = annotation.field("name");
      names.add(facts.text(name.field("name").or(name)));
    }
    return names;
  }
}
