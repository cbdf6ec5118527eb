package repomap.index;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import repomap.resolve.Refiner;
import repomap.source.AcDc;
import repomap.source.Failures;
import repomap.source.FileWalker;
import repomap.source.Listing;
import repomap.store.DamagedCacheException;
import repomap.store.Manifest;
import repomap.store.Store;

/**
 * Keeps one root's index: each {@link #refresh} makes the next {@link Index}, and saves the cache
 * and the map. Thread-safe, and safe beside other processes on the same root.
 */
public final class Indexer {
  /** Says which files there are now, as {@link FileWalker#list} does. */
  @FunctionalInterface
  public interface Lister {
    Listing list(Consumer<String> warnings);
  }

  private final Path root;
  private final IndexSettings settings;
  private final AcDc folder;
  private final Store store;
  private final Units units = new Units();
  private final ClangPass clang;
  private @Nullable Manifest state;
  private volatile @Nullable Lister lister;

  /** {@code root} is a real path, as {@link repomap.source.Roots} gives. */
  public Indexer(Path root, IndexSettings settings) {
    this.root = root;
    this.settings = settings;
    this.folder = AcDc.of(root);
    this.store = new Store(folder, settings.fingerprint() + " " + root.getFileName());
    this.clang = new ClangPass(root, settings.clang());
  }

  public Path root() {
    return root;
  }

  public IndexSettings settings() {
    return settings;
  }

  /** From now on, asks one who follows the tree in place of walking it. */
  public void listWith(Lister follower) {
    lister = follower;
  }

  /** The files as they are now. Nothing is parsed or saved. */
  public Listing list(Reporter reporter) {
    Lister follower = lister;
    return follower == null
        ? FileWalker.list(root, settings.ignoreRules(), reporter::warn)
        : follower.list(reporter::warn);
  }

  /** Walks the tree and brings the index up to date with it. */
  public Index refresh(Reporter reporter) {
    return refresh(() -> list(reporter), reporter);
  }

  /** As {@link #refresh(Reporter)}, for one who knows the files. It is asked under the lock. */
  public synchronized Index refresh(Supplier<Listing> files, Reporter reporter) {
    Closeable lock = null;
    IOException refusal = null;
    try {
      lock = folder.lock();
    } catch (IOException e) {
      refusal = e;
    }
    try {
      Listing listing = files.get();
      Manifest old = state == null ? store.load(refusal == null) : state;
      store.begin(refusal);
      try {
        return advance(old, listing, refusal == null, reporter);
      } catch (DamagedCacheException e) {
        discardCache();
        return advance(Manifest.EMPTY, listing, refusal == null, reporter);
      }
    } finally {
      release(lock, reporter);
    }
  }

  /** Makes the next refresh start from nothing. Call it on a {@link DamagedCacheException}. */
  public synchronized void discardCache() {
    store.discard();
    clang.discard();
    state = Manifest.EMPTY;
  }

  /** Answers from a fresh index; if the cache proves damaged meanwhile, from a rebuilt one. */
  public <T> T query(Reporter reporter, Function<Index, T> question) {
    try {
      return question.apply(refresh(reporter));
    } catch (DamagedCacheException e) {
      discardCache();
      return question.apply(refresh(reporter));
    }
  }

  private Index advance(Manifest old, Listing listing, boolean writable, Reporter reporter) {
    Refiner refiner = clang.refresh(listing, writable, reporter);
    FileExtractor extractor =
        new FileExtractor(root, settings.limits(), store, units, refiner, Map.of());
    Refresh refresh = new Refresh(extractor, old, listing, reporter);
    Manifest next = refresh.run();
    try {
      if (writable && !MapFile.isCurrent(folder, next.map())) {
        Index index = new Index(this, next, listing, units, refiner, refresh.work());
        next = next.withMap(MapFile.save(folder, store, old, index));
      }
      next = next == old ? old : store.save(next);
    } catch (IOException e) {
      reporter.warn(
          "cannot save the map and its cache in " + folder.path("") + ": " + Failures.cause(e));
    }
    state = next;
    if (writable) {
      clang.merge(refiner, reporter);
    }
    return new Index(this, next, listing, units, refiner, refresh.work());
  }

  private static void release(@Nullable Closeable lock, Reporter reporter) {
    try {
      if (lock != null) {
        lock.close();
      }
    } catch (IOException e) {
      reporter.warn("cannot release the lock: " + Failures.cause(e));
    }
  }
}
