package repomap.languages.javascript;

import java.util.List;
import org.jspecify.annotations.Nullable;
import repomap.languages.Expr;

/** What the language's own syntax means, in terms of the prelude. */
final class Library {
  static final String ELEMENT = "@element";
  static final String INDEX = "@index";

  private Library() {}

  static Expr string() {
    return Expr.builtin("String").instance();
  }

  static Expr number() {
    return Expr.builtin("Number").instance();
  }

  static Expr bool() {
    return Expr.builtin("Boolean").instance();
  }

  static Expr array(Expr element) {
    return Expr.builtin("Array").instance(element);
  }

  static Expr iterable(Expr element) {
    return Expr.builtin("Iterable").instance(element);
  }

  static Expr record(Expr value) {
    return Expr.builtin("Record").instance(Expr.UNKNOWN, value);
  }

  static Expr promise(Expr value) {
    return Expr.builtin("Promise").instance(value);
  }

  /** The result of a function that tests whether its argument is of this type. */
  static Expr guard(Expr type) {
    return Expr.builtin("Guard").instance(type);
  }

  /** What a call has shown its argument to be, if it is a type guard's. */
  static Expr guarded(Expr call) {
    return call.member("@guard");
  }

  static Expr awaited(Expr value) {
    return value.isUnknown() ? value : Expr.first(value.member("@awaited"), value);
  }

  static Expr element(Expr iterable) {
    return iterable.isUnknown()
        ? iterable
        : Expr.first(iterable.member(ELEMENT), iterable.item(-1));
  }

  /** What destructuring takes from this position. */
  static Expr element(Expr iterable, int position) {
    return iterable.isUnknown()
        ? iterable
        : Expr.first(iterable.item(position), iterable.member(ELEMENT));
  }

  /** What brackets give; the position is negative unless it is written as a number. */
  static Expr indexed(Expr container, int position) {
    return container.isUnknown()
        ? container
        : Expr.first(container.item(position), container.member(INDEX));
  }

  /** What an object of this type holds by a name, which an index signature may cover. */
  static Expr property(Expr object, String name) {
    return object.isUnknown() ? object : Expr.first(object.member(name), object.member(INDEX));
  }

  /** A value of a type that is a keyword, or null if the word is none. */
  static @Nullable Expr primitive(String keyword) {
    return switch (keyword) {
      case "string" -> string();
      case "number" -> number();
      case "boolean", "true", "false" -> bool();
      case "null", "undefined", "void", "never" -> Expr.NOTHING;
      case "any", "unknown", "object", "symbol", "bigint" -> Expr.UNKNOWN;
      default -> null;
    };
  }

  /** A value of a named type. A few built-in ones compute theirs, which no declaration can say. */
  static Expr apply(String name, Expr type, List<Expr> arguments) {
    if (arguments.size() != 1) {
      return type.instance(arguments);
    }
    return switch (name) {
      case "ReturnType", "InstanceType" -> arguments.get(0).call(List.of(Expr.spread()));
      case "Awaited" -> awaited(arguments.get(0));
      default -> type.instance(arguments);
    };
  }
}
