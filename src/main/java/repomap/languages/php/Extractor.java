package repomap.languages.php;

import java.util.ArrayList;
import java.util.List;
import repomap.languages.Comments;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.FactsBuilder;
import repomap.languages.Scope;
import repomap.languages.SourceFile;
import repomap.model.FileFacts;
import repomap.model.Kind;
import repomap.model.Trait;
import repomap.model.UnmappableException;
import repomap.syntax.Grammar;
import repomap.syntax.Match;
import repomap.syntax.Node;
import repomap.syntax.Query;

/** The walk over one PHP file, which hands each node to the part that it concerns. */
final class Extractor {
  private static final Grammar GRAMMAR = new Grammar("php");
  private static final Query QUERY = Query.load("php");

  final FactsBuilder facts;
  final Names names = new Names();
  final Tests tests = new Tests();
  final Types types = new Types(this);
  final Values values = new Values(this);
  final Variables variables = new Variables(this);
  final Narrowings narrowings = new Narrowings(this);
  final Members members = new Members(this);
  final Functions functions = new Functions(this);
  private final Classes classes = new Classes(this);
  private final Imports imports = new Imports(this);
  private final byte[] text;

  private Extractor(SourceFile file) {
    facts = new FactsBuilder(file, FactsBuilder.Locals.HOISTED);
    text = file.text();
  }

  static FileFacts extract(SourceFile file) throws UnmappableException {
    Extractor extractor = new Extractor(file);
    extractor.children(
        file.parseBalanced(GRAMMAR).root(), Place.outsideClasses(extractor.facts.top()));
    extractor.facts.tests(extractor.tests.summary());
    return extractor.facts.finish("php");
  }

  /** Gathers what a node defines and uses, and returns its value. */
  Expr visit(Node node, Place place) {
    Match match = QUERY.first(node);
    if (match == null) {
      return values.of(node, place);
    }
    switch (match.label()) {
      case "definition.class" -> {
        return classes.define(Kind.CLASS, match, place);
      }
      case "definition.interface" -> classes.define(Kind.INTERFACE, match, place);
      case "definition.enum" -> classes.define(Kind.ENUM, match, place);
      case "definition.case" -> members.enumCase(match, place);
      case "definition.properties" -> members.properties(node, place);
      case "definition.constants" -> members.constants(node, place);
      case "definition.define" -> members.define(match, place);
      case "definition.function" -> functions.function(match, place);
      case "definition.method" -> functions.method(match, place);
      case "closure" -> {
        return functions.closure(node, place);
      }
      case "import.use" -> imports.use(node, place);
      case "import.trait" -> classes.adaptTraits(node, place);
      case "import.file" -> imports.include(node, place);
      case "guarded" -> {
        return guarded(match, place);
      }
      case "conditional" -> {
        facts.conditional(node);
        return children(node, place);
      }
      default -> children(node, place);
    }
    return Expr.UNKNOWN;
  }

  /** Visits a node's children, and returns the last one's value. */
  Expr children(Node node, Place around) {
    Place place = around;
    Expr last = Expr.UNKNOWN;
    for (Node child = node.first(); child.exists(); child = child.next()) {
      Match match = child.is("namespace_definition") ? QUERY.first(child) : null;
      if (match != null) {
        place = namespace(match);
      } else if (child.isComment()) {
        variables.annotate(child, place);
      } else if (child.isNamed()) {
        last = visit(child, place);
      }
    }
    return last;
  }

  /** Returns where the statements that follow it stand. */
  private Place namespace(Match match) {
    Node body = match.get("body");
    Scope scope = facts.top();
    String name = names.enter(match.get("name").text());
    if (!name.isEmpty()) {
      Definition namespace =
          scope.define(Kind.NAMESPACE, name, match.get("name").start(), match.node());
      namespace.range(match.node().start(), body.exists() ? body.end() : text.length);
      scope = scope.enter(namespace.with(Trait.GLOBAL).with(Trait.TRANSPARENT));
    }
    children(body, Place.outsideClasses(scope));
    return Place.outsideClasses(scope);
  }

  private Expr guarded(Match match, Place place) {
    Node condition = match.get("condition");
    Node branch = match.get("branch");
    Expr tested = visit(condition, place);
    facts.conditional(branch);
    narrowings.assume(condition, true, branch.start(), branch.end(), place);
    List<Expr> results = new ArrayList<>(List.of(branch.exists() ? visit(branch, place) : tested));
    for (Node alternative : match.node().fields("alternative")) {
      facts.conditional(alternative);
      narrowings.assume(condition, false, alternative.start(), alternative.end(), place);
      results.add(visit(alternative, place));
    }
    if (match.node().is("if_statement") && Narrowings.leaves(branch)) {
      narrowings.assume(condition, false, match.node().end(), match.node().parent().end(), place);
    }
    return Expr.union(results);
  }

  /** The doc comment that stands before a declaration. */
  DocBlock docBefore(Node declaration) {
    Node comment = declaration.previous();
    while (comment.isComment() && !DocBlock.isOne(comment)) {
      comment = comment.previous();
    }
    return doc(comment);
  }

  DocBlock doc(Node comment) {
    return DocBlock.of(comment, text);
  }

  /** Defines a symbol in a place; one that stands outside any class or function is global. */
  Definition define(Kind kind, Node name, Node whole, DocBlock doc, Place place) {
    boolean global = place.type() == null && !place.scope().isLocal();
    Node documented = whole.kind().endsWith("_element") ? whole.parent() : whole;
    String comment = doc.text().isEmpty() ? Comments.above(documented, facts.lines()) : doc.text();
    return place.scope().define(kind, name, whole).with(Trait.GLOBAL, global).doc(comment);
  }
}
