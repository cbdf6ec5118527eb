package repomap.store;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import repomap.model.UnmappableException.Reason;
import repomap.source.Stamp;

/** A {@link Manifest} as bytes, with its blobs as places in one pack. */
final class ManifestCodec {
  private static final Reason[] REASONS = Reason.values();

  private final Pack pack;
  private long liveBytes;
  private boolean complete = true;

  ManifestCodec(Pack pack) {
    this.pack = pack;
  }

  /** How much of the pack the manifest last written names. */
  long liveBytes() {
    return liveBytes;
  }

  /** Whether every blob of the manifest last written is in the pack. */
  boolean isComplete() {
    return complete;
  }

  void write(Manifest manifest, Encoder out) {
    out.number(manifest.entries().size());
    for (Entry entry : manifest.entries()) {
      write(entry.stamp(), out.string(entry.path()))
          .wide(entry.version())
          .wide(entry.refinement())
          .string(entry.extension());
      Entry.Skip skip = entry.skip();
      out.flag(skip != null);
      if (skip != null) {
        out.number(skip.reason().ordinal()).string(skip.detail());
      }
      out.flag(entry.isTest()).flag(entry.isGenerated()).number(entry.blobs().size());
      for (Blob blob : entry.blobs()) {
        write(blob, out);
      }
    }
    write(manifest.paths(), out).wide(manifest.pathsHash()).number(manifest.settingsRead().size());
    for (Map.Entry<String, Long> read : manifest.settingsRead().entrySet()) {
      out.string(read.getKey()).wide(read.getValue());
    }
    out.number(manifest.preludes().size());
    for (Map.Entry<String, Blob> prelude : manifest.preludes().entrySet()) {
      write(prelude.getValue(), out.string(prelude.getKey()));
    }
    Manifest.SavedMap map = manifest.map();
    write(map == null || !map.isCurrent() ? null : map.stamp(), out)
        .wide(map == null ? 0 : map.checksum());
    write(map == null ? Blob.EMPTY : map.layout(), out);
  }

  Manifest read(Decoder in) throws IOException {
    long packSize = pack.size();
    Entry[] entries = new Entry[in.count()];
    for (int i = 0; i < entries.length; i++) {
      entries[i] =
          new Entry(
              in.string(),
              stamp(in),
              in.wide(),
              in.wide(),
              in.string(),
              in.flag() ? new Entry.Skip(REASONS[in.number()], in.string()) : null,
              in.flag(),
              in.flag(),
              blobs(in, packSize));
    }
    Blob paths = blob(in, packSize);
    long pathsHash = in.wide();
    Map<String, Long> settingsRead = new TreeMap<>();
    for (int count = in.count(); count > 0; count--) {
      settingsRead.put(in.string(), in.wide());
    }
    Map<String, Blob> preludes = new TreeMap<>();
    for (int count = in.count(); count > 0; count--) {
      preludes.put(in.string(), blob(in, packSize));
    }
    Stamp stamp = stamp(in);
    long checksum = in.wide();
    Blob layout = blob(in, packSize);
    return new Manifest(
        List.of(entries),
        paths,
        pathsHash,
        settingsRead,
        preludes,
        stamp == null ? null : new Manifest.SavedMap(stamp, checksum, layout, true));
  }

  private static Encoder write(@Nullable Stamp stamp, Encoder out) {
    out.flag(stamp != null);
    return stamp == null
        ? out
        : out.wide(stamp.size())
            .wide(stamp.modifiedNanos())
            .wide(stamp.changedNanos())
            .wide(stamp.inode());
  }

  private static @Nullable Stamp stamp(Decoder in) {
    return in.flag() ? new Stamp(in.wide(), in.wide(), in.wide(), in.wide()) : null;
  }

  private Encoder write(Blob blob, Encoder out) {
    liveBytes += blob.length;
    complete &= blob.length == 0 || blob.pack == pack;
    out.number(blob.length);
    return blob.length == 0 ? out : out.wide(blob.offset).fixed(blob.checksum);
  }

  private List<Blob> blobs(Decoder in, long packSize) {
    Blob[] blobs = new Blob[in.count()];
    for (int i = 0; i < blobs.length; i++) {
      blobs[i] = blob(in, packSize);
    }
    return Arrays.asList(blobs);
  }

  private Blob blob(Decoder in, long packSize) {
    int length = in.number();
    Blob blob = length == 0 ? Blob.EMPTY : new Blob(pack, in.wide(), length, in.fixed());
    if (length < 0 || blob.offset < 0 || blob.offset + length > packSize) {
      throw new DamagedCacheException("the pack is cut short");
    }
    return blob;
  }
}
