package repomap.languages.ruby;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import repomap.languages.Comments;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Kind;
import repomap.model.Space;
import repomap.model.Symbol;
import repomap.model.Texts;
import repomap.model.Trait;
import repomap.syntax.Node;

/**
 * Publishes constants under their qualified names, and looks them up as Ruby does: in each class
 * around the use, then in the ancestors of the innermost, then at the top.
 */
final class Constants {
  /** A lookup has one choice for each; they must stay within what an expression can hold. */
  private static final int MAX_NESTING = 9;

  /** Opening one of these adds to Ruby's own class, which is not defined there. */
  private static final Set<String> CORE =
      Texts.words(
          "Array BasicObject Binding Class Comparable Complex Date DateTime Dir Encoding Enumerable Enumerator ERB Exception FalseClass File Float Hash Integer IO Kernel Method Module NilClass Numeric Object Pathname Proc Process Range Rational Regexp Set StandardError String StringIO Struct Symbol Thread Time TrueClass URI");

  private final Extractor file;
  private @Nullable Scope published;

  Constants(Extractor file) {
    this.file = file;
  }

  static boolean isPath(Node node) {
    return node.is("constant")
        || (node.is("scope_resolution")
            && (!node.field("scope").exists() || isPath(node.field("scope"))));
  }

  static Expr qualified(String path) {
    return Expr.root().member(Symbol.QUALIFIED_NAMES).member(path);
  }

  /** The qualified name that a definition gets; empty inside a class that has none. */
  static String pathOf(Node name, @Nullable Body around) {
    String written = isPath(name) ? name.text().replaceAll("\\s", "") : "";
    if (around == null || written.isEmpty() || written.startsWith("::")) {
      return written.startsWith("::") ? written.substring(2) : written;
    }
    // `class A::B` inside A means that A, and else most often one beside it.
    int cut = written.indexOf("::");
    int same =
        cut < 0
            ? -1
            : ("::" + around.path + "::").lastIndexOf("::" + written.substring(0, cut + 2));
    return around.path.isEmpty()
        ? ""
        : same < 0 ? around.path + "::" + written : around.path.substring(0, same) + written;
  }

  /** Defines a constant, class or module in the class around it, whatever blocks lie between. */
  Definition define(Kind kind, Node name, Node whole, Frame frame) {
    Body around = frame.body();
    Scope scope = around == null ? file.facts.top() : around.scope;
    Node last = name.field("name").or(name);
    Definition definition = scope.define(kind, last, whole).doc(file.doc(whole));
    if (name.field("scope").exists()) {
      file.visit(name.field("scope"), frame);
      definition.owner(Comments.code(name.field("scope")) + "::", Expr.UNKNOWN);
    }
    return definition;
  }

  /** Lets other files find it. Where several define a name, a minor one is the last choice. */
  void publish(String path, Definition definition, boolean minor, Node whole) {
    if (path.isEmpty() || CORE.contains(path)) {
      return;
    }
    if (published == null) {
      Scope top = file.facts.top();
      published =
          top.enter(
              top.define(Kind.NAMESPACE, Symbol.QUALIFIED_NAMES, 0, whole)
                  .range(0, 0)
                  .with(Trait.GLOBAL)
                  .with(Trait.TRANSPARENT));
    }
    published
        .define(Kind.ALIAS, path, 0, whole)
        .range(0, 0)
        .with(Trait.GLOBAL)
        .with(Trait.UNLIKELY, minor)
        .value(definition.reference());
  }

  /**
   * Records a use of each part of {@code A::B::C}, none of which means the class {@code except}.
   */
  Expr use(Node node, Frame frame, String except) {
    if (node.is("constant")) {
      return frame.scope().refer(node, meaning(file.facts.text(node), Expr.UNKNOWN, frame, except));
    }
    Node scope = node.field("scope");
    Node name = node.field("name");
    Expr holder = isPath(scope) ? use(scope, frame, "") : file.visit(scope, frame);
    Expr inherited = holder.member(file.facts.text(name), Space.FIELD);
    return frame
        .scope()
        .refer(
            name,
            isPath(node) ? meaning(file.facts.text(node), inherited, frame, except) : inherited);
  }

  /** What a written path means. {@code inherited} is its last part as a member of the rest. */
  static Expr meaning(String written, Expr inherited, Frame frame, String except) {
    if (written.startsWith("::")) {
      return Expr.first(qualified(written.substring(2)), inherited);
    }
    List<Expr> choices = new ArrayList<>();
    Body innermost = frame.body();
    for (Body body = innermost; body != null && choices.size() < MAX_NESTING; body = body.outer) {
      String path = body.path + "::" + written;
      if (!body.path.isEmpty() && !path.equals(except)) {
        choices.add(qualified(path));
      }
    }
    if (innermost != null && except.isEmpty() && !written.contains("::")) {
      choices.add(innermost.type.self().member(written, Space.FIELD));
    }
    choices.add(written.equals(except) ? Expr.UNKNOWN : qualified(written));
    choices.add(inherited);
    return Expr.first(choices.toArray(new Expr[0]));
  }
}
