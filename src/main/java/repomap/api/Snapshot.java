package repomap.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import repomap.index.Index;
import repomap.index.Indexer;
import repomap.render.Aliases;
import repomap.render.BlockPrinter;
import repomap.render.Detail;
import repomap.render.FileTree;
import repomap.store.DamagedCacheException;
import repomap.store.Entry;

/** A repository at one moment. It never changes; paths are relative to the root, with slashes. */
public final class Snapshot {
  private final Indexer indexer;
  private final Index index;
  private final List<String> warnings;

  Snapshot(Indexer indexer, Index index, List<String> warnings) {
    this.indexer = indexer;
    this.index = index;
    List<String> all = new ArrayList<>(warnings);
    for (Entry entry : index.entries()) {
      Entry.Skip skip = entry.skip();
      if (skip != null) {
        all.add(entry.path() + ": left out: " + skip.detail());
      }
    }
    this.warnings = List.copyOf(all);
  }

  /** What could not be mapped or saved, each with its cause. */
  public List<String> warnings() {
    return warnings;
  }

  /** Every file, source or not, in order. */
  public List<String> files() {
    return List.copyOf(FileTree.paths(index.listing()));
  }

  /** The complete map, as {@code repomap} prints it. */
  public String map() {
    return ask(
        () -> {
          ByteArrayOutputStream map = new ByteArrayOutputStream();
          try {
            index.writeMap(map);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          return map.toString(UTF_8);
        });
  }

  /** One file's block, without aliases; empty if the file is not mapped. */
  public Optional<String> block(String path) {
    int id = index.id(path);
    return id < 0
        ? Optional.empty()
        : Optional.of(
            ask(() -> new BlockPrinter(Detail.FULL, Aliases.NONE).print(index.block(id))));
  }

  /** Each mapped file's hash of its signatures and imports, as {@code repomap hashes} prints it. */
  public Map<String, String> hashes() {
    return Collections.unmodifiableMap(ask(index::signatureHashes));
  }

  private <T> T ask(Supplier<T> question) {
    try {
      return RepomapException.translating(question);
    } catch (DamagedCacheException e) {
      indexer.discardCache();
      throw new RepomapException("the cache was damaged; refresh the workspace to rebuild it", e);
    }
  }
}
