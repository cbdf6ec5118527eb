package repomap.model;

import java.util.List;

/**
 * What a definition says of itself, as written. Absent text is empty.
 *
 * @param qualifier what is printed before the name of an out-of-line member, such as {@code Db::}
 * @param typeText the return type of a function, or the declared type of a variable or alias
 */
public record Signature(
    String qualifier, List<Parameter> parameters, String typeText, List<String> bases) {
  public static final Signature NONE = new Signature("", List.of(), "", List.of());
}
