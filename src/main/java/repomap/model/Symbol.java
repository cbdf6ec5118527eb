package repomap.model;

/**
 * One definition in a file.
 *
 * @param traits the bits of its {@link Trait}s
 * @param parent the index of the symbol around it, which is lower than its own, or {@link #FILE}
 * @param position where its name stands
 * @param doc its doc comment without comment markers, or empty
 */
public record Symbol(
    String name,
    Kind kind,
    int traits,
    int parent,
    Position position,
    Range range,
    Signature signature,
    Typing typing,
    String doc) {
  /** The parent of top-level symbols. */
  public static final int FILE = -1;

  /** The name of every wildcard. */
  public static final String WILDCARD = "*";

  /** The name of the export that a module as a whole stands for ({@code module.exports = X}). */
  public static final String MODULE_VALUE = "=";

  /** The name of the library class that every value is an instance of. */
  public static final String ANY_TYPE = "?";

  /**
   * With a file's name after it, names a hidden global: only code for other platforms imports it.
   */
  public static final String FOREIGN_IMPORT = "#";

  /** The name of the prelude's array class, where one array may be all of a variadic parameter. */
  public static final String ARRAY_TYPE = "$Array";

  /** Names the global namespace that holds an alias for each open class, by its qualified name. */
  public static final String QUALIFIED_NAMES = "::";

  public boolean has(Trait trait) {
    return (traits & trait.bit()) != 0;
  }

  /** Whether it has a row in the map, and so can be the target of a reference. */
  public boolean isListed() {
    return !has(Trait.HIDDEN) && !has(Trait.TRANSPARENT) && !kind.isBinding();
  }

  public boolean takesParameters() {
    return kind.isFunction() || has(Trait.FUNCTION_LIKE);
  }

  public int line() {
    return position.line();
  }
}
