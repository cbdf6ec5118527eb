package repomap.languages.python;

import repomap.languages.Expr;

/** Iteration, indexing, awaiting and the like, written as the special methods that they call. */
final class Protocols {
  private Protocols() {}

  /** A value of one of the prelude's classes. */
  static Expr builtin(String name, Expr... typeArguments) {
    return Expr.builtin(name).instance(typeArguments);
  }

  /** What a loop over this gives. */
  static Expr element(Expr iterable, boolean async) {
    if (iterable.isUnknown()) {
      return iterable;
    }
    if (async) {
      return awaited(iterable.invoke("__aiter__").invoke("__anext__"));
    }
    return Expr.first(iterable.item(-1), iterable.invoke("__iter__").invoke("__next__"));
  }

  /** What unpacking this gives at a position, or at any position for a negative one. */
  static Expr unpacked(Expr iterable, int index) {
    return Expr.first(iterable.item(index), iterable.invoke("__iter__").invoke("__next__"));
  }

  /** What {@code yield from} gives back. The prelude's generators have this extra method. */
  static Expr returnedBy(Expr generator) {
    return generator.invoke("__returned__");
  }

  /** The prelude's queues serve threads and tasks alike, so a plain value awaits to itself. */
  static Expr awaited(Expr awaitable) {
    return Expr.first(returnedBy(awaitable.invoke("__await__")), awaitable);
  }

  /** What {@code with manager as name} binds. */
  static Expr entered(Expr manager, boolean async) {
    return async ? awaited(manager.invoke("__aenter__")) : manager.invoke("__enter__");
  }

  /** A class, or any of a tuple of classes. */
  static Expr anyOf(Expr classes) {
    return Expr.first(classes.item(-1), classes);
  }

  static Expr instanceOfAny(Expr classes) {
    return anyOf(classes).instance();
  }

  /** The method behind a binary operator, or empty. */
  static String operator(String symbol) {
    return switch (symbol) {
      case "+" -> "__add__";
      case "-" -> "__sub__";
      case "*" -> "__mul__";
      case "/" -> "__truediv__";
      case "//" -> "__floordiv__";
      case "%" -> "__mod__";
      case "**" -> "__pow__";
      case "@" -> "__matmul__";
      case "&" -> "__and__";
      case "|" -> "__or__";
      case "^" -> "__xor__";
      case "<<" -> "__lshift__";
      case ">>" -> "__rshift__";
      default -> "";
    };
  }
}
