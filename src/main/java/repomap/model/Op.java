package repomap.model;

/**
 * The operations of {@link Expressions}: the small language into which every extractor translates
 * values and types, and which the resolver evaluates.
 */
public enum Op {
  /** Nothing is known. */
  UNKNOWN,
  /** A null value; it drops out of unions. */
  NOTHING,
  /** Looks up {@code name} outwards from the symbol {@code number}. */
  NAME,
  /** The member {@code name} of operand 0: an instance, a class, a module or a namespace. */
  MEMBER,
  /**
   * The prelude's symbol {@code name}, whatever shadows it. With {@code number} 1, a bare class if
   * there is none.
   */
  BUILTIN,
  /** This file's symbol {@code number}. */
  SYMBOL,
  /** The receiver inside the class or extension {@code number}, or an out-of-line method. */
  THIS,
  /** As {@link #THIS}, but members are looked for in the bases only. */
  SUPER,
  /** The module of this file's import {@code number}. */
  MODULE,
  /** The global namespace. */
  ROOT,
  /** Calls or constructs operand 0 with the other operands. */
  CALL,
  /** Calls operand 0's member {@code name} with the other operands: an operator or a protocol. */
  INVOKE,
  /** An argument passed by {@code name}. */
  NAMED,
  /** An unknown number of arguments. */
  SPREAD,
  /** A value of the type that operand 0 names; the other operands are values of its arguments. */
  INSTANCE,
  /** The class of the value operand 0. */
  TYPE_OF,
  /** Any of the operands. */
  UNION,
  /** The first operand of which anything is known. */
  FIRST,
  TUPLE,
  /** Item {@code number} of a tuple; with a negative number, any item. */
  ITEM,
  /** What operand 0 expects as its next argument after the other operands, or as {@code name}. */
  EXPECTED,
  /** What the function operand 0 receives as parameter {@code number}; -1 is its owner. */
  PARAMETER,
  /**
   * What operand 0 means, with the extensions called {@code name} that are in scope in the symbol
   * {@code number} and take one of the other operands as their receiver: the first that has any.
   * With no receiver, as in an import, a member may be any extension that its holder declares.
   */
  EXTENDED,
  /** Those meanings of operand 0 that have {@code number} type parameters. */
  ARITY,
  /**
   * Operand 0 where its member {@code name} follows. A variable that is named after its type means
   * the type if that member is static.
   */
  QUALIFIER,
  /** Operand 0 as a member of a constant: its {@link Trait#READ_ONLY} overloads, if it has any. */
  OF_CONSTANT
}
