package repomap.graph.rank;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import repomap.index.Index;
import repomap.index.IndexSettings;
import repomap.index.Indexer;
import repomap.index.Rankings;
import repomap.index.Reporter;
import repomap.model.Symbol;
import repomap.testing.Sandbox;

class SymbolRankingTest {
  private static final String PROJECT =
      """
      === lib.py ===
      class Store:
          def _compact(self): pass
          def load(self): pass
          def save(self): pass

      def unused(): pass
      === app.py ===
      from lib import Store
      Store().load()
      """;

  @TempDir Path root;
  private List<String> names = List.of();

  private SymbolRanking rank(Task task) throws IOException {
    new Sandbox(root).project(PROJECT);
    Index index = new Indexer(root.toRealPath(), IndexSettings.DEFAULT).refresh(Reporter.SILENT);
    names = index.symbols(index.id("lib.py")).stream().map(Symbol::name).toList();
    return Rankings.of(index, task, Reporter.SILENT).symbols(index.id("lib.py"));
  }

  @Test
  void withNoTaskUsedSymbolsLeadAndPrivateOnesTrail() throws IOException {
    SymbolRanking symbols = rank(Task.NONE);
    assertThat(symbols.matches()).isEmpty();
    assertThat(
            Stream.of("_compact", "save", "load", "Store")
                .map(names::indexOf)
                .map(symbols::importance)
                .toList())
        .isSorted()
        .doesNotHaveDuplicates()
        .allMatch(importance -> importance < 0.5);
  }

  @Test
  void aMatchLiftsTheClassAroundIt() throws IOException {
    SymbolRanking symbols = rank(new Task("compacting is slow", List.of()));
    assertThat(symbols.matches()).map(names::get).containsExactly("_compact");
    assertThat(symbols.importance(names.indexOf("Store")))
        .isEqualTo(symbols.importance(names.indexOf("_compact")))
        .isGreaterThan(0.5);
  }

  @Test
  void whatTheFocusUsesMatches() throws IOException {
    assertThat(rank(new Task("", List.of("app.py"))).matches())
        .map(index -> names.get(index))
        .containsExactly("Store", "load");
  }
}
