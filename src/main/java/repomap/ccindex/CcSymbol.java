package repomap.ccindex;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One declaration.
 *
 * @param usage the part of the comment from {@code Usage:} to a line of dashes
 * @param hierarchy what it belongs to, outermost first
 * @param access {@code public}, {@code protected} or {@code private} for a member, else null
 */
public record CcSymbol(
    String id,
    String spelling,
    SymbolKind kind,
    String location,
    String comment,
    String usage,
    List<Context> hierarchy,
    @Nullable String access,
    Detail detail)
    implements Serializable {

  /** A scope around a symbol. The members of a transparent one need no {@code ::}. */
  public record Context(SymbolKind kind, String location, String spelling, boolean transparent)
      implements Serializable {}

  public boolean isMember() {
    return access != null;
  }

  /** The label of the innermost context's kind, or {@code (global)}. */
  public String parentKind() {
    return hierarchy.isEmpty() ? "(global)" : hierarchy.get(hierarchy.size() - 1).kind().label();
  }
}
