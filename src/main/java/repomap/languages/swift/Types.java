package repomap.languages.swift;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.languages.Walker;
import repomap.model.Space;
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
    while (next.kind().endsWith("modifiers")) {
      next = Walker.after(next);
    }
    return next;
  }

  /** A value of a written type. An optional is taken for what it wraps. */
  Expr of(Node type, Scope scope) {
    return switch (type.kind()) {
      case "user_type" -> named(type, scope);
      case "array_type" -> Walker.library("Array", of(following(type.first()), scope));
      case "dictionary_type" ->
          Walker.library(
              "Dictionary", of(type.child(0), scope), of(following(type.child(":")), scope));
      case "optional_type",
          "opaque_type",
          "existential_type",
          "type_pack_expansion",
          "type_parameter_pack" ->
          of(type.child(0), scope);
      case "metatype" -> of(type.child(0), scope).typeOf();
      case "type_annotation", "tuple_type_item" ->
          of(type.child(Math.max(0, type.children().size() - 1)), scope);
      case "protocol_composition_type" -> Expr.union(each(type, scope));
      case "tuple_type" ->
          type.children().size() == 1 ? of(type.child(0), scope) : Expr.tuple(each(type, scope));
      case "function_type" ->
          file.functionType(
              type,
              scope,
              Expr.UNKNOWN,
              each(type.child("tuple_type"), scope),
              of(following(type.child("->")), scope));
      default -> Expr.UNKNOWN;
    };
  }

  List<Expr> each(Node list, Scope scope) {
    List<Expr> types = new ArrayList<>();
    for (Node item : list.children()) {
      if (item.kind().endsWith("_type") || item.is("tuple_type_item")) {
        types.add(of(item, scope));
      }
    }
    return types;
  }

  private Expr named(Node type, Scope scope) {
    Expr named = null;
    List<Expr> arguments = List.of();
    for (Node part : type.children()) {
      if (part.is("type_arguments")) {
        arguments = each(part, scope);
      } else if (named != null && part.textIs("Type")) {
        return named.instance(arguments).typeOf();
      } else if (named != null) {
        named = file.member(named, part, scope, Space.TYPE);
      } else {
        named =
            part.textIs("Self")
                ? file.self(scope).typeOf()
                : part.textIs("Any") ? Expr.anyType() : file.use(part, scope, Space.TYPE);
      }
    }
    return named == null ? Expr.UNKNOWN : named.instance(arguments);
  }

  /** Declares a definition's type parameters with their bounds. */
  void parameters(Definition definition, Node node, Scope inside) {
    Map<String, Definition> declared = new HashMap<>();
    for (Node parameter : Walker.all(node.child("type_parameters"), "type_parameter")) {
      String name = file.name(parameter.child("type_identifier"));
      declared.put(
          name,
          definition
              .typeParameter(name, parameter)
              .value(of(following(parameter.child(":")), inside)));
    }
    for (Node constraint : Walker.all(node.child("type_constraints"), "type_constraint")) {
      Definition parameter = declared.get(constraint.child(0).child(0).text());
      Expr bound = of(constraint.child(0).child(1), inside);
      if (parameter != null) {
        parameter.value(bound);
      }
    }
  }
}
