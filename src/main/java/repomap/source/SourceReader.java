package repomap.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import repomap.model.UnmappableException;
import repomap.model.UnmappableException.Reason;

/** Reads a file of the repository, whatever has become of it since it was listed. */
public final class SourceReader {
  private static final int MAX_ARRAY = Integer.MAX_VALUE - 16;

  /** The JDK keeps, for each thread, a native buffer as large as its largest read. */
  private static final int CHUNK = 1 << 18;

  private SourceReader() {}

  /** The raw bytes of a regular file under the root, if it has at most {@code maxBytes}. */
  public static byte[] read(Path root, String path, long maxBytes) throws UnmappableException {
    try {
      Path file = root.resolve(path).toRealPath();
      if (!file.startsWith(root) && !file.startsWith(root.toRealPath())) {
        throw new UnmappableException(Reason.UNREADABLE, "outside the root");
      }
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      if (!attributes.isRegularFile()) {
        throw new UnmappableException(Reason.UNREADABLE, "not a regular file");
      }
      int limit = (int) Math.min(maxBytes, MAX_ARRAY);
      checkSize(attributes.size(), limit);
      try (InputStream in = Files.newInputStream(file, LinkOption.NOFOLLOW_LINKS)) {
        return readAll(in, (int) attributes.size(), limit);
      }
    } catch (IOException e) {
      throw new UnmappableException(Reason.UNREADABLE, Failures.cause(e));
    } catch (InvalidPathException e) {
      throw new UnmappableException(Reason.UNREADABLE, "not a valid file name");
    }
  }

  /** Reads to the end, which is not where expected if the file is being written. */
  static byte[] readAll(InputStream in, int expected, int limit)
      throws IOException, UnmappableException {
    byte[] bytes = new byte[expected];
    int length = 0;
    while (length < expected) {
      int count = in.read(bytes, length, Math.min(CHUNK, expected - length));
      if (count < 0) {
        return Arrays.copyOf(bytes, length);
      }
      length += count;
    }
    int next = in.read();
    if (next < 0) {
      return bytes;
    }
    byte[] rest = in.readNBytes(limit - expected);
    checkSize(expected + 1L + rest.length, limit);
    bytes = Arrays.copyOf(bytes, expected + 1 + rest.length);
    bytes[expected] = (byte) next;
    System.arraycopy(rest, 0, bytes, expected + 1, rest.length);
    return bytes;
  }

  /** Refuses a size above the limit. */
  public static void checkSize(long size, long limit) throws UnmappableException {
    if (size > limit) {
      throw new UnmappableException(
          Reason.OVERSIZED, size + " bytes, above the size limit of " + limit);
    }
  }
}
