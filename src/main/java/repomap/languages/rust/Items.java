package repomap.languages.rust;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import repomap.languages.Comments;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Kind;
import repomap.model.Trait;
import repomap.syntax.Match;
import repomap.syntax.Node;

/**
 * Walks the items of a file, a module, a trait or a block, as {@code queries/rust.scm} labels them.
 */
final class Items {
  private final Extractor file;

  Items(Extractor file) {
    this.file = file;
  }

  /** Returns the value of the last expression, which is that of a block. */
  Expr walk(Node body, Scope scope) {
    List<Node> members = new ArrayList<>();
    gather(body, scope, members);
    // An impl block is listed under its type wherever that stands, and a module outranks an import.
    Map<String, Definition> types = new HashMap<>();
    List<Node> rest = new ArrayList<>(members.size());
    for (Node member : members) {
      Match match = isEarly(member) ? Extractor.QUERY.first(member) : null;
      Definition type = match == null ? null : item(match, scope, types);
      if (match == null) {
        rest.add(member);
      } else if (type != null && type.kind().isClass()) {
        types.putIfAbsent(type.name(), type);
      }
    }
    Expr last = Expr.UNKNOWN;
    for (Node member : rest) {
      Match match = Extractor.QUERY.first(member);
      boolean isItem =
          match != null
              && (match.label().startsWith("definition") || match.label().startsWith("import"));
      if (match != null && isItem) {
        item(match, scope, types);
      }
      last = isItem ? Expr.UNKNOWN : file.values.of(member, scope);
    }
    return last;
  }

  private static boolean isEarly(Node member) {
    return switch (member.kind()) {
      case "struct_item", "union_item", "enum_item", "type_item" -> true;
      case "mod_item" -> !member.field("body").exists();
      default -> false;
    };
  }

  /** Items in an {@code extern} block, in broken code or in a macro's braces count as its own. */
  private void gather(Node body, Scope scope, List<Node> members) {
    for (Node member : body.children()) {
      Node call = member.is("expression_statement") ? member.child(0) : member;
      if (member.is("foreign_mod_item") || member.is("ERROR")) {
        gather(member.field("body").or(member), scope, members);
      } else if (!scope.isLocal()
          && call.is("macro_invocation")
          && file.fragments.of(call).is("block")) {
        file.macros.callee(call, scope);
        gather(file.fragments.of(call), scope, members);
      } else if (!member.is("attribute_item")
          && !member.is("inner_attribute_item")
          && !member.is("label")) {
        members.add(member);
      }
    }
  }

  /** Returns the type that the item defines, if any. */
  private @Nullable Definition item(Match match, Scope scope, Map<String, Definition> types) {
    switch (match.label()) {
      case "definition.struct" -> {
        return file.dataTypes.struct(match, scope);
      }
      case "definition.enum" -> {
        return file.dataTypes.enumeration(match, scope);
      }
      case "definition.type" -> alias(match, scope);
      case "definition.trait" -> file.impls.trait(match, scope);
      case "definition.impl" -> file.impls.impl(match, scope, types);
      case "definition.function" -> file.functions.define(match, scope);
      case "definition.constant" -> constant(match, scope);
      case "definition.macro" -> file.macros.define(match, scope);
      case "definition.module" ->
          walk(match.get("body"), scope.enter(file.define(Kind.NAMESPACE, match, scope)));
      case "import.module" -> file.imports.module(match, scope);
      case "import.crate" -> file.imports.crate(match, scope);
      default -> file.imports.use(match, scope);
    }
    return null;
  }

  private void alias(Match match, Scope scope) {
    Definition alias = file.define(Kind.TYPE, match, scope);
    Scope inside = scope.enter(alias);
    file.generics.declare(alias, match.node(), inside);
    Expr value = file.types.of(match.get("type"), inside);
    alias.type(match.node().is("type_item") ? Comments.code(match.get("type")) : "", value);
    file.impls.noteAssociated(alias, value);
  }

  private void constant(Match match, Scope scope) {
    boolean member = Impls.holdsMembers(scope);
    Definition constant =
        file.define(member ? Kind.FIELD : Kind.VARIABLE, match, scope).with(Trait.STATIC, member);
    Scope inside = scope.enter(constant);
    Expr type = file.types.of(match.get("type"), inside);
    constant.type(Comments.code(match.get("type")), type);
    Node value = match.node().field("value");
    file.values.of(value, inside, type);
    if (value.is("closure_expression")) {
      file.functions.hold(constant, value, match.get("type"), type);
    }
  }
}
