package repomap.graph;

import org.jspecify.annotations.Nullable;
import repomap.model.Symbol;
import repomap.model.Target;

/** One symbol of a {@link Codebase}: a file's id and an index into its symbols. */
public record SymbolRef(int file, int symbol) implements Comparable<SymbolRef> {
  public static SymbolRef of(Codebase code, Target target) {
    int file = code.id(target.path());
    return new SymbolRef(file, code.symbolIds(file).index(target));
  }

  public Symbol in(Codebase code) {
    return code.facts(file).symbols().get(symbol);
  }

  public String qualifiedName(Codebase code) {
    return code.facts(file).qualifiedName(symbol);
  }

  @Override
  public int compareTo(SymbolRef other) {
    return file != other.file ? file - other.file : symbol - other.symbol;
  }

  // The generated equals and hashCode link through method handles, which slows every start.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SymbolRef that && file == that.file && symbol == that.symbol;
  }

  @Override
  public int hashCode() {
    return file * 8191 + symbol;
  }
}
