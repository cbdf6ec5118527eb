package repomap.model;

/**
 * One parameter of a function or macro. The receiver ({@code self}, {@code this}) is not one.
 *
 * @param name as the map prints it, so with any {@code *}, {@code **} or {@code ...}
 * @param typeText its type as written, or empty
 * @param defaultText its default as written, or empty
 * @param type the expression for one argument's value
 */
public record Parameter(String name, Form form, String typeText, String defaultText, int type) {
  /** The name of an argument that is a closure written after the brackets of a call. */
  public static final String TRAILING = "{}";

  /** How many arguments a parameter takes. */
  public enum Form {
    REQUIRED,
    OPTIONAL,
    /** Any number, by position. */
    REST,
    /** Any number, by name. */
    KEYWORDS
  }
}
