package repomap.ccindex;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A type.
 *
 * @param size in bytes, or null where unknown; a reference has the size of what it refers to
 */
public record CcType(String spelling, @Nullable Long size, Shape shape) implements Serializable {
  /** What the type is made of. */
  public sealed interface Shape extends Serializable {}

  /** A built-in type, a record, an enum or a reference. */
  public record Plain() implements Shape {}

  /** A name given by a typedef or an alias. */
  public record Alias(String underlyingType, List<AliasStep> chain, CcType canonicalType)
      implements Shape {}

  /** A type parameter of a template; the index counts from 0. */
  public record Parameter(String templateSpelling, String templateLocation, int index)
      implements Shape {}

  /** An array, whose length may be unknown. */
  public record Array(@Nullable Long length, CcType element) implements Shape {}

  /** A pointer, also to a member. */
  public record Pointer(CcType pointee) implements Shape {}

  /** A function's type. */
  public record Function() implements Shape {}

  /** A type that depends on a template's parameters, such as {@code T::value_type}. */
  public record Dependent() implements Shape {}

  /** One name on the way from an alias to what it stands for; a built-in has no location. */
  public record AliasStep(String spelling, String location) implements Serializable {}
}
