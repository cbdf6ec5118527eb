package repomap.store;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import repomap.source.AcDc;

/**
 * A cache file for what is derived from a file's content alone and is always needed for all files
 * at once. Records are keyed by a hash of the content, read in one sweep and appended. Whatever
 * follows a damaged record is dropped. Whoever writes holds the folder's lock.
 */
public final class ContentLog implements Closeable {
  /** Takes a record; returns whether it was of use, and so is to be kept. */
  public interface Reader {
    boolean take(long key, byte[] value);
  }

  /** A record's key, length and checksum. */
  private static final int RECORD_HEADER_BYTES = 16;

  private static final int BUFFER_BYTES = 1 << 16;

  /** Dead records may fill this much, or a quarter as much as the live ones. */
  private static final long SLACK_BYTES = 1 << 18;

  private final AcDc folder;
  private final String name;
  private final byte[] header;

  /** The start and end of each run of live records. */
  private final List<long[]> live = new ArrayList<>();

  private long end;
  private @Nullable DataOutputStream out;

  /** A file that was written under another {@code fingerprint}, or in another folder, is empty. */
  public ContentLog(AcDc folder, String name, String fingerprint) {
    this.folder = folder;
    this.name = name;
    this.header = new Encoder().string(Store.identity(folder, fingerprint)).toBytes();
  }

  /** Gives the reader every sound record. Call it once, before any {@link #append}. */
  public void read(Reader reader) {
    try (FileChannel file = folder.open(name, StandardOpenOption.READ)) {
      DataInputStream in =
          new DataInputStream(new BufferedInputStream(Channels.newInputStream(file), BUFFER_BYTES));
      if (Arrays.equals(in.readNBytes(header.length), header)) {
        end = header.length;
        readRecords(in, file.size(), reader);
      }
    } catch (IOException absentOrCutShort) {
      // What was not read is made again.
    }
  }

  private void readRecords(DataInputStream in, long size, Reader reader) throws IOException {
    while (end < size) {
      long key = in.readLong();
      int length = in.readInt();
      int checksum = in.readInt();
      if (length < 0 || length > size - end - RECORD_HEADER_BYTES) {
        return;
      }
      byte[] value = new byte[length];
      in.readFully(value);
      if (checksum(key, value) != checksum) {
        return;
      }
      long start = end;
      end += RECORD_HEADER_BYTES + length;
      if (reader.take(key, value)) {
        if (live.isEmpty() || live.get(live.size() - 1)[1] != start) {
          live.add(new long[] {start, start});
        }
        live.get(live.size() - 1)[1] = end;
      }
    }
  }

  private static int checksum(long key, byte[] value) {
    return Blob.checksum(value, value.length) ^ Long.hashCode(key);
  }

  /** Thread-safe. */
  public synchronized void append(long key, byte[] value) throws IOException {
    if (out == null) {
      out = openAtEnd();
    }
    out.writeLong(key);
    out.writeInt(value.length);
    out.writeInt(checksum(key, value));
    out.write(value);
  }

  private DataOutputStream openAtEnd() throws IOException {
    long liveBytes = live.stream().mapToLong(run -> run[1] - run[0]).sum();
    if (live.isEmpty() || end - liveBytes > liveBytes / 4 + SLACK_BYTES) {
      folder.replace(name, this::copyLive);
      end = header.length + liveBytes;
    }
    FileChannel file = folder.open(name, StandardOpenOption.WRITE);
    try {
      file.truncate(end).position(end);
    } catch (IOException e) {
      file.close();
      throw e;
    }
    return new DataOutputStream(
        new BufferedOutputStream(Channels.newOutputStream(file), BUFFER_BYTES));
  }

  private void copyLive(OutputStream copy) throws IOException {
    copy.write(header);
    if (live.isEmpty()) {
      return;
    }
    try (FileChannel file = folder.open(name, StandardOpenOption.READ)) {
      ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES);
      for (long[] run : live) {
        for (long at = run[0]; at < run[1]; at += buffer.position()) {
          buffer.clear().limit((int) Math.min(BUFFER_BYTES, run[1] - at));
          if (file.read(buffer, at) < 0) {
            throw new EOFException(name + " is cut short");
          }
          copy.write(buffer.array(), 0, buffer.position());
        }
      }
    }
  }

  @Override
  public synchronized void close() throws IOException {
    if (out != null) {
      out.close();
    }
  }
}
