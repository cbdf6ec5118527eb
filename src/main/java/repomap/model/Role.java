package repomap.model;

/** What a use does with the name. */
public enum Role {
  REFERENCE,
  CALL,
  /** A call inside a branch, a loop or a try. */
  CONDITIONAL_CALL,
  /** A name in an import or re-export statement. */
  IMPORT,
  /** The name of a definition, which refers to its own prototype. Only the resolver makes these. */
  DEFINES;

  public boolean isCall() {
    return this == CALL || this == CONDITIONAL_CALL;
  }

  /** Whether it is a use proper, which the map's arrows count. */
  public boolean isUse() {
    return this != IMPORT && this != DEFINES;
  }
}
