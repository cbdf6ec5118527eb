package repomap.languages.kotlin;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import repomap.languages.Bodies;
import repomap.languages.Comments;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Rewrite;
import repomap.languages.Scope;
import repomap.languages.SourceFile;
import repomap.languages.Walker;
import repomap.model.FileFacts;
import repomap.model.Kind;
import repomap.model.Space;
import repomap.model.Symbol;
import repomap.model.Trait;
import repomap.model.UnmappableException;
import repomap.syntax.Grammar;
import repomap.syntax.Match;
import repomap.syntax.Node;
import repomap.syntax.Query;

/** The extraction of one file: the parts of the walk, which reach each other through it. */
final class Extractor extends Walker {
  private static final Query QUERY = Query.load("kotlin");
  private static final Grammar GRAMMAR = new Grammar("kotlin");
  private static final Bodies BODIES =
      new Bodies(
          Set.of("class", "interface", "object"),
          Set.of("fun", "val", "var", "init"),
          List.of("fun f() ", "val x = ", "val x = when (x) "));

  final Types types = new Types(this);
  final Classes classes = new Classes(this);
  final Functions functions = new Functions(this);
  final Properties properties = new Properties(this);
  final Flow flow = new Flow(this);
  final Values values = new Values(this);
  final Calls calls = new Calls(this);
  private final boolean isScript;

  private Extractor(SourceFile file) {
    super(file);
    isScript = file.extension().equals("kts");
  }

  static FileFacts extract(SourceFile file) throws UnmappableException {
    Rewrite rewrite = Repairs.of(file);
    Node root = BODIES.parse(rewrite, GRAMMAR).root();
    List<TopAnnotations.Name> dropped = TopAnnotations.dropIfMisread(root, rewrite);
    if (!dropped.isEmpty()) {
      root = BODIES.parse(rewrite, GRAMMAR).root();
    }
    Extractor extractor = new Extractor(file);
    Scope scope = extractor.enterPackage(root);
    dropped.forEach(name -> scope.use(name.text(), name.offset(), Space.TYPE));
    extractor.walk(root, scope);
    return extractor.finish("kotlin");
  }

  @Override
  public Expr value(Node node, Scope scope, Expr expected) {
    Match match = QUERY.first(node);
    if (match == null) {
      return values.value(node, scope, expected);
    }
    switch (match.label()) {
      case "import" -> bindImport(match, scope);
      case "definition.class" -> classes.define(Kind.CLASS, match, scope);
      case "definition.interface" -> classes.define(Kind.INTERFACE, match, scope);
      case "definition.enum" -> classes.define(Kind.ENUM, match, scope);
      case "definition.companion" -> classes.companion(match, scope);
      case "definition.constant" -> classes.entry(match, scope);
      case "definition.type" -> types.alias(match, scope);
      case "definition.property" -> properties.define(match, scope);
      default -> functions.define(match, scope);
    }
    return Expr.UNKNOWN;
  }

  /** The scope of the file's package. Imports are bound there, as they outrank its names. */
  private Scope enterPackage(Node root) {
    Scope scope = facts.top();
    Node header = root.child("package_header").or(root.child("ERROR").child("package_header"));
    for (Node step : header.child("identifier").children()) {
      scope =
          scope.enter(
              scope
                  .define(Kind.NAMESPACE, name(step), step.start(), root)
                  .with(Trait.GLOBAL)
                  .with(Trait.TRANSPARENT));
    }
    return scope;
  }

  private void bindImport(Match match, Scope scope) {
    List<Node> steps = match.get("name").children();
    boolean wildcard = match.get("wildcard").exists();
    Expr subject = Expr.root();
    List<String> names = new ArrayList<>();
    Expr imported = subject;
    for (Node step : steps) {
      names.add(name(step));
      boolean last = !wildcard && names.size() == steps.size();
      subject = subject.member(name(step), last ? Space.ANY : Space.TYPE);
      imported = scope.imported(step, last ? scope.extended(subject, List.of()) : subject);
    }
    if (names.isEmpty()) {
      return;
    }
    String last = wildcard ? Symbol.WILDCARD : names.remove(names.size() - 1);
    facts
        .addImport(String.join(".", names), 0, match.get("name"))
        .name(last)
        .alias(name(match.get("alias")))
        .subject(imported);
    Node bound = match.get("alias").or(steps.get(steps.size() - 1));
    if (wildcard) {
      scope.wildcard(subject, match.node());
    } else {
      scope
          .define(Kind.ALIAS, name(bound), bound.start(), match.node())
          .value(Expr.first(subject, Expr.builtin(last)));
    }
  }

  /**
   * Defines a declaration. Other files see neither a script's names nor an {@code actual} one, for
   * which its {@code expect} declaration stands.
   */
  Definition declare(Kind kind, Node name, Node whole, Scope scope) {
    Definition definition = define(kind, name, whole, scope);
    boolean ownFile = isScript || hasModifier(whole, "private") || hasModifier(whole, "actual");
    return definition
        .with(Trait.FILE_PRIVATE, ownFile && definition.has(Trait.GLOBAL))
        .with(Trait.STATIC, !kind.isClass() && whole.parent().parent().is("companion_object"));
  }

  /** The grammar puts the comment above a declaration at the end of what comes before it. */
  @Override
  protected String doc(Node declaration) {
    for (int id = declaration.id() - 1; id > 0; id--) {
      Node before = declaration.tree().node(id);
      if (before.isComment()) {
        String text = before.text();
        return text.startsWith("/**") ? Comments.withoutMarkers(text).strip() : "";
      }
      if (before.start() < before.end()) {
        break;
      }
    }
    return "";
  }

  static boolean hasModifier(Node declaration, String word) {
    return declaration.child("modifiers").children().stream()
        .anyMatch(modifier -> modifier.textIs(word));
  }
}
