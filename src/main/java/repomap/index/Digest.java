package repomap.index;

import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;

/**
 * A quick 64-bit hash that tells whether bytes changed: two checksums with different polynomials,
 * both of which the processor computes. It never leaves the cache.
 */
public final class Digest implements Checksum {
  private final CRC32 first = new CRC32();
  private final CRC32C second = new CRC32C();

  public static long of(byte[] bytes) {
    Digest digest = new Digest();
    digest.update(bytes);
    return digest.getValue();
  }

  @Override
  public void update(int value) {
    first.update(value);
    second.update(value);
  }

  @Override
  public void update(byte[] bytes, int offset, int length) {
    first.update(bytes, offset, length);
    second.update(bytes, offset, length);
  }

  /** Not 0 for no bytes, since 0 stands for no file. */
  @Override
  public long getValue() {
    return ~(first.getValue() << 32 | second.getValue());
  }

  @Override
  public void reset() {
    first.reset();
    second.reset();
  }
}
