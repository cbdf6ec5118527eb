package repomap.store;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import repomap.source.AcDc;

/**
 * The append-only file of blobs. It is replaced and never rewritten, so a reader that has it open
 * keeps seeing what it saw. It starts with a random id that the manifest repeats.
 */
final class Pack {
  static final String NAME = "repomap/pack";
  static final int HEADER_BYTES = 8;

  /**
   * Up to this size the file is read in one go, once that would have been cheaper than the reads.
   */
  private static final int WHOLE_READ_BYTES = 48 << 20;

  /** Reading this much takes as long as one more system call. */
  private static final int BYTES_PER_CALL = 4 << 10;

  /** Not a channel, which an interrupt of any one reader would close for all. */
  private final RandomAccessFile file;

  private final long id;
  private final long sizeAtOpening;
  private byte @Nullable [] head;
  private long reads;

  /** The file's length while its pointer is known to stand there; else -1. */
  private long end = -1;

  private Pack(RandomAccessFile file) throws IOException {
    this.file = file;
    this.id = file.readLong();
    this.sizeAtOpening = file.length();
  }

  static Pack open(AcDc folder, boolean forWriting) throws IOException {
    folder.open(NAME, StandardOpenOption.READ).close(); // refuses a link or a missing file
    Path path = forWriting ? folder.writable(NAME) : folder.path(NAME);
    RandomAccessFile file = new RandomAccessFile(path.toFile(), forWriting ? "rw" : "r");
    try {
      return new Pack(file);
    } catch (IOException e) {
      file.close();
      throw e;
    }
  }

  static Pack create(AcDc folder) throws IOException {
    long id = System.nanoTime() * 0x9e3779b97f4a7c15L ^ System.currentTimeMillis();
    folder.replace(NAME, out -> out.write(ByteBuffer.allocate(HEADER_BYTES).putLong(id).array()));
    return open(folder, true);
  }

  long id() {
    return id;
  }

  /** Whether this is still the file that the folder holds. */
  boolean isIn(AcDc folder) {
    try (FileChannel current = folder.open(NAME, StandardOpenOption.READ)) {
      ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES);
      return current.read(header) == HEADER_BYTES
          && header.getLong(0) == id
          && current.size() == size();
    } catch (IOException e) {
      return false;
    }
  }

  synchronized long size() throws IOException {
    end = -1; // Another process may have appended.
    return file.length();
  }

  Blob append(byte[] bytes) throws IOException {
    int checksum = Blob.checksum(bytes, bytes.length);
    synchronized (this) {
      long offset = end < 0 ? file.length() : end;
      if (end < 0) {
        file.seek(offset);
      }
      end = -1;
      file.write(bytes);
      end = offset + bytes.length;
      return new Blob(this, offset, bytes.length, checksum);
    }
  }

  synchronized byte[] read(long offset, int length) {
    try {
      if (offset + length > sizeAtOpening
          || sizeAtOpening > WHOLE_READ_BYTES
          || ++reads * BYTES_PER_CALL < sizeAtOpening) {
        return readFile(offset, length);
      }
      head = head == null ? readFile(0, (int) sizeAtOpening) : head;
      return Arrays.copyOfRange(head, (int) offset, (int) offset + length);
    } catch (IOException e) {
      throw new DamagedCacheException("the pack is cut short");
    }
  }

  private byte[] readFile(long offset, int length) throws IOException {
    byte[] bytes = new byte[length];
    end = -1;
    file.seek(offset);
    file.readFully(bytes);
    return bytes;
  }
}
