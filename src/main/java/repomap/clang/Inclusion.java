package repomap.clang;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One reading of a file. A header without a guard has one for each {@code #include}, and each can
 * skip different parts.
 *
 * @param at the name in the directive; built-in for the main file and for {@code -include}
 * @param parent the reading that holds the directive
 * @param skipped from the {@code #} where skipping starts to the directive that ends it
 */
public record Inclusion(InputFile file, Place at, @Nullable Inclusion parent, List<Span> skipped) {
  /** Byte offsets in the file, the end excluded. */
  public record Span(int start, int end) {}

  /** 0 for the main file, 1 for what it includes. */
  public int depth() {
    return parent == null ? 0 : parent.depth() + 1;
  }
}
