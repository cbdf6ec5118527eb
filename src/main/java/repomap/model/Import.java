package repomap.model;

import java.util.List;

/**
 * One import, include or require.
 *
 * @param module the module as written, less Python's leading dots
 * @param names the names that it brings in, as the module calls them
 * @param alias the name that the module itself gets, or empty
 * @param level 0 for absolute, 1 or more for relative (1 for a quoted include)
 * @param range where the module is written
 * @param implicit true for one that the language implies, which is never printed
 * @param subjects an expression for each thing imported. One that is itself a module is listed in
 *     place of this module; where the module rule finds no file, their files are listed.
 */
public record Import(
    String module,
    List<String> names,
    String alias,
    int level,
    Range range,
    boolean implicit,
    List<Integer> subjects) {
  /** All that a module rule may look at: imports of one file with equal keys have one target. */
  public String key() {
    return level + ":" + module;
  }

  /** An import of which only the key is known. */
  public static Import ofKey(String key) {
    int colon = key.indexOf(':');
    Range nowhere = new Range(new Position(1, 1), new Position(1, 1));
    return new Import(
        key.substring(colon + 1),
        List.of(),
        "",
        Integer.parseInt(key, 0, colon, 10),
        nowhere,
        false,
        List.of());
  }
}
