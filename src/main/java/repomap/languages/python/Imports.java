package repomap.languages.python;

import java.util.ArrayList;
import java.util.List;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.ImportBuilder;
import repomap.model.Kind;
import repomap.model.Symbol;
import repomap.model.Trait;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** Import statements: the modules that they name and the aliases that they bind. */
final class Imports {
  private final Extractor file;

  Imports(Extractor file) {
    this.file = file;
  }

  /** {@code import a.b, c as d}. */
  void modules(Node statement, Place place) {
    for (Node item : statement.fields("name")) {
      Node alias = item.field("alias");
      Node dotted = alias.exists() ? item.field("name") : item;
      String module = moduleName(dotted);
      ImportBuilder imported = file.facts.addImport(module, 0, dotted);
      Node bound = alias.or(dotted.first());
      if (alias.exists()) {
        imported.alias(file.facts.text(alias));
      } else if (dotted.child(1).exists()) {
        // `import a.b` binds `a`.
        imported = file.facts.addImport(file.facts.text(bound), 0, bound).implicit();
      }
      file.library.importModule(module, file.facts.text(bound));
      bind(bound, imported.module(), item, place);
    }
  }

  /** {@code from ..a import b, c as d} and {@code from a import *}. */
  void names(Match match, Place place) {
    Node statement = match.node();
    Node written = match.get("module");
    boolean relative = written.is("relative_import");
    String module = moduleName(relative ? written.child("dotted_name") : written);
    int level = 0;
    for (Node dot = written.child("import_prefix").first(); dot.exists(); dot = dot.next()) {
      level += dot.end() - dot.start();
    }
    ImportBuilder imported = file.facts.addImport(module, level, written);
    if (statement.has("wildcard_import")) {
      imported.name(Symbol.WILDCARD);
      Definition wildcard = place.frame().scope.wildcard(imported.module(), statement);
      wildcard.with(Trait.EXPORTED, place.frame().isModule());
    }
    for (Node item : statement.fields("name")) {
      Node name = item.field("name").or(item).first();
      Node bound = item.field("alias").or(name);
      String member = file.facts.text(name);
      Expr subject = place.scope().imported(name, imported.module().member(member));
      imported.name(member).subject(subject);
      if (!relative) {
        file.library.importName(module, member, file.facts.text(bound));
      }
      boolean succeeds =
          !relative && isGuarded(statement) && StandardLibrary.has(module.split("\\.", -1)[0]);
      bind(
          bound,
          succeeds ? Expr.first(subject, Expr.builtin("from_library")) : subject,
          item,
          place);
    }
  }

  /** Whether a fallback may follow, which a current Python has no use for. */
  private static boolean isGuarded(Node statement) {
    Node compound = statement.parent().parent();
    return compound.is("try_statement")
        || compound.field("condition").first().textIs("sys.version_info");
  }

  private void bind(Node name, Expr value, Node whole, Place place) {
    Frame frame = place.frame();
    boolean global = frame.globals.contains(file.facts.text(name));
    Place home = global ? Place.of(new Frame(file.facts.top(), null, null)) : place;
    file.bindings.publish(home.frame().scope.define(Kind.ALIAS, name, whole).value(value), home);
  }

  private String moduleName(Node dotted) {
    String text = file.facts.text(dotted);
    if (text.indexOf(' ') < 0 && text.indexOf('\\') < 0) {
      return text;
    }
    List<String> parts = new ArrayList<>();
    for (Node part : dotted.children()) {
      if (part.is("identifier")) {
        parts.add(part.text());
      }
    }
    return String.join(".", parts);
  }
}
