package repomap.languages.rust;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Kind;
import repomap.model.Space;
import repomap.model.Texts;
import repomap.model.Trait;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** Macros are never expanded, but what is written inside them is read where it is plain Rust. */
final class Macros {
  /**
   * A file that defines one of these does so for itself, as a rule, and others mean the library's.
   */
  private static final Set<String> STANDARD =
      Set.of(
          "assert",
          "assert_eq",
          "assert_ne",
          "dbg",
          "debug_assert",
          "eprint",
          "eprintln",
          "format",
          "matches",
          "panic",
          "print",
          "println",
          "todo",
          "try",
          "unreachable",
          "vec",
          "write",
          "writeln");

  private final Extractor file;

  Macros(Extractor file) {
    this.file = file;
  }

  void define(Match match, Scope scope) {
    Definition macro = file.define(Kind.MACRO, match, scope).with(Trait.INVOKED);
    boolean exported = Attributes.of(match.node()).exportMacro();
    macro
        .with(Trait.NO_WILDCARD, !exported)
        .with(
            Trait.GLOBAL, scope.owner() == null && (exported || !STANDARD.contains(macro.name())));
    Scope inside = scope.enter(macro);
    for (Node rule : match.node().children()) {
      tokens(rule.field("right"), inside);
    }
  }

  void callee(Node invocation, Scope scope) {
    scope.call(file.paths.of(invocation.field("macro"), Space.MACRO, scope), List.of());
  }

  Expr invoke(Node invocation, Scope scope) {
    callee(invocation, scope);
    Node fragment = file.fragments.of(invocation);
    Node name = Fragments.nameOf(invocation);
    if (!fragment.exists()) {
      if (!Fragments.isQuotation(name)) {
        tokens(invocation.child("token_tree"), scope);
      }
      return Expr.UNKNOWN;
    }
    Expr value = file.values.of(fragment, scope);
    return switch (name.text()) {
      case "vec" -> Types.library("Vec").instance(value.invoke("index"));
      case "format" -> Types.library("String").instance();
      case "try", "r#try", "ready" -> value.invoke("unwrap");
      case "dbg", "pin" -> value;
      default -> Expr.UNKNOWN;
    };
  }

  /**
   * Of other syntax, only paths such as {@code a::b}, capitalized names and other macros' names are
   * sure.
   */
  private void tokens(Node tree, Scope scope) {
    for (Node token = tree.first(); token.exists(); token = token.next()) {
      if (token.is("token_tree") || token.is("token_repetition")) {
        tokens(token, scope);
      } else if (isStep(token) && !token.previous().is("::") && !token.previous().is(".")) {
        List<Node> steps = new ArrayList<>(List.of(token));
        Node next = token.next();
        for (; next.is("::") && isStep(next.next()); next = next.next().next()) {
          steps.add(next.next());
        }
        boolean macro = next.is("!") && next.next().is("token_tree");
        if (steps.size() > 1 || macro || Texts.isCapitalized(file.name(token))) {
          Expr named = file.paths.of(steps, macro ? Space.MACRO : Space.ANY, scope);
          if (macro || (next.is("token_tree") && next.first().is("("))) {
            scope.call(named, List.of(Expr.spread()));
          }
        }
      }
    }
  }

  private static boolean isStep(Node token) {
    return token.is("identifier")
        || token.is("crate")
        || token.is("self")
        || token.is("super")
        || token.textIs("$crate");
  }
}
