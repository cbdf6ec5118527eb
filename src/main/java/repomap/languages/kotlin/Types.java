package repomap.languages.kotlin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import repomap.languages.Comments;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.languages.Walker;
import repomap.model.Kind;
import repomap.model.Space;
import repomap.model.Trait;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** Translates written types, and records the names in them. */
final class Types {
  private final Extractor file;

  Types(Extractor file) {
    this.file = file;
  }

  /** The type that follows a token, past its modifiers. */
  static Node following(Node token) {
    Node next = Walker.after(token);
    return next.is("type_modifiers") ? Walker.after(next) : next;
  }

  /** The type after a declaration's colon. */
  static Node declared(Node declaration) {
    return following(declaration.child(":"));
  }

  /** The receiver's type of an extension. */
  static Node receiver(Node declaration) {
    return declaration.child(".").previous();
  }

  /** A value of a written type. */
  Expr of(Node type, Scope scope) {
    return switch (type.kind()) {
      case "user_type" -> named(type, scope);
      case "function_type" -> function(type, scope);
      case "parameter" -> of(declared(type), scope);
      case "not_nullable_type" -> of(type.child(0), scope);
      case "nullable_type", "parenthesized_type", "type_projection" ->
          of(type.child(type.child(0).kind().endsWith("modifiers") ? 1 : 0), scope);
      default -> Expr.UNKNOWN;
    };
  }

  /** A dotted name among a node's children. One that was rewritten holds its dots in its text. */
  private Expr named(Node type, Scope scope) {
    Expr named = null;
    List<Expr> arguments = List.of();
    for (Node part : type.children()) {
      if (part.is("type_identifier")) {
        if (part.textIs("Any") && named == null) {
          return Expr.anyType().instance();
        }
        int offset = part.start();
        for (String step : file.name(part).split("\\.", -1)) {
          named =
              named == null
                  ? scope.use(step, offset, Space.TYPE)
                  : scope.member(named, step, offset, Space.TYPE);
          offset += step.getBytes(UTF_8).length + 1;
        }
      } else if (part.is("type_arguments")) {
        arguments = arguments(part, scope);
      }
    }
    return named == null ? Expr.UNKNOWN : named.instance(arguments);
  }

  List<Expr> arguments(Node list, Scope scope) {
    List<Expr> arguments = new ArrayList<>();
    for (Node argument : list.children()) {
      arguments.add(of(argument, scope));
    }
    return arguments;
  }

  private Expr function(Node type, Scope scope) {
    return file.functionType(
        type,
        scope,
        named(type, scope),
        arguments(type.child("function_type_parameters"), scope),
        of(following(type.child("->")), scope));
  }

  /** Declares a definition's type parameters with their bounds. */
  void parameters(Definition definition, Node node, Scope inside) {
    Map<String, Definition> declared = new HashMap<>();
    for (Node parameter : node.child("type_parameters").children()) {
      String name = file.name(parameter.child("type_identifier"));
      declared.put(name, bounded(definition.typeParameter(name, parameter), parameter, inside));
    }
    for (Node constraint : node.child("type_constraints").children()) {
      Definition parameter = declared.get(file.name(constraint.child("type_identifier")));
      if (parameter != null) {
        bounded(parameter, constraint, inside);
      }
    }
  }

  private Definition bounded(Definition parameter, Node bound, Scope scope) {
    return declared(bound).textIs("Any") ? parameter : parameter.value(of(declared(bound), scope));
  }

  void alias(Match match, Scope around) {
    Definition alias = file.declare(Kind.TYPE, match.get("name"), match.node(), around);
    Scope scope = around.enter(alias);
    parameters(alias, match.node(), scope);
    Node written = following(match.node().child("="));
    alias.type(Comments.code(written), of(written, scope));
  }

  /**
   * Makes a function or property an extension if it has a receiver; gives the scope of its body.
   */
  Scope extend(Definition definition, Node node, Scope scope) {
    Node written = receiver(node);
    if (!written.exists()) {
      return scope;
    }
    Expr receiver = of(written, scope);
    // The unknown would make it an ordinary function.
    definition
        .with(Trait.EXTENDS)
        .owner(Comments.code(written) + ".", receiver.isUnknown() ? Expr.NOTHING : receiver);
    return file.receiving(receiver, node, scope);
  }
}
