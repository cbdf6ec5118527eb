package repomap.model;

/** What kind of symbol a name can mean where it stands. */
public enum Space {
  /** Anything; a value or function before a type of the same name. */
  ANY,
  /** Anything that exists at run time and is not being called. */
  VALUE,
  /** Anything that exists at run time and is being called. */
  CALLEE,
  /** A type or a namespace; an alias before a class of the same name. Skips local variables. */
  TYPE,
  /** A class or enum, or else a macro, as after C's {@code struct}. Skips local variables. */
  TAG,
  /** A function only, in languages where methods have their own names. Skips local variables. */
  METHOD,
  /** Anything but a function, in those same languages. */
  FIELD,
  /** A macro only, where macros have their own names. Skips local variables. */
  MACRO;

  /** How well a symbol suits: 0 is not at all, and in one scope only the best are candidates. */
  public int rank(Symbol symbol) {
    Kind kind = symbol.kind();
    if (kind == Kind.ALIAS) {
      return 1;
    }
    if (this == MACRO || symbol.has(Trait.INVOKED)) {
      return this == MACRO && kind == Kind.MACRO ? 5 : 0;
    }
    if (kind == Kind.MACRO) {
      boolean needsCall = symbol.has(Trait.FUNCTION_LIKE);
      return switch (this) {
        case VALUE, FIELD -> needsCall ? 0 : 5;
        case TAG -> needsCall ? 0 : 2;
        case TYPE -> needsCall ? 2 : 5;
        default -> 5;
      };
    }
    if (kind == Kind.WILDCARD || kind == Kind.EXTENSION) {
      return 0;
    }
    boolean typeOnly = kind == Kind.INTERFACE || kind == Kind.TYPE || kind == Kind.TYPE_PARAMETER;
    int asType = kind == Kind.NAMESPACE ? 2 : kind.isClass() ? 3 : typeOnly ? 4 : 0;
    boolean function = kind.isFunction() && !symbol.has(Trait.HELD);
    return switch (this) {
      case ANY -> asType > 0 ? asType : 5;
      case VALUE -> typeOnly ? 0 : asType > 0 ? asType : function ? 4 : 5;
      case CALLEE -> typeOnly ? 0 : asType > 0 ? asType : function ? 5 : 4;
      case TYPE -> asType;
      case MACRO -> 0;
      case TAG -> kind.isClass() ? 3 : 0;
      case METHOD -> function ? 5 : 0;
      case FIELD -> function ? 0 : asType > 0 ? asType : 5;
    };
  }

  /** Whether a local variable of that name would be meant. */
  public boolean seesVariables() {
    return this != TYPE && this != TAG && this != METHOD && this != MACRO;
  }
}
