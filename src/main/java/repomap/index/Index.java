package repomap.index;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import repomap.graph.Codebase;
import repomap.model.FileFacts;
import repomap.model.Link;
import repomap.model.NotFoundException;
import repomap.model.Outgoing;
import repomap.model.Symbol;
import repomap.model.SymbolIds;
import repomap.render.Block;
import repomap.render.BlockCodec;
import repomap.render.Detail;
import repomap.render.MapWriter;
import repomap.render.SignatureHash;
import repomap.resolve.Project;
import repomap.resolve.Refiner;
import repomap.source.AcDc;
import repomap.source.Listing;
import repomap.store.Decoder;
import repomap.store.Entry;
import repomap.store.FactsCodec;
import repomap.store.LinksCodec;
import repomap.store.Manifest;
import repomap.store.Section;

/**
 * One immutable state of a repository. Its parts are read from the cache as they are asked for, so
 * any method may throw {@link repomap.store.DamagedCacheException}; see {@link Indexer#query}.
 */
public final class Index implements Codebase {
  /** Up to this many stored bytes, {@link #blocks} are decoded once and kept. */
  private static final long KEPT_BLOCK_BYTES = 32 << 20;

  /** How many files the refresh that made this state had to parse, and to resolve. */
  public record Work(int parsed, int resolved) {}

  private final Indexer indexer;
  private final Manifest manifest;
  private final Listing listing;
  private final Units units;
  private final Refiner refiner;
  private final Work work;
  private @Nullable MappedFiles mapped;
  private @Nullable Project project;

  Index(
      Indexer indexer,
      Manifest manifest,
      Listing listing,
      Units units,
      Refiner refiner,
      Work work) {
    this.refiner = refiner;
    this.indexer = indexer;
    this.manifest = manifest;
    this.listing = listing;
    this.units = units;
    this.work = work;
  }

  public Path root() {
    return indexer.root();
  }

  public IndexSettings settings() {
    return indexer.settings();
  }

  /** Every file, source or not. */
  public Listing listing() {
    return listing;
  }

  /** Every file that may be source, mapped or not, in path order. */
  public List<Entry> entries() {
    return manifest.entries();
  }

  public Work work() {
    return work;
  }

  /**
   * Whether there is C or C++ that libclang has not read, though nobody has said that it should
   * not.
   */
  public boolean couldUseClang() {
    return refiner == Refiner.NONE
        && settings().clang().mode() == ClangSettings.Mode.AUTO
        && ClangPass.hasSources(listing);
  }

  @Override
  public int size() {
    return mapped().entries.length;
  }

  @Override
  public int id(String path) {
    return mapped().id(path);
  }

  @Override
  public String path(int id) {
    return entry(id).path();
  }

  @Override
  public boolean isTest(int id) {
    return entry(id).isTest();
  }

  @Override
  public long version(int id) {
    return entry(id).version() + entry(id).refinement();
  }

  @Override
  public FileFacts facts(int id) {
    return units.get(entry(id)).facts();
  }

  @Override
  public List<Symbol> symbols(int id) {
    return FactsCodec.symbols(entry(id).read(Section.FACTS));
  }

  @Override
  public boolean mayName(int id, String name) {
    return Decoder.mayHold(entry(id).read(Section.FACTS), name);
  }

  @Override
  public SymbolIds symbolIds(int id) {
    return units.get(entry(id)).ids();
  }

  @Override
  public Outgoing outgoing(int id) {
    return MappedFiles.outgoing(entry(id));
  }

  @Override
  public int[] referred(int id) {
    return mapped().referred(id);
  }

  @Override
  public List<Link> links(int id) {
    return LinksCodec.links(entry(id).read(Section.LINKS));
  }

  /**
   * A path's id; else a {@link NotFoundException} says why it has none, and calls it {@code shown}.
   */
  public int mappedFile(String path, String shown) {
    int id = id(path);
    if (id >= 0) {
      return id;
    }
    String why =
        Files.exists(root().resolve(path)) ? "ignored, or not a source file" : "no such file";
    for (Entry entry : entries()) {
      Entry.Skip skip = entry.path().equals(path) ? entry.skip() : null;
      why = skip == null ? why : skip.detail();
    }
    throw new NotFoundException(shown + ": not in the map: " + why);
  }

  public Entry entry(int id) {
    return mapped().entries[id];
  }

  public Block block(int id) {
    return BlockCodec.decode(entry(id).read(Section.BLOCK));
  }

  /** Every mapped file's block, by id. */
  public List<Block> blocks() {
    List<Integer> all = new ArrayList<>(size());
    for (int id = 0; id < size(); id++) {
      all.add(id);
    }
    return blocks(all);
  }

  /** These files' blocks. If they are very many, each is decoded whenever it is asked for. */
  public List<Block> blocks(List<Integer> ids) {
    long bytes = 0;
    for (int id : ids) {
      bytes += entry(id).blob(Section.BLOCK).length();
    }
    List<Block> lazy =
        new AbstractList<>() {
          @Override
          public Block get(int index) {
            return block(ids.get(index));
          }

          @Override
          public int size() {
            return ids.size();
          }
        };
    return bytes > KEPT_BLOCK_BYTES ? lazy : List.copyOf(lazy);
  }

  /** Each mapped file's {@link SignatureHash}, in path order. */
  public Map<String, String> signatureHashes() {
    String[] hashes = new String[size()];
    new Workers(settings().limits(), Reporter.SILENT)
        .forEach("hashing", hashes.length, id -> hashes[id] = SignatureHash.of(facts(id)));
    Map<String, String> byPath = new LinkedHashMap<>();
    for (int id = 0; id < hashes.length; id++) {
      byPath.put(path(id), hashes[id]);
    }
    return byPath;
  }

  /** Writes the complete map, from the saved file where that is still it. */
  public void writeMap(OutputStream out) throws IOException {
    if (!MapFile.copy(AcDc.of(root()), manifest.map(), out)) {
      MapWriter.write(blocks(), Detail.FULL, out);
    }
  }

  /** This state as the resolver sees it, for questions that the stored links do not answer. */
  public synchronized Project project() {
    if (project == null) {
      project =
          new StoredProject(
              mapped(),
              units,
              new RepositoryView(root(), listing, Reporter.SILENT),
              manifest.preludes());
    }
    return project;
  }

  Manifest manifest() {
    return manifest;
  }

  Units units() {
    return units;
  }

  /** Another state of the same repository. */
  Index with(Manifest state, Listing files, Work done) {
    return new Index(indexer, state, files, units, refiner, done);
  }

  private synchronized MappedFiles mapped() {
    if (mapped == null) {
      mapped = new MappedFiles(manifest.entries());
    }
    return mapped;
  }
}
