package repomap.osy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import repomap.model.InputException;
import repomap.source.Failures;

/** The inflated bytes of a file, a window at a time, held to the size that its header declares. */
final class Payload implements AutoCloseable {
  /** Deflate cannot do better than this. */
  private static final long BEST_RATIO = 1032;

  /** The four counts of a file with empty tables. */
  private static final long SMALLEST = 32;

  private final Path file;
  private final InputStream in;
  private final Inflater inflater = new Inflater();
  private final byte[] compressed = new byte[1 << 16];
  private final ByteBuffer window = ByteBuffer.allocate(1 << 17).order(ByteOrder.LITTLE_ENDIAN);
  private long declared;
  private long remaining;

  Payload(Path file) {
    this.file = file;
    if (!Files.isRegularFile(file)) {
      throw fault(Files.exists(file) ? "not a regular file" : "no such file");
    }
    try {
      in = Files.newInputStream(file);
    } catch (IOException e) {
      throw fault(Failures.cause(e));
    }
    window.limit(0);
  }

  void readHeader() {
    try {
      byte[] header = in.readNBytes(4);
      if (header.length < 4) {
        throw invalid("it is shorter than the 4-byte header");
      }
      declared =
          Integer.toUnsignedLong(ByteBuffer.wrap(header).order(ByteOrder.LITTLE_ENDIAN).getInt());
      remaining = declared;
      long present = Files.size(file) - 4;
      if (declared < SMALLEST || declared > present * BEST_RATIO) {
        throw invalid(
            "the header declares "
                + declared
                + " bytes, which "
                + present
                + " compressed bytes cannot be");
      }
    } catch (IOException e) {
      throw fault(Failures.cause(e));
    }
  }

  /** How many of the declared bytes have not been taken. */
  long remaining() {
    return remaining;
  }

  /** A buffer from which the caller must read exactly this many bytes, 64 KiB at most. */
  ByteBuffer take(int bytes) {
    if (bytes > remaining) {
      throw invalid("the tables run past the " + declared + " bytes that the header declares");
    }
    remaining -= bytes;
    if (window.remaining() < bytes && !fill(bytes)) {
      throw invalid("it holds fewer than the " + declared + " bytes that the header declares");
    }
    return window;
  }

  /** Checks that the stream ends here, with a good checksum and nothing after it. */
  void finish() {
    if (window.hasRemaining() || fill(1)) {
      throw invalid("it holds more than the " + declared + " bytes that the header declares");
    }
    try {
      if (inflater.getRemaining() > 0 || in.read() >= 0) {
        throw invalid("bytes follow the end of the zlib stream");
      }
    } catch (IOException e) {
      throw fault(Failures.cause(e));
    }
  }

  private boolean fill(int bytes) {
    window.compact();
    try {
      while (window.position() < bytes && !inflater.finished()) {
        if (inflater.inflate(window) == 0 && !inflater.finished()) {
          feed();
        }
      }
    } catch (DataFormatException e) {
      throw invalid("the zlib stream is damaged: " + e.getMessage());
    } catch (IOException e) {
      throw fault(Failures.cause(e));
    }
    return window.flip().remaining() >= bytes;
  }

  private void feed() throws IOException {
    if (inflater.needsDictionary()) {
      throw invalid("the zlib stream asks for a dictionary");
    }
    if (inflater.needsInput()) {
      int count = in.read(compressed);
      if (count < 0) {
        throw invalid("it is truncated");
      }
      inflater.setInput(compressed, 0, count);
    }
  }

  InvalidOsyException invalid(String cause) {
    return new InvalidOsyException(file + ": not a valid .osy file: " + cause);
  }

  InputException fault(String cause) {
    return new InputException(file + ": " + cause);
  }

  @Override
  public void close() {
    inflater.end();
    try {
      in.close();
    } catch (IOException e) {
      throw fault(Failures.cause(e));
    }
  }
}
