package repomap.index;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.StandardOpenOption;
import java.util.zip.CheckedOutputStream;
import org.jspecify.annotations.Nullable;
import repomap.render.MapLayout;
import repomap.source.AcDc;
import repomap.source.Stamp;
import repomap.store.Entry;
import repomap.store.Manifest;
import repomap.store.Manifest.SavedMap;
import repomap.store.Store;

/** {@code .ac-dc/symbol_map.txt}. */
final class MapFile {
  static final String NAME = "symbol_map.txt";

  /** Stops a replacement that would change nothing. */
  private static final class Unchanged extends IOException {}

  private MapFile() {}

  /** Whether the file is still what was saved, and what was saved is still the map. */
  static boolean isCurrent(AcDc folder, @Nullable SavedMap saved) {
    return saved != null && saved.isCurrent() && isAsSaved(folder, saved);
  }

  private static boolean isAsSaved(AcDc folder, SavedMap saved) {
    return saved.stamp().equals(Stamp.of(folder.path(NAME)));
  }

  /** Replaces the file atomically, or leaves it untouched if it already holds this map. */
  static @Nullable SavedMap save(AcDc folder, Store store, Manifest old, Index index)
      throws IOException {
    SavedMap saved = old.map();
    long existing =
        saved != null && isAsSaved(folder, saved) ? saved.checksum() : checksumOfFile(folder);
    Digest digest = new Digest();
    MapPatch patch;
    try (InputStream oldMap = openIfCurrent(folder, saved)) {
      patch =
          oldMap == null || saved == null
              ? new MapPatch(new Entry[0], MapLayout.EMPTY, index)
              : new MapPatch(
                  new MappedFiles(old.entries()).entries,
                  MapLayout.decode(saved.layout().read()),
                  index);
      try {
        folder.replace(
            NAME,
            out -> {
              OutputStream buffered =
                  new BufferedOutputStream(new CheckedOutputStream(out, digest), 1 << 16);
              // Closed before the rename, which Windows refuses over an open file.
              try (InputStream in = oldMap == null ? InputStream.nullInputStream() : oldMap) {
                patch.write(in, buffered);
              }
              buffered.flush();
              if (digest.getValue() == existing) {
                throw new Unchanged();
              }
            });
      } catch (Unchanged e) {
        // The old file, and its time, stay.
      }
    }
    Stamp stamp = Stamp.of(folder.path(NAME));
    return stamp == null
        ? null
        : new SavedMap(stamp, digest.getValue(), store.put(patch.layout().encode()), true);
  }

  private static @Nullable InputStream openIfCurrent(AcDc folder, @Nullable SavedMap saved) {
    try {
      FileChannel file = folder.open(NAME, StandardOpenOption.READ);
      // Checked after opening: a later replacement does not change what we hold open.
      if (isCurrent(folder, saved)) {
        return Channels.newInputStream(file);
      }
      file.close();
      return null;
    } catch (IOException e) {
      return null;
    }
  }

  /** Copies the file if it is the current map; false, with nothing written, if it is not. */
  static boolean copy(AcDc folder, @Nullable SavedMap saved, OutputStream out) throws IOException {
    try (InputStream in = openIfCurrent(folder, saved)) {
      byte[] buffer = new byte[1 << 16];
      for (int count; in != null && (count = in.read(buffer)) >= 0; ) {
        out.write(buffer, 0, count);
      }
      return in != null;
    }
  }

  private static long checksumOfFile(AcDc folder) {
    Digest digest = new Digest();
    try (InputStream in = Channels.newInputStream(folder.open(NAME, StandardOpenOption.READ))) {
      in.transferTo(new CheckedOutputStream(OutputStream.nullOutputStream(), digest));
      return digest.getValue();
    } catch (IOException absent) {
      return 0;
    }
  }
}
