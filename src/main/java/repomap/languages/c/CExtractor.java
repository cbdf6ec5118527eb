package repomap.languages.c;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.FactsBuilder;
import repomap.languages.Rewrite;
import repomap.languages.Scope;
import repomap.languages.SourceFile;
import repomap.languages.c.Preprocessor.Include;
import repomap.model.FileFacts;
import repomap.model.Kind;
import repomap.model.Trait;
import repomap.model.UnmappableException;
import repomap.syntax.Match;
import repomap.syntax.Node;
import repomap.syntax.Query;

/** The passes over one C or C++ file, and the walk that hands each node to the part it concerns. */
final class CExtractor {
  final FactsBuilder facts;
  final Mask mask;
  final Node root;
  final boolean cpp;

  /** Whether the file is compiled on its own, and so keeps its macros and typedefs to itself. */
  final boolean unit;

  final Types types = new Types(this);
  final Values values = new Values(this);
  final Declarations declarations = new Declarations(this);
  final Functions functions = new Functions(this);
  final Classes classes = new Classes(this);
  final Constness constness = new Constness(this);
  final Tests tests = new Tests();
  final Macros macros;

  private final Namespaces namespaces = new Namespaces(this);
  private final SourceFile file;
  private final Preprocessor source;
  private final Dialect dialect;
  private final Query query;
  private int nextFragment;
  private int nextFragmentStart;

  private CExtractor(SourceFile file, Preprocessor source, Dialect dialect, Mask mask)
      throws UnmappableException {
    this.file = file;
    this.source = source;
    this.dialect = dialect;
    this.mask = mask;
    this.cpp = dialect == Dialect.CPP;
    this.unit = Dialect.UNITS.contains(file.extension());
    this.query = dialect.query();
    this.root = dialect.grammar().parse(mask.text, file.limits()).root();
    this.facts = new FactsBuilder(file, FactsBuilder.Locals.IN_ORDER);
    this.macros = new Macros(this, source);
  }

  static FileFacts extract(SourceFile written) throws UnmappableException {
    SourceFile file = written;
    Preprocessor source = new Preprocessor(file.text());
    byte[] mended = Rewrite.withoutOpenBrackets(file, source.code.bracketEnds());
    if (mended != null) {
      file = file.withText(mended);
      source = new Preprocessor(mended);
    }
    Dialect dialect = Dialect.of(file.extension(), source);
    return new CExtractor(file, source, dialect, mask(file, source, dialect)).run();
  }

  static Mask mask(SourceFile file, Preprocessor source, Dialect dialect) {
    boolean cpp = dialect == Dialect.CPP;
    if (!cpp) {
      source.code.readAsC();
      source.aside.readAsC();
    }
    source.code.pair();
    source.aside.pair();
    Mask mask = new Mask(source.code, cpp, source.fragments);
    // Past the limit the parser refuses the file, and the repairs would recurse without bound.
    if (mask.tokens.pair() <= file.limits().maxNesting()) {
      new DeclarationRepair(mask, cpp).run();
    }
    source.fragments.sort(Comparator.comparingInt(Fragment::start));
    return mask;
  }

  private FileFacts run() throws UnmappableException {
    includes(source.includes);
    children(root, facts.top());
    readFragments(Integer.MAX_VALUE, facts.top());
    functions.defineForwardDeclarations();
    macros.defineAll();
    source.likelihoods.publish(facts, root, source.includes, file.text());
    facts.tests(tests.summary());
    return facts.finish(dialect.label);
  }

  /** Parses the include lines apart: they may stand where the grammar has no place for them. */
  private void includes(List<Include> includes) throws UnmappableException {
    if (includes.isEmpty()) {
      return;
    }
    byte[] text = new byte[includes.get(includes.size() - 1).end() + 1];
    Arrays.fill(text, (byte) ' ');
    for (Include include : includes) {
      if (include.start() - include.offset() >= "#include".length()) {
        for (int i = 0; i < "#include".length(); i++) {
          text[include.offset() + i] = (byte) "#include".charAt(i);
        }
        int length = include.end() - include.start();
        System.arraycopy(file.text(), include.start(), text, include.start(), length);
        text[include.end()] = '\n';
      }
    }
    for (Node line : dialect.grammar().parse(text, file.limits()).root().children()) {
      Match match = query.first(line);
      String path = match == null ? "" : match.get("module").text();
      if (match != null && path.length() > 2) {
        String module = path.substring(1, path.length() - 1);
        facts.addImport(module, path.charAt(0) == '<' ? 0 : 1, match.get("module"));
      }
    }
  }

  /** Gathers what a node defines and uses, and returns its value. */
  Expr visit(Node node, Scope scope) {
    Match match = query.first(node);
    if (match == null) {
      return values.of(node, scope);
    }
    switch (match.label()) {
      case "definition.function" -> functions.definition(node, scope);
      case "definition.declarators" -> declarations.declarators(node, scope);
      case "definition.typedef" -> declarations.typedef(node, scope);
      case "definition.alias" -> declarations.alias(match, scope);
      case "definition.concept" -> declarations.concept(match, scope);
      case "definition.class", "definition.enum" -> {
        return classes.define(match, scope);
      }
      case "definition.enumerator" -> classes.enumerator(match, scope);
      case "definition.namespace" -> namespaces.define(match, scope);
      case "import.alias" -> namespaces.alias(match, scope);
      case "import.wildcard" -> namespaces.usingAll(match, scope);
      case "import.name" -> namespaces.using(match, scope);
      case "conditional" -> {
        facts.conditional(match.get("branch"));
        facts.conditional(match.get("otherwise"));
        return values.of(node, scope);
      }
      default -> children(node, scope);
    }
    return Expr.UNKNOWN;
  }

  /** Visits a node's children and what was masked among them; returns the last one's value. */
  Expr children(Node node, Scope scope) {
    Expr last = Expr.UNKNOWN;
    for (Node child = node.first(); child.exists(); child = child.next()) {
      if (nextFragmentStart < child.start()) {
        readFragments(child.start(), scope);
      }
      if (child.isNamed()) {
        last = visit(child, scope);
      }
    }
    return last;
  }

  private void readFragments(int before, Scope scope) {
    List<Fragment> fragments = source.fragments;
    while (nextFragment < fragments.size() && fragments.get(nextFragment).start() < before) {
      Fragment fragment = fragments.get(nextFragment++);
      if (fragment.tokens() == mask.tokens) {
        macros.expand(fragment, scope);
      }
      new FragmentReader(this, fragment, scope).read();
    }
    nextFragmentStart =
        nextFragment < fragments.size() ? fragments.get(nextFragment).start() : Integer.MAX_VALUE;
  }

  /** Gives a definition its doc comment, and its linkage if it stands at namespace level. */
  Definition publish(Definition definition, int start, boolean internal) {
    boolean inAnonymous = false;
    Definition outer = definition.parent();
    for (; outer != null && isNamespaceLike(outer); outer = outer.parent()) {
      inAnonymous |= outer.has(Trait.FILE_PRIVATE);
    }
    if (outer == null && !definition.has(Trait.HIDDEN)) {
      definition.with(Trait.GLOBAL).with(Trait.FILE_PRIVATE, internal || inAnonymous);
    }
    int likelihood = source.likelihoods.at(start);
    if (likelihood == Condition.UNLIKELY
        && definition.parent() == null
        && CLibrary.declares(definition.name())) {
      likelihood = Condition.NEVER;
    }
    definition
        .with(Trait.UNLIKELY, likelihood == Condition.UNLIKELY)
        .with(Trait.FOREIGN, likelihood == Condition.NEVER);
    return definition.doc(source.comments.above(start));
  }

  /** As above; the comment of a template stands above its parameters. */
  Definition publish(Definition definition, Node whole, boolean internal) {
    Node outermost = whole;
    while (outermost.parent().is("template_declaration")) {
      outermost = outermost.parent();
    }
    return publish(definition, outermost.start(), internal);
  }

  private static boolean isNamespaceLike(Definition definition) {
    return definition.kind() == Kind.NAMESPACE || definition.has(Trait.OPEN);
  }

  static boolean isInClass(Scope scope) {
    Definition owner = scope.owner();
    return !scope.isLocal() && owner != null && owner.kind().isClass();
  }
}
