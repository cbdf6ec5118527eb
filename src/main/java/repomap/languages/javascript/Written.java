package repomap.languages.javascript;

import repomap.languages.Definition;
import repomap.languages.Expr;

/**
 * A type that the source spells out.
 *
 * @param value a value of the type
 * @param element a value of its elements, if it is an array
 */
record Written(String text, Expr value, Expr element) {
  static final Written NONE = new Written("", Expr.UNKNOWN, Expr.UNKNOWN);

  boolean exists() {
    return !text.isEmpty();
  }

  /** Makes it a definition's type, if there is one. */
  Definition applyTo(Definition definition) {
    return exists() ? definition.type(text, value) : definition;
  }
}
