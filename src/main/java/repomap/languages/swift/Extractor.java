package repomap.languages.swift;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import repomap.languages.Bodies;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.ImportBuilder;
import repomap.languages.Scope;
import repomap.languages.SourceFile;
import repomap.languages.Walker;
import repomap.model.FileFacts;
import repomap.model.Kind;
import repomap.model.Symbol;
import repomap.model.Trait;
import repomap.model.UnmappableException;
import repomap.syntax.Grammar;
import repomap.syntax.Match;
import repomap.syntax.Node;
import repomap.syntax.Query;

/** The extraction of one file: the parts of the walk, which reach each other through it. */
final class Extractor extends Walker {
  private static final Query QUERY = Query.load("swift");
  private static final Grammar GRAMMAR = new Grammar("swift");
  private static final Bodies BODIES =
      new Bodies(
          Set.of("class", "struct", "enum", "actor", "protocol", "extension"),
          Set.of("func", "var", "let", "init", "deinit", "subscript"),
          List.of("let x = ", "var x: X ", "switch x "));

  final Types types = new Types(this);
  final Declarations declarations = new Declarations(this);
  final Functions functions = new Functions(this);
  final Flow flow = new Flow(this);
  final Values values = new Values(this);
  private final Set<String> importedModules = new HashSet<>();

  private Extractor(SourceFile file) {
    super(file);
  }

  static FileFacts extract(SourceFile file) throws UnmappableException {
    Node root = BODIES.parse(Repairs.of(file), GRAMMAR).root();
    Extractor extractor = new Extractor(file);
    extractor.facts.addImport("", 0, root).implicit();
    extractor.walk(root, extractor.facts.top());
    return extractor.finish("swift");
  }

  @Override
  public Expr value(Node node, Scope scope, Expr expected) {
    Match match = QUERY.first(node);
    if (match == null) {
      return values.value(node, scope, expected);
    }
    switch (match.label()) {
      case "import" -> importModule(match);
      case "definition.class" -> declarations.type(Kind.CLASS, match, scope);
      case "definition.interface" -> declarations.type(Kind.INTERFACE, match, scope);
      case "definition.enum" -> declarations.type(Kind.ENUM, match, scope);
      case "definition.extension" -> declarations.extension(match, scope);
      case "definition.constant" -> declarations.cases(node, scope);
      case "definition.type" -> declarations.alias(match, scope);
      case "definition.property" -> declarations.properties(node, scope);
      default -> functions.define(match, scope);
    }
    return Expr.UNKNOWN;
  }

  private void importModule(Match match) {
    Node node = match.node();
    List<Node> steps = match.get("name").children();
    String name = name(match.get("name").child(0));
    if (name.isEmpty()) {
      return;
    }
    importedModules.add(name);
    ImportBuilder imported = facts.addImport(name, 0, match.get("name"));
    imported.subject(imported.module());
    steps.stream().skip(1).forEach(step -> imported.name(name(step)));
    facts
        .top()
        .define(Kind.ALIAS, Symbol.MODULE_VALUE, node.start(), node)
        .value(imported.module())
        .with(Trait.GLOBAL, hasModifier(node, "@_exported"));
  }

  boolean imports(String module) {
    return importedModules.contains(module);
  }

  Definition declare(Kind kind, Node name, Node whole, Scope scope) {
    Node holder = whole.parent().parent();
    boolean ownFile = isPrivate(whole) || (holder.has("extension") && isPrivate(holder));
    return define(kind, name, whole, scope)
        .with(Trait.FILE_PRIVATE, ownFile)
        .with(
            Trait.STATIC,
            !kind.isClass()
                && (hasModifier(whole, "static")
                    || hasModifier(whole, "class")
                    || whole.has("class")));
  }

  private static boolean isPrivate(Node declaration) {
    return hasModifier(declaration, "private") || hasModifier(declaration, "fileprivate");
  }

  /** Whether it has this modifier, or this attribute with or without arguments. */
  static boolean hasModifier(Node declaration, String word) {
    return declaration.child("modifiers").children().stream()
        .anyMatch(
            modifier ->
                modifier.textIs(word)
                    || (modifier.is("attribute") && word.equals("@" + modifier.child(0).text())));
  }
}
