package repomap.index;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.zip.CheckedOutputStream;
import org.jspecify.annotations.Nullable;
import repomap.render.Block;
import repomap.render.Detail;
import repomap.render.MapWriter;
import repomap.source.AcDc;
import repomap.source.Stamp;
import repomap.store.Manifest.SavedMap;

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
  static @Nullable SavedMap save(AcDc folder, List<Block> blocks, @Nullable SavedMap saved)
      throws IOException {
    long existing =
        saved != null && isAsSaved(folder, saved) ? saved.checksum() : checksumOfFile(folder);
    Digest digest = new Digest();
    try {
      folder.replace(
          NAME,
          out -> {
            OutputStream buffered =
                new BufferedOutputStream(new CheckedOutputStream(out, digest), 1 << 16);
            MapWriter.write(blocks, Detail.FULL, buffered);
            buffered.flush();
            if (digest.getValue() == existing) {
              throw new Unchanged();
            }
          });
    } catch (Unchanged e) {
      // The old file, and its time, stay.
    }
    Stamp stamp = Stamp.of(folder.path(NAME));
    return stamp == null ? null : new SavedMap(stamp, digest.getValue(), true);
  }

  /** Copies the file if it is the current map; false, with nothing written, if it is not. */
  static boolean copy(AcDc folder, @Nullable SavedMap saved, OutputStream out) throws IOException {
    FileChannel file;
    try {
      file = folder.open(NAME, StandardOpenOption.READ);
    } catch (IOException e) {
      return false;
    }
    try (InputStream in = Channels.newInputStream(file)) {
      // Checked after opening: a later replacement does not change what we hold open.
      boolean current = isCurrent(folder, saved);
      byte[] buffer = new byte[1 << 16];
      for (int count; current && (count = in.read(buffer)) >= 0; ) {
        out.write(buffer, 0, count);
      }
      return current;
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
