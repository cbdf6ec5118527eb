package repomap.languages.c;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import repomap.languages.FactsBuilder;
import repomap.model.Kind;
import repomap.model.RepoPaths;
import repomap.model.Symbol;
import repomap.model.Trait;
import repomap.syntax.Node;

/** How likely each stretch of a file is to be compiled, on the scale of {@link Condition}. */
final class Likelihoods {
  /** The likelihood from each offset on. */
  private final TreeMap<Integer, Integer> changes = new TreeMap<>(Map.of(0, Condition.UNSURE));

  /** Offsets must not decrease. Only doubt is kept: what is likely counts as unsure. */
  void from(int offset, int likelihood) {
    int doubt = Math.min(likelihood, Condition.UNSURE);
    if (at(offset) != doubt) {
      changes.put(offset, doubt);
    }
  }

  int at(int offset) {
    return Objects.requireNonNull(changes.floorEntry(offset)).getValue();
  }

  /** Tells the resolver which stretches, and which includes, are for other platforms alone. */
  void publish(FactsBuilder facts, Node root, List<Preprocessor.Include> includes, byte[] text) {
    if (!changes.containsValue(Condition.NEVER)) {
      return;
    }
    changes.forEach(
        (start, likelihood) -> {
          if (likelihood == Condition.NEVER) {
            int end = Objects.requireNonNullElse(changes.higherKey(start), text.length);
            facts
                .top()
                .define(Kind.VARIABLE, "", start, root)
                .range(start, end)
                .with(Trait.FOREIGN);
          }
        });
    Map<String, Boolean> foreign = new LinkedHashMap<>();
    for (Preprocessor.Include include : includes) {
      int length = Math.max(0, include.end() - include.start() - 2);
      String path = new String(text, include.start() + 1, length, StandardCharsets.UTF_8);
      foreign.merge(
          RepoPaths.name(path), at(include.offset()) == Condition.NEVER, Boolean::logicalAnd);
    }
    foreign.forEach(
        (name, only) -> {
          if (only) {
            facts
                .top()
                .define(Kind.VARIABLE, Symbol.FOREIGN_IMPORT + name, 0, root)
                .range(0, 0)
                .with(Trait.HIDDEN)
                .with(Trait.GLOBAL);
          }
        });
  }
}
