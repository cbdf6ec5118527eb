package repomap.languages.go;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.ImportBuilder;
import repomap.languages.Scope;
import repomap.model.Kind;
import repomap.model.RepoPaths;
import repomap.model.Space;
import repomap.model.Trait;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** The package that a file stands in, and the packages that it names. */
final class Imports {
  /** With a package's declared name after it, a member of the package that means the package. */
  private static final String DECLARED = "package ";

  /** The parts of an import path that the package's name leaves out, as a rule. */
  private static final Pattern DECORATION = Pattern.compile("^go-|[-.]go$|\\.v\\d+$");

  private static final Pattern VERSION = Pattern.compile("/v(?:[2-9]|[1-9]\\d+)$");

  /** The standard packages of which the prelude declares a part. */
  private static final Set<String> IN_PRELUDE =
      Set.of("cmp", "errors", "iter", "maps", "slices", "sync", "sync/atomic");

  /** How many oddly named packages of one file are tried for each qualifier. */
  private static final int MAX_UNNAMED = 8;

  /** One import, and the members of it that are already its subjects. */
  private record Imported(String path, ImportBuilder builder, Set<String> named) {}

  private final Extractor file;
  private final Map<String, Imported> byName = new HashMap<>();

  /** The imports whose names cannot be told from their paths, as the file never uses the guess. */
  private final List<Imported> unnamed = new ArrayList<>();

  private final Set<String> qualifiers = new HashSet<>();

  Imports(Extractor file) {
    this.file = file;
  }

  /** Ignored programs and external tests share a folder with a package without being part of it. */
  Scope enterPackage(Node root) {
    Match clause =
        Extractor.QUERY.first(
            root.child("package_clause").or(root.child("ERROR").child("package_clause")));
    Node written = clause == null ? root.first() : clause.get("name");
    String name = clause == null ? "" : file.facts.text(written);
    boolean apart =
        (name.equals("main") && file.constraint.contains("ignore")) || name.endsWith("_test");
    Scope top = file.facts.top();
    Definition namespace = top.define(Kind.NAMESPACE, apart ? name : "", written.start(), root);
    Scope scope =
        top.enter(
            namespace.with(Trait.GLOBAL).with(Trait.TRANSPARENT).with(Trait.UNLIKELY, !file.usual));
    scope
        .define(Kind.ALIAS, DECLARED + name, written.start(), written)
        .with(Trait.GLOBAL)
        .with(Trait.HIDDEN)
        .value(namespace.reference());
    for (int id = 0; id < root.after(); id++) {
      Node node = root.tree().node(id);
      if ((node.is("selector_expression") || node.is("qualified_type"))
          && !node.first().first().exists()) {
        qualifiers.add(file.facts.text(node.first()));
      }
    }
    return scope;
  }

  void bind(Match match, Scope scope) {
    Node written = match.get("path");
    String path = written.child(0).text();
    if (path.isEmpty()) {
      return;
    }
    Imported imported = new Imported(path, file.facts.addImport(path, 0, written), new HashSet<>());
    Node alias = match.get("name");
    String name = alias.exists() ? alias.text() : RepoPaths.name(path);
    if (alias.exists()) {
      imported.builder.alias(name);
    } else if (!qualifiers.contains(name)) {
      name =
          DECORATION.matcher(RepoPaths.name(VERSION.matcher(path).replaceFirst(""))).replaceAll("");
    }
    if (alias.is("dot")) {
      scope.wildcard(imported.builder.module(), match.node());
    } else if (qualifiers.contains(name)) {
      byName.put(name, imported);
      scope
          .define(Kind.ALIAS, name, alias.or(written).start(), match.node())
          .value(imported.builder.module());
    } else if (!alias.exists() && unnamed.size() < MAX_UNNAMED) {
      unnamed.add(imported);
    }
  }

  /** {@code a.b}, where {@code a} is a plain name: a package, a variable or a type. */
  Expr select(Node qualifier, Node member, Scope scope) {
    String name = file.facts.text(qualifier);
    Expr receiver = scope.use(qualifier, Space.ANY);
    if (scope.isShadowed(name, qualifier.start())) {
      return scope.member(receiver, member, Space.ANY);
    }
    Imported imported = byName.get(name);
    if (imported == null) {
      for (Imported candidate : unnamed) {
        Expr declared = candidate.builder.module().member(DECLARED + name);
        addSubject(candidate, name + "." + member.text(), declared.member(member.text()));
        receiver = Expr.first(receiver, declared);
      }
      return scope.member(receiver, member, Space.ANY);
    }
    String text = file.facts.text(member);
    Expr subject = imported.builder.module().member(text);
    addSubject(imported, text, subject);
    return IN_PRELUDE.contains(imported.path)
        ? scope.refer(
            member, Expr.first(subject, Expr.builtin(RepoPaths.name(imported.path) + "_" + text)))
        : scope.member(receiver, member, Space.ANY);
  }

  /** A package is listed by the files that define what this file names of it. */
  private static void addSubject(Imported imported, String name, Expr subject) {
    if (imported.named.add(name)) {
      imported.builder.subject(subject);
    }
  }
}
