package repomap.index;

import java.util.function.ObjIntConsumer;
import repomap.graph.rank.Corpus;
import repomap.graph.rank.FileWords;
import repomap.graph.rank.Ranking;
import repomap.graph.rank.Task;
import repomap.render.Row;
import repomap.source.GitAttributes;
import repomap.store.Section;

/** Ranks the files of an index, giving the ranking what only the index has. */
public final class Rankings {
  private Rankings() {}

  /** With a query it takes the lock of {@code .ac-dc/}, so the caller must not hold that. */
  public static Ranking of(Index index, Task task, Reporter reporter) {
    return new Ranking(new IndexCorpus(index, reporter), task);
  }

  private record IndexCorpus(Index code, Reporter reporter) implements Corpus {
    @Override
    public boolean isGenerated(int file) {
      return code.entry(file).isGenerated();
    }

    @Override
    public GitAttributes attributes() {
      return GitAttributes.read(code.root(), reporter::warn);
    }

    @Override
    public int bulk(int file) {
      return code.entry(file).blob(Section.FACTS).length();
    }

    @Override
    public int[] referrers(int file) {
      int[] counts = new int[code.facts(file).symbols().size()];
      for (Row row : code.block(file).rows()) {
        counts[row.symbol()] = row.siteCount();
      }
      return counts;
    }

    @Override
    public String text(int file) {
      return IndexedSource.read(code, file, reporter).text();
    }

    @Override
    public void forEachFile(ObjIntConsumer<FileWords> visitor) {
      WordIndex.forEachFile(code, reporter, visitor);
    }
  }
}
