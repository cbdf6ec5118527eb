package repomap.store;

import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import repomap.source.AcDc;
import repomap.source.Stamp;

/**
 * The cache in {@code .ac-dc/repomap/}. Whoever writes holds the folder's lock. When the disk
 * refuses a write, blobs stay in memory and {@link #save} says why.
 *
 * <p>The manifest is only believed if it was written for this very folder: it repeats the inode and
 * status-change time of the lock file, which a cache that came with a clone cannot forge.
 */
public final class Store {
  private static final String MANIFEST = "repomap/index";
  private static final int FORMAT = 1;

  /** Dead blobs may fill this much, or as much as the live ones, before the pack is rewritten. */
  private static final long SLACK_BYTES = 1 << 20;

  private final AcDc folder;
  private final String fingerprint;
  private @Nullable Pack pack;
  private volatile @Nullable IOException failure;

  /** A cache made under another {@code fingerprint} (the build and the settings) is not loaded. */
  public Store(AcDc folder, String fingerprint) {
    this.folder = folder;
    this.fingerprint = fingerprint;
  }

  /** The saved state; an empty one if there is none, or none that can be trusted. */
  public Manifest load(boolean forWriting) {
    byte[] bytes = folder.read(MANIFEST);
    int length = bytes == null ? 0 : bytes.length - 4;
    if (bytes == null
        || length <= 0
        || Blob.checksum(bytes, length)
            != Decoder.hashes(Arrays.copyOfRange(bytes, length, length + 4))[0]) {
      return Manifest.EMPTY;
    }
    try {
      Decoder in = new Decoder(bytes);
      if (in.number() != FORMAT || !in.string().equals(identity())) {
        return Manifest.EMPTY;
      }
      Pack opened = Pack.open(folder, forWriting);
      Manifest manifest =
          in.wide() == opened.id() ? new ManifestCodec(opened).read(in) : Manifest.EMPTY;
      pack = manifest == Manifest.EMPTY || !forWriting ? null : opened;
      return manifest;
    } catch (IOException | DamagedCacheException | IndexOutOfBoundsException damaged) {
      return Manifest.EMPTY;
    }
  }

  /** Starts a round of writes. {@code refusal} is why the folder cannot be written, if so. */
  public synchronized void begin(@Nullable IOException refusal) {
    failure = refusal;
    if (pack != null && !pack.isIn(folder)) {
      pack = null;
    }
  }

  /** Gives up the pack, so that the next write starts a new one. */
  public synchronized void discard() {
    pack = null;
  }

  /** Thread-safe. */
  public Blob put(byte[] bytes) {
    if (bytes.length == 0) {
      return Blob.EMPTY;
    }
    try {
      return failure == null ? pack().append(bytes) : new Blob(bytes);
    } catch (IOException e) {
      failure = e;
      return new Blob(bytes);
    }
  }

  /** As {@link #put}, but keeps the old blob if it holds the same. */
  public Blob replace(Blob old, byte[] bytes) {
    return old.holds(bytes) ? old : put(bytes);
  }

  /** Makes a state the saved one, and returns it with its blobs where they now are. */
  public Manifest save(Manifest manifest) throws IOException {
    throwAnyFailure();
    ManifestCodec codec = new ManifestCodec(pack());
    byte[] bytes = encode(manifest, codec);
    Manifest saved = manifest;
    boolean wasteful = pack().size() > 2 * codec.liveBytes() + SLACK_BYTES;
    if (wasteful || !codec.isComplete()) {
      if (wasteful) {
        discard();
      }
      Pack current = pack();
      saved = manifest.mapBlobs(blob -> blob.pack == current ? blob : put(blob.read()));
      throwAnyFailure();
      bytes = encode(saved, new ManifestCodec(current));
    }
    byte[] content = bytes;
    folder.replace(
        MANIFEST,
        out -> {
          out.write(content);
          out.write(new Encoder().fixed(Blob.checksum(content, content.length)).toBytes());
        });
    return saved;
  }

  private void throwAnyFailure() throws IOException {
    IOException first = failure;
    if (first != null) {
      throw first;
    }
  }

  private byte[] encode(Manifest manifest, ManifestCodec codec) throws IOException {
    Encoder out = new Encoder().number(FORMAT).string(identity()).wide(pack().id());
    codec.write(manifest, out);
    return out.toBytes();
  }

  private synchronized Pack pack() throws IOException {
    if (pack == null) {
      pack = Pack.create(folder);
    }
    return pack;
  }

  private String identity() {
    return identity(folder, fingerprint);
  }

  /** What a cache file must repeat to be believed. */
  static String identity(AcDc folder, String fingerprint) {
    Stamp lock = Stamp.of(folder.path("repomap/lock"));
    return lock == null
        ? ""
        : fingerprint + " " + lock.inode() + " " + lock.changedNanos() + " " + lock.modifiedNanos();
  }
}
