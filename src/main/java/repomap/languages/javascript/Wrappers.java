package repomap.languages.javascript;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import repomap.languages.Expr;
import repomap.model.Kind;
import repomap.syntax.Node;

/**
 * The functions that older code wraps a whole file in: an IIFE, or the factory of a UMD or AMD
 * module. What they define is listed as if the wrapper were not there.
 */
final class Wrappers {
  /** The parameters through which a wrapper passes on what CommonJS provides. */
  private static final Set<String> COMMON_JS = Set.of("exports", "module", "require");

  private final Extractor file;

  /** Each wrapper, and whether what it returns is the module. */
  private final Map<Node, Boolean> found = new HashMap<>();

  Wrappers(Extractor file) {
    this.file = file;
  }

  /** Finds the wrappers among some statements: most of the code, or all that there is. */
  void find(Node block) {
    if (file.topLevel.isEsModule()) {
      return;
    }
    List<Node> statements = block.children();
    int size = 0;
    boolean declares = false;
    for (Node statement : statements) {
      size += statement.end() - statement.start();
      declares |= statement.kind().endsWith("declaration");
    }
    for (Node statement : statements) {
      boolean most = 2 * (statement.end() - statement.start()) > size;
      if (statement.is("expression_statement") && (most || !declares)) {
        examine(statement.child(0));
      }
    }
  }

  private void examine(Node expression) {
    Node call = Syntax.bare(expression);
    call = Syntax.bare(call.is("unary_expression") ? call.field("argument") : call);
    Node callee = Syntax.bare(call.field("function"));
    if (Syntax.isMember(callee, "call") || Syntax.isMember(callee, "apply")) {
      callee = Syntax.bare(callee.field("object"));
    }
    boolean immediate = isPlainFunction(callee);
    if (immediate || callee.textIs("define")) {
      for (Node argument : call.field("arguments").children()) {
        if (isPlainFunction(Syntax.bare(argument))) {
          found.put(Syntax.bare(argument), true);
          return;
        }
      }
    }
    if (immediate) {
      found.put(callee, false);
    }
  }

  /** An async function that is called at once is a program's main, not a wrapper. */
  private static boolean isPlainFunction(Node node) {
    return Syntax.isFunction(node)
        && !node.has("async")
        && node.field("body").is("statement_block");
  }

  /** Walks a function's body as the top of the file; false if it is no wrapper. */
  boolean unwrap(Node function, Place outer) {
    Boolean factory = found.get(function);
    if (factory == null) {
      return false;
    }
    file.topLevel.markModule();
    Place place = outer.seeing(outer.scope().block(function));
    declareParameters(function, place);
    Node body = function.field("body");
    find(body);
    for (Node statement = body.first(); statement.exists(); statement = statement.next()) {
      if (factory && statement.is("return_statement") && statement.child(0).exists()) {
        file.exports.moduleValue(statement.child(0), statement, place);
      } else if (statement.isNamed()) {
        file.walker.visit(statement, place);
      }
    }
    return true;
  }

  /** An AMD factory's parameters are the modules that the array before it names. */
  private void declareParameters(Node function, Place place) {
    Node before = function.previous().previous();
    List<Node> modules = before.is("array") ? before.children() : List.of();
    List<Node> parameters = function.field("parameters").children();
    for (int i = 0; i < Math.max(modules.size(), parameters.size()); i++) {
      Node parameter = i < parameters.size() ? parameters.get(i) : Syntax.none(function);
      String module =
          i < modules.size() && modules.get(i).is("string") ? file.name(modules.get(i)) : "";
      if (!module.isEmpty() && !COMMON_JS.contains(module)) {
        Expr value = file.imports.module(file.imports.add(module, modules.get(i)));
        if (parameter.is("identifier")) {
          place.scope().define(Kind.ALIAS, parameter, parameter).value(value);
        }
      } else if (!COMMON_JS.contains(parameter.text())) {
        file.bindings.locals(parameter, Expr.UNKNOWN, place.scope(), place);
      }
    }
  }
}
