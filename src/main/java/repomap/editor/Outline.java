package repomap.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import repomap.model.FileFacts;
import repomap.model.Symbol;

/** One symbol of a file with the symbols inside it. Unlike a block, it collapses no test file. */
public record Outline(Symbol symbol, List<Outline> children) {
  /** The top-level symbols, in source order. */
  public static List<Outline> of(FileFacts facts) {
    return under(Symbol.FILE, facts, facts.listedChildren());
  }

  private static List<Outline> under(
      int parent, FileFacts facts, Map<Integer, List<Integer>> children) {
    List<Outline> outlines = new ArrayList<>();
    for (int child : children.getOrDefault(parent, List.of())) {
      outlines.add(new Outline(facts.symbols().get(child), under(child, facts, children)));
    }
    return outlines;
  }
}
