package repomap.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import repomap.source.AcDc;

/**
 * A file in {@code .ac-dc/repomap/} that is read and replaced whole. Like the manifest it is only
 * believed in the folder for which it was written, so one that came with a clone says nothing.
 *
 * @param format what it holds and in which version; a file of another format counts as absent
 */
public record StateFile(AcDc folder, String name, String format) {
  private static final int CHECKSUM_BYTES = 4;

  /** What {@code reader} makes of it; null if it is absent, damaged or not to be believed. */
  public <T> @Nullable T read(Function<Decoder, T> reader) {
    return readFromAnywhere((in, own) -> own ? reader.apply(in) : null);
  }

  /**
   * As {@link #read}, for a reader that checks a copied file itself. It is told whether the file
   * was written here.
   */
  public <T> @Nullable T readFromAnywhere(BiFunction<Decoder, Boolean, @Nullable T> reader) {
    byte[] bytes = folder.read(name);
    int length = bytes == null ? 0 : bytes.length - CHECKSUM_BYTES;
    if (bytes == null
        || length <= 0
        || Blob.checksum(bytes, length) != ByteBuffer.wrap(bytes).getInt(length)) {
      return null;
    }
    try {
      Decoder in = new Decoder(bytes);
      String header = in.string();
      return header.startsWith(format + " ")
          ? reader.apply(in, header.equals(Store.identity(folder, format)))
          : null;
    } catch (DamagedCacheException | IndexOutOfBoundsException damaged) {
      return null;
    }
  }

  /** Replaces it atomically. */
  public void write(Consumer<Encoder> writer) throws IOException {
    Encoder encoder = new Encoder().string(Store.identity(folder, format));
    writer.accept(encoder);
    byte[] bytes = encoder.toBytes();
    byte[] checksum =
        ByteBuffer.allocate(CHECKSUM_BYTES).putInt(Blob.checksum(bytes, bytes.length)).array();
    folder.replace(
        name,
        out -> {
          out.write(bytes);
          out.write(checksum);
        });
  }
}
