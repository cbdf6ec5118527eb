package repomap.languages.rust;

import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import repomap.languages.Expr;
import repomap.languages.Scope;
import repomap.model.Space;
import repomap.model.Texts;
import repomap.syntax.Node;

/** Binds a pattern's variables to the parts of a value, and records the names that it tests. */
final class Patterns {
  /** How the prelude gives what its variants hold. */
  private static final Map<String, String> UNWRAPPERS =
      Map.of("Some", "unwrap", "Ok", "unwrap", "Ready", "unwrap", "Err", "unwrap_err");

  private final Extractor file;

  Patterns(Extractor file) {
    this.file = file;
  }

  /** The variables are visible from an offset on. */
  void bind(Node pattern, Expr value, Scope scope, int from) {
    switch (pattern.kind()) {
      case "identifier" -> {
        if (Texts.isCapitalized(file.name(pattern))) {
          file.values.of(pattern, scope);
        } else {
          scope.declareFrom(file.name(pattern), pattern.start(), value, from);
        }
      }
      case "scoped_identifier", "macro_invocation", "const_block", "range_pattern" ->
          file.values.of(pattern, scope);
      case "tuple_pattern" -> positions(pattern, value::item, scope, from);
      case "tuple_struct_pattern" -> {
        Function<String, Expr> fields = tested(pattern, value, scope);
        positions(pattern, index -> fields.apply(String.valueOf(index)), scope, from);
      }
      case "struct_pattern" -> struct(pattern, value, scope, from);
      case "slice_pattern" ->
          pattern
              .children()
              .forEach(
                  part ->
                      bind(
                          part,
                          part.is("captured_pattern") ? value : value.invoke("index"),
                          scope,
                          from));
      default -> pattern.children().forEach(part -> bind(part, value, scope, from));
    }
  }

  /** What follows {@code ..} has no known position. */
  private void positions(Node pattern, IntFunction<Expr> item, Scope scope, int from) {
    int position = 0;
    boolean counted = true;
    for (Node part = pattern.child("(").next(); part.exists(); part = part.next()) {
      counted &= !part.is("remaining_field_pattern");
      if (part.is(",")) {
        position++;
      } else if (part.isSubstantial()) {
        bind(part, counted ? item.apply(position) : Expr.UNKNOWN, scope, from);
      }
    }
  }

  private void struct(Node pattern, Expr value, Scope scope, int from) {
    Function<String, Expr> fields = tested(pattern, value, scope);
    for (Node part : pattern.children()) {
      if (part.is("field_pattern")) {
        Node name = part.field("name");
        Expr field = scope.refer(name, fields.apply(file.name(name)));
        if (part.field("pattern").exists()) {
          bind(part.field("pattern"), field, scope, from);
        } else {
          scope.declareFrom(file.name(name), name.start(), field, from);
        }
      }
    }
  }

  private Function<String, Expr> tested(Node pattern, Expr value, Scope scope) {
    Node written = pattern.field("type");
    Node path = written.is("generic_type") ? written.field("type") : written;
    return fields(path, file.paths.of(path, Space.ANY, scope), value);
  }

  /** The fields of the struct or variant that a path names, as a value of it has them. */
  Function<String, Expr> fields(Node path, Expr named, Expr value) {
    String name = file.name(path.field("name").or(path));
    return field -> {
      String payload = DataTypes.payload(name, field);
      Expr ofVariant =
          Expr.first(value.member(payload, Space.FIELD), named.member(payload, Space.FIELD));
      String unwrapper = UNWRAPPERS.get(name);
      if (unwrapper != null) {
        return Expr.first(ofVariant, value.invoke(unwrapper));
      }
      // Only a struct's path is a type, and only the value knows its type arguments.
      Expr ofStruct = named.instance().member(field, Space.FIELD);
      return Expr.first(ofVariant, value.member(field, Space.FIELD), ofStruct);
    };
  }
}
