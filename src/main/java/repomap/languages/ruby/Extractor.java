package repomap.languages.ruby;

import java.util.List;
import repomap.languages.Comments;
import repomap.languages.Expr;
import repomap.languages.FactsBuilder;
import repomap.languages.SourceFile;
import repomap.model.FileFacts;
import repomap.model.UnmappableException;
import repomap.syntax.Grammar;
import repomap.syntax.Match;
import repomap.syntax.Node;
import repomap.syntax.Query;

/** The walk over one Ruby file, which hands each node to the part that it concerns. */
final class Extractor {
  private static final Grammar GRAMMAR = new Grammar("ruby");
  private static final Query QUERY = Query.load("ruby");

  final FactsBuilder facts;
  final Constants constants = new Constants(this);
  final Classes classes = new Classes(this);
  final Methods methods = new Methods(this);
  final Macros macros = new Macros(this);

  final Variables variables = new Variables(this);
  final Calls calls = new Calls(this);
  final Tests tests = new Tests();
  private final Values values = new Values(this);
  private final Requires requires = new Requires(this);

  private Extractor(SourceFile file) {
    facts = new FactsBuilder(file, FactsBuilder.Locals.IN_ORDER);
  }

  static FileFacts extract(SourceFile file) throws UnmappableException {
    Extractor extractor = new Extractor(file);
    Frame top =
        new Frame(extractor.facts.top(), null, null, Frame.Side.INSTANCE, Frame.Locals.fresh());
    extractor.children(MissingEnds.parse(file, GRAMMAR).root(), top);
    extractor.facts.tests(extractor.tests.summary());
    return extractor.facts.finish("ruby");
  }

  /** Gathers what a node defines and uses, and returns its value. */
  Expr visit(Node node, Frame frame) {
    Match match = QUERY.first(node);
    if (match == null) {
      return values.of(node, frame);
    }
    switch (match.label()) {
      case "definition.class", "definition.module" -> classes.define(match, frame);
      case "definition.made" -> classes.made(match, frame);
      case "definition.singleton" -> classes.singleton(match, frame);
      case "definition.method" -> methods.define(match, frame);
      case "definition.alias" ->
          macros.alias(match.get("name"), match.get("original"), node, frame);
      case "definition.variable" -> {
        return variables.assignment(match, frame);
      }
      case "definition.attributes", "definition.methods", "definition.mixins" -> {
        return macros.read(match, frame) ? Expr.UNKNOWN : calls.call(node, frame);
      }
      case "import" -> {
        return requires.read(match) ? Expr.UNKNOWN : calls.call(node, frame);
      }
      case "choice" -> {
        visit(node.field("condition"), frame);
        facts.conditional(match.get("branch"));
        facts.conditional(match.get("otherwise"));
        return Expr.union(
            List.of(visit(match.get("branch"), frame), visit(match.get("otherwise"), frame)));
      }
      default -> {
        facts.conditional(match.get("branch"));
        return values.of(node, frame);
      }
    }
    return Expr.UNKNOWN;
  }

  /** Visits a node's children, and returns the value of the last that is a statement. */
  Expr children(Node node, Frame frame) {
    Expr last = Expr.UNKNOWN;
    for (Node child = node.first(); child.exists(); child = child.next()) {
      if (child.isSubstantial()) {
        Expr value = visit(child, frame);
        last = child.is("rescue") || child.is("ensure") || child.is("heredoc_body") ? last : value;
      }
    }
    return last;
  }

  /** The comment above a statement, which for a body's first stands outside the body. */
  String doc(Node statement) {
    Node node = statement.parent().is("argument_list") ? statement.parent().parent() : statement;
    node = Types.signature(node).or(node);
    return Comments.above(node.previous().exists() ? node : node.parent(), facts.lines());
  }
}
