package repomap.languages.javascript;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import repomap.languages.Expr;
import repomap.languages.ImportBuilder;
import repomap.languages.Scope;
import repomap.model.Kind;
import repomap.model.Space;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** {@code import} in all its forms, {@code require}, and the names that they bind. */
final class Imports {
  /** Helpers of compilers and bundlers that return the module they are given. */
  private static final Set<String> INTEROP =
      Set.of(
          "__importDefault",
          "__importStar",
          "__toESM",
          "_interopRequireDefault",
          "_interopRequireWildcard");

  private final Extractor file;

  private @Nullable ImportBuilder latest;
  private @Nullable ImportBuilder own;

  Imports(Extractor file) {
    this.file = file;
  }

  ImportBuilder add(String module, Node written) {
    latest = file.facts.addImport(module, module.startsWith(".") ? 1 : 0, written);
    return latest;
  }

  /** An imported module, or failing that what a {@code declare module} says of it. */
  Expr module(ImportBuilder imported) {
    return imported.isRelative()
        ? imported.module()
        : Expr.first(
            imported.module(), Expr.root().member(Namespaces.ambientName(imported.moduleName())));
  }

  /** The file's own module, which is what CommonJS calls {@code exports}. */
  Expr ownModule(Node written) {
    if (own == null) {
      own = file.facts.addImport(NodeModules.SELF, 1, written).implicit();
    }
    return own.module();
  }

  /** What a module exports by a name. A module without a default export is its own. */
  Expr member(ImportBuilder imported, String name) {
    Expr module = module(imported.name(name));
    return name.equals("default") ? Expr.first(module.member(name), module) : module.member(name);
  }

  void statement(Match match, Place place) {
    Node source = match.get("source");
    ImportBuilder imported = add(Syntax.content(source), source);
    for (Node part : match.node().child("import_clause").children()) {
      if (part.is("identifier")) {
        bind(part, part, member(imported, "default"), place.lets(), place);
      } else if (part.is("namespace_import")) {
        imported.alias(file.facts.text(part.child(0)));
        alias(part.child(0), module(imported), place.lets());
      } else {
        for (Node specifier : part.children()) {
          Node name = specifier.field("name");
          Expr value = member(imported, file.name(name));
          bind(name, specifier.field("alias").or(name), value, place.lets(), place);
        }
      }
    }
  }

  /** {@code import a = require("a")} or {@code import a = b.c}. */
  void assignment(Match match, Place place) {
    Node name = match.get("name");
    Node source = match.get("source");
    Expr value =
        source.exists()
            ? module(add(Syntax.content(source), source).alias(file.facts.text(name)))
            : file.walker.path(match.get("value"), place, Space.ANY);
    alias(name, value, place.lets());
  }

  /** The import that a call is, or null. */
  @Nullable ImportBuilder call(Node call, Node function) {
    Match match =
        function.is("import") || function.textIs("require") ? file.query.first(call) : null;
    if (match == null || match.get("source").has("template_substitution")) {
      return null;
    }
    if (!function.is("import")) {
      file.topLevel.markModule();
    }
    return add(Syntax.content(match.get("source")), match.get("source"));
  }

  /** Whether an expression only loads a module and perhaps takes members of it. */
  static boolean isRequired(Node expression) {
    return loadIn(expression).exists();
  }

  private static Node loadIn(Node expression) {
    Node node = Syntax.bare(expression);
    while (node.is("member_expression")) {
      node = Syntax.bare(node.field("object"));
    }
    boolean awaited = node.is("await_expression");
    node = awaited ? node.child(0) : node;
    Node function = node.field("function");
    if (!function.exists()) {
      return function;
    }
    Node argument = node.field("arguments").child(0);
    if (argument.is("call_expression") && INTEROP.contains(Syntax.lastName(function).text())) {
      return loadIn(argument);
    }
    boolean loads = awaited ? function.is("import") : function.textIs("require");
    return loads && argument.is("string") ? node : Syntax.none(node);
  }

  /** What a path or a loaded module names, in whichever space the alias for it is used. */
  Expr valueOf(Node expression, Place place) {
    Node node = Syntax.bare(expression);
    Node load = loadIn(node);
    if (!load.exists()) {
      return file.walker.path(node, place, Space.ANY);
    }
    if (node.is("member_expression")) {
      Node name = node.field("property");
      Expr object = valueOf(node.field("object"), place);
      return node.parent().is("variable_declarator")
          ? place.scope().imported(name, object.member(file.facts.text(name)))
          : place.scope().member(object, name, Space.ANY);
    }
    ImportBuilder imported = call(load, load.field("function"));
    return imported == null ? file.walker.visit(node, place) : module(imported);
  }

  /**
   * Binds the names of {@code const ... = require(...)} as an import would; false for any other.
   */
  boolean bindRequired(Node pattern, Node value, Scope home, Place place) {
    if (pattern.is("array_pattern") || !isRequired(value)) {
      return false;
    }
    Expr required = valueOf(value, place);
    Node member = Syntax.bare(value).field("property");
    if (latest != null && member.exists()) {
      latest.name(file.facts.text(member));
    } else if (latest != null && pattern.is("identifier")) {
      latest.alias(file.facts.text(pattern));
    }
    if (pattern.is("identifier")) {
      alias(pattern, member.exists() ? required : place.scope().imported(pattern, required), home);
    } else {
      destructure(pattern, required, member.exists() ? null : latest, home, place);
    }
    return true;
  }

  private void destructure(
      Node pattern, Expr object, @Nullable ImportBuilder imported, Scope home, Place place) {
    for (Node part : pattern.children()) {
      Node key = part.field("key").or(part.field("left")).or(part);
      Node target = part.field("value").or(key);
      target = target.field("left").or(target);
      if (part.is("rest_pattern")) {
        alias(part.child(0), object, home);
        continue;
      }
      String name = file.name(key);
      if (imported != null) {
        imported.name(name);
      }
      if (target.is("object_pattern")) {
        destructure(target, object.member(name), null, home, place);
      } else if (!target.is("array_pattern")) {
        bind(key, target, object.member(name), home, place);
      }
    }
  }

  private void bind(Node name, Node local, Expr value, Scope home, Place place) {
    alias(local, place.scope().imported(name, value), home);
  }

  private void alias(Node name, Expr value, Scope home) {
    if (name.exists()) {
      file.topLevel.define(home, Kind.ALIAS, name, name).value(value);
    }
  }
}
