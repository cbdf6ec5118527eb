package repomap.model;

/** What a symbol is. */
public enum Kind {
  /** A class, struct, union or record. */
  CLASS,
  /** An interface, trait or protocol. */
  INTERFACE,
  ENUM,
  NAMESPACE,
  /** Members added to a type that is declared elsewhere, which is this symbol's owner. */
  EXTENSION,
  FUNCTION,
  METHOD,
  /** A getter or setter: reading it gives what it returns. */
  PROPERTY,
  VARIABLE,
  /** A variable of a class, or a member of an enum. */
  FIELD,
  /** A type alias or typedef. */
  TYPE,
  MACRO,
  TYPE_PARAMETER,
  /** Another name for what its expression names: an import or a re-export. Uses pass through. */
  ALIAS,
  /** Brings in every member of the module, namespace or class that its expression names. */
  WILDCARD;

  /** Whether it has instances with members. */
  public boolean isClass() {
    return this == CLASS || this == INTERFACE || this == ENUM;
  }

  /** Whether it is printed as {@code c}. */
  public boolean isClassLike() {
    return isClass() || this == NAMESPACE || this == EXTENSION;
  }

  public boolean isFunction() {
    return this == FUNCTION || this == METHOD;
  }

  /** Whether it only binds a name, and so never has a row. */
  public boolean isBinding() {
    return this == TYPE_PARAMETER || this == ALIAS || this == WILDCARD;
  }
}
