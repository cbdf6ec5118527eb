package repomap.store;

import java.util.Arrays;
import java.util.Objects;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** Immutable bytes, in a pack or, where none can be written, in memory. */
public final class Blob {
  public static final Blob EMPTY = new Blob(new byte[0]);

  final @Nullable Pack pack;
  final long offset;
  final int length;
  final int checksum;
  private final byte @Nullable [] bytes;

  Blob(Pack pack, long offset, int length, int checksum) {
    this.pack = pack;
    this.offset = offset;
    this.length = length;
    this.checksum = checksum;
    this.bytes = null;
  }

  Blob(byte[] bytes) {
    this.pack = null;
    this.offset = 0;
    this.length = bytes.length;
    this.checksum = checksum(bytes, bytes.length);
    this.bytes = bytes;
  }

  static int checksum(byte[] bytes, int length) {
    CRC32C crc = new CRC32C();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }

  public int length() {
    return length;
  }

  /** The bytes, which the caller must not change; throws {@link DamagedCacheException}. */
  public byte[] read() {
    if (bytes != null) {
      return bytes;
    }
    byte[] read = Objects.requireNonNull(pack).read(offset, length);
    if (checksum(read, length) != checksum) {
      throw new DamagedCacheException("a checksum differs");
    }
    return read;
  }

  public boolean holds(byte[] other) {
    return other.length == length
        && checksum(other, length) == checksum
        && Arrays.equals(read(), other);
  }
}
