package repomap.model;

import java.util.List;

/**
 * What the resolver needs of a definition, as indexes into its file's {@link Expressions}.
 *
 * @param value what a variable holds, a function returns, an alias or wildcard names, a type alias
 *     stands for, or a type parameter is bounded by
 * @param owner names the class or namespace of an out-of-line member or an extension
 * @param bases an instance of each base class
 * @param typeParameters names each type parameter, in order
 */
public record Typing(int value, int owner, List<Integer> bases, List<Integer> typeParameters) {
  public static final Typing NONE =
      new Typing(Expressions.UNKNOWN, Expressions.UNKNOWN, List.of(), List.of());
}
