package repomap.refine;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import repomap.model.Kind;
import repomap.model.Position;
import repomap.model.Range;
import repomap.model.Signature;

/**
 * What the compiler says of one of the project's files. It holds nothing of the unit that read the
 * file, so most units give the same for a header, and it is stored once.
 */
record Verdicts(Set<Reference> references, Set<Declaration> declarations, Set<Include> includes) {
  /** Where a declaration's name stands. The path is relative to the root. */
  record Site(String path, Position position, String name) {}

  /** How a name is used. */
  enum Usage {
    NAME,
    CALL,
    MACRO,
    MACRO_CALL;

    boolean isMacro() {
      return this == MACRO || this == MACRO_CALL;
    }

    boolean isCall() {
      return this == CALL || this == MACRO_CALL;
    }
  }

  /**
   * A name as written, and what it means.
   *
   * @param targets the entity's declarations, the one to link to first; none for a local or a
   *     library's
   * @param isTentative whether the unit only declares it, so that its definition is the better
   *     target
   */
  record Reference(
      Position position, String name, Usage usage, List<Site> targets, boolean isTentative) {}

  /**
   * Something that would have a row in the map.
   *
   * @param traits the bits of its {@link Trait}s
   * @param container the declaration that it stands in
   * @param prototype what it is the definition of, where that has a row of its own
   */
  record Declaration(
      Site site,
      Kind kind,
      int traits,
      boolean isFromMacro,
      Range range,
      Signature signature,
      @Nullable Site container,
      @Nullable Site prototype) {}

  /** The file that the {@code #include} on a line found; empty if that is outside the root. */
  record Include(int line, String path) {}

  static Verdicts empty() {
    return new Verdicts(new LinkedHashSet<>(), new LinkedHashSet<>(), new LinkedHashSet<>());
  }
}
