package repomap.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import repomap.resolve.Refiner;
import repomap.source.AcDc;
import repomap.source.Listing;
import repomap.source.PathOrder;
import repomap.source.Stamp;
import repomap.store.Store;

/**
 * Lays an editor's unsaved texts over an index. It is the same refresh as any other, with a store
 * that keeps everything in memory, so neither the cache nor the saved map sees the texts.
 */
public final class Overlay {
  /** Equals no file's stamp and is never settled, so a text is looked at in every refresh. */
  private static final Stamp UNSAVED = new Stamp(-1, 0, 0, 0);

  private record Laid(Index saved, Map<String, String> texts, Index result) {}

  /** Keeps what a compiler added to the saved files; it has not seen the unsaved ones. */
  private record Refined(Index saved, Set<String> unsaved) implements Refiner {
    @Override
    public long version(String path) {
      int id = unsaved.contains(path) ? -1 : saved.id(path);
      return id < 0 ? 0 : saved.entry(id).refinement();
    }
  }

  private @Nullable Laid last;

  /** The index as it would be if these texts, by path, were saved. A path need not exist. */
  public Index over(Index saved, Map<String, String> texts, Reporter reporter) {
    Laid start =
        last != null && last.saved().manifest() == saved.manifest()
            ? last
            : new Laid(saved, Map.of(), saved);
    last =
        start.texts().equals(texts)
            ? start
            : new Laid(
                start.saved(),
                Map.copyOf(texts),
                refresh(start.saved(), start.result(), texts, reporter));
    return last.result();
  }

  private static Index refresh(
      Index saved, Index start, Map<String, String> texts, Reporter reporter) {
    Map<String, byte[]> unsaved = new HashMap<>();
    texts.forEach((path, text) -> unsaved.put(path, text.getBytes(UTF_8)));
    unsaved.entrySet().removeIf(text -> isSaved(saved, text.getKey(), text.getValue()));
    if (unsaved.isEmpty()) {
      return saved;
    }
    Store memory = new Store(AcDc.of(saved.root()), "");
    memory.begin(new IOException("unsaved texts are not stored"));
    FileExtractor extractor =
        new FileExtractor(
            saved.root(),
            saved.settings().limits(),
            memory,
            saved.units(),
            new Refined(saved, unsaved.keySet()),
            unsaved);
    Listing listing = listing(saved.listing(), unsaved.keySet());
    Refresh refresh = new Refresh(extractor, start.manifest(), listing, reporter);
    return saved.with(refresh.run(), listing, refresh.work());
  }

  private static boolean isSaved(Index saved, String path, byte[] text) {
    int id = saved.id(path);
    return id >= 0 && saved.entry(id).version() == Digest.of(text);
  }

  private static Listing listing(Listing saved, Set<String> unsaved) {
    List<Listing.Entry> files = new ArrayList<>(saved.files());
    files.removeIf(file -> unsaved.contains(file.path()));
    unsaved.forEach(path -> files.add(new Listing.Entry(path, UNSAVED)));
    files.sort(Comparator.comparing(Listing.Entry::path, PathOrder.CODE_POINTS));
    return new Listing(files, saved.folders(), saved.links());
  }
}
