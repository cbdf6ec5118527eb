package repomap.index;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import repomap.graph.rank.FileWords;
import repomap.source.AcDc;
import repomap.source.Failures;
import repomap.store.ContentLog;

/**
 * Every file's {@link FileWords}, cached in {@code .ac-dc/repomap/words}. Only a query touches it:
 * the first reads all sources, and later ones those that have changed since.
 */
final class WordIndex {
  private static final String NAME = "repomap/words";

  /** Raise it with any change to what {@link FileWords} holds. */
  private static final int FORMAT = 1;

  private final Index index;
  private final Reporter reporter;
  private final ObjIntConsumer<FileWords> visitor;

  /** The files whose words are still to be found, by key. */
  private final Map<Long, List<Integer>> missing = new LinkedHashMap<>();

  private volatile @Nullable IOException failure;

  private WordIndex(Index index, Reporter reporter, ObjIntConsumer<FileWords> visitor) {
    this.index = index;
    this.reporter = reporter;
    this.visitor = visitor;
    for (int file = 0; file < index.size(); file++) {
      long key = index.version(file) * 31 + index.entry(file).extension().hashCode();
      missing.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(file);
    }
  }

  /** Gives every file's words to the visitor, also where the cache cannot be written. */
  static void forEachFile(Index index, Reporter reporter, ObjIntConsumer<FileWords> visitor) {
    new WordIndex(index, reporter, visitor).visit(AcDc.of(index.root()));
  }

  private void visit(AcDc folder) {
    Closeable lock = lock(folder);
    try (lock;
        ContentLog log =
            new ContentLog(folder, NAME, FORMAT + " " + index.settings().fingerprint())) {
      log.read(this::take);
      List<Long> keys = List.copyOf(missing.keySet());
      new Workers(index.settings().limits(), reporter)
          .forEach("indexing words", keys.size(), item -> make(keys.get(item), log));
    } catch (IOException e) {
      failure = e;
    }
    IOException cause = failure;
    if (cause != null && !missing.isEmpty()) {
      reporter.warn(
          "cannot save the word index in " + folder.path(NAME) + ": " + Failures.cause(cause));
    }
  }

  /** Null where the folder cannot be written. */
  private @Nullable Closeable lock(AcDc folder) {
    try {
      return folder.lock();
    } catch (IOException e) {
      failure = e;
      return null;
    }
  }

  private boolean take(long key, byte[] value) {
    FileWords words = FileWords.read(value);
    List<Integer> files = words == null ? null : missing.remove(key);
    if (words == null || files == null) {
      return false;
    }
    for (int file : files) {
      visitor.accept(words, file);
    }
    return true;
  }

  private void make(long key, ContentLog log) {
    List<Integer> files = Objects.requireNonNull(missing.get(key));
    IndexedSource source = IndexedSource.read(index, files.get(0), reporter);
    FileWords words = FileWords.of(source.text(), index.symbols(files.get(0)));
    for (int file : files) {
      visitor.accept(words, file);
    }
    try {
      if (source.isCurrent() && failure == null) {
        log.append(key, words.bytes());
      }
    } catch (IOException e) {
      failure = e;
    }
  }
}
