package repomap.model;

/** A yes-or-no fact about a symbol. */
public enum Trait {
  ASYNC,
  /** A member of the class and not of its instances. */
  STATIC,
  /** Its parameters are those of a call of its class. */
  CONSTRUCTOR,
  /** Has no row and is no reference's target, nor are its members. It still has a type. */
  HIDDEN,
  /** Has no row; its members are listed in its place (a package, an anonymous namespace). */
  TRANSPARENT,
  /**
   * Its members also belong to the scope around it (an unscoped enum, an anonymous union). The
   * hidden methods of an open field are its accessors, and a use of one is a use of the field.
   */
  OPEN,
  /** A top-level symbol that is a member of its file's module. */
  EXPORTED,
  /** A member of the module that is not a name inside it ({@code export {a as b}}). */
  EXPORT_ONLY,
  /** A wildcard does not bring it in, unless {@link FileFacts#wildcardNames} lists it. */
  NO_WILDCARD,
  /**
   * Other files can name it by its qualified name, with no import of this file. Only for top-level
   * symbols and members of global namespaces; members of an open global symbol need it too.
   */
  GLOBAL,
  /** Global only for files that include this one (C's {@code static}, anonymous namespaces). */
  FILE_PRIVATE,
  /** Declares a function or variable whose definition stands elsewhere. */
  PROTOTYPE,
  /** A field that exists because a method assigns it. */
  ASSIGNED,
  /** Its type is written out, and so outranks what other definitions of its name assign. */
  TYPED,
  /** Its namesakes come first: a usual build leaves it out, or it adds little to an open class. */
  UNLIKELY,
  /**
   * Stands in code for another platform. A nameless symbol with it marks a stretch of such code.
   */
  FOREIGN,
  /** A hidden class of fields that a macro puts into its subclasses, to which their uses link. */
  EXPANDED,
  /** A macro that is named only by its invocations, in {@link Space#MACRO}. */
  INVOKED,
  /** Hidden tests inside a file of other code, whose block then carries their summary. */
  TESTS,
  /** A macro with a parameter list. */
  FUNCTION_LIKE,
  /** An extension function or property. Its receiver is its owner, or else its first parameter. */
  EXTENDS,
  /** A variable that is given a function literal: listed as a function, and named as a variable. */
  HELD,
  /** A method that a constant receiver calls in place of its namesakes. */
  READ_ONLY;

  public int bit() {
    return 1 << ordinal();
  }
}
