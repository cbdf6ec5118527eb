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
import java.util.function.BiFunction;
import java.util.function.Supplier;
import repomap.editor.Definitions;
import repomap.editor.Span;
import repomap.editor.Subject;
import repomap.editor.Usages;
import repomap.editor.View;
import repomap.graph.SymbolLookup;
import repomap.index.Index;
import repomap.index.Indexer;
import repomap.index.Reporter;
import repomap.index.SettingsFile;
import repomap.model.Position;
import repomap.prompt.MapRequest;
import repomap.prompt.Prompts;
import repomap.prompt.Split;
import repomap.render.Aliases;
import repomap.render.BlockPrinter;
import repomap.render.Detail;
import repomap.render.FileTree;
import repomap.store.DamagedCacheException;
import repomap.store.Entry;
import repomap.tiers.CacheModel;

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

  /**
   * The map within a budget, for a task, or without some files.
   *
   * @throws RepomapException if the budget is too small for the legend
   */
  public String map(MapOptions options) {
    return ask(() -> Prompts.of(index, options.request, Reporter.SILENT).text());
  }

  /**
   * The map in so many chunks for a prompt cache, as {@code --chunks} and {@code --frozen} give it.
   * The placement is remembered, and shared with the command line.
   */
  public List<MapChunk> chunks(MapOptions options, int count, boolean frozen) {
    return ask(
        () -> {
          CacheModel cache = CacheModel.of(SettingsFile.read(index.root(), Reporter.SILENT));
          MapRequest request =
              options.request.withSplit(new Split.Tiers(count, frozen, cache)).undivided();
          return Prompts.of(index, request, Reporter.SILENT).chunks().stream()
              .map(
                  chunk ->
                      new MapChunk(chunk.content(), chunk.files(), chunk.tokens(), chunk.cached()))
              .toList();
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

  /**
   * Where a symbol is defined. The name is written as for {@code repomap definition}: {@code save},
   * {@code Store.save} or {@code app/store.py:Store.save}. An ambiguous name gives every candidate,
   * and an unknown one none.
   */
  public List<Location> definition(String name) {
    return locate(name, Definitions::of);
  }

  /** Where the symbols that {@link #definition} finds are used or imported. */
  public List<Location> references(String name) {
    return locate(name, Usages::of);
  }

  private List<Location> locate(String name, BiFunction<View, List<Subject>, List<Span>> query) {
    return ask(
        () -> {
          List<Subject> subjects =
              new SymbolLookup(index)
                  .candidates(name).stream().<Subject>map(Subject.Declared::new).toList();
          return query.apply(new View(index), subjects).stream().map(this::location).toList();
        });
  }

  private Location location(Span span) {
    Position start = span.range().start();
    return new Location(index.path(span.file()), start.line(), start.column());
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
