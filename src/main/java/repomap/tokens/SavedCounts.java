package repomap.tokens;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import repomap.index.Digest;
import repomap.source.AcDc;
import repomap.store.Decoder;
import repomap.store.StateFile;

/**
 * Counts that are kept between runs, by a hash of the text, so that chunks of an unchanged map load
 * no tokenizer and those of an edited one count only the new blocks. Thread-safe.
 */
public final class SavedCounts implements TokenCounter {
  /** So many counts that this run did not use may stay, beyond three for each that it did. */
  private static final int SPARE = 20_000;

  private final Encoding encoding;
  private final StateFile file;
  private final Map<Long, Integer> saved;
  private final Map<Long, Integer> used = new ConcurrentHashMap<>();

  private final AtomicBoolean unsaved = new AtomicBoolean();

  public SavedCounts(AcDc folder, Encoding encoding) {
    this.encoding = encoding;
    this.file = new StateFile(folder, "repomap/tokens-" + encoding, "token counts 1");
    this.saved = Objects.requireNonNullElse(file.read(SavedCounts::read), Map.of());
  }

  /** A hash that tells whether a text changed. */
  public static long hash(String text) {
    return Digest.of(text.getBytes(UTF_8));
  }

  @Override
  public int count(String text) {
    long key = hash(text);
    Integer known = used.getOrDefault(key, saved.get(key));
    int count = known == null ? encoding.count(text) : known;
    used.put(key, count);
    if (known == null) {
      unsaved.set(true);
    }
    return count;
  }

  /** Keeps the new counts, if there are any. */
  public void save() throws IOException {
    if (!unsaved.getAndSet(false)) {
      return;
    }
    Map<Long, Integer> kept = new LinkedHashMap<>(used);
    long most = Math.max(4L * used.size(), saved.size() - used.size()) + SPARE;
    saved.entrySet().stream().limit(most).forEach(old -> kept.put(old.getKey(), old.getValue()));
    file.write(
        out -> {
          out.number(kept.size());
          kept.forEach((key, count) -> out.wide(key).number(count));
        });
  }

  /** In the order of the file, which has the most recently used first. */
  private static Map<Long, Integer> read(Decoder in) {
    Map<Long, Integer> counts = new LinkedHashMap<>();
    for (int left = in.count(); left > 0; left--) {
      counts.put(in.wide(), in.number());
    }
    return counts;
  }
}
