package repomap.watch;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;

/** The unit of what passes over the socket: a kind, a length and that many bytes. */
record Frame(Kind kind, byte[] bytes) {
  /** The first two keep their numbers for good, so that any two versions can decline each other. */
  enum Kind {
    /** To the watcher: a {@link Request}. */
    REQUEST,
    /** The command must run by itself. */
    DECLINED,
    /** The watcher is still at work. */
    ALIVE,
    OUT,
    ERR,
    /** From the watcher, empty: send standard input. To the watcher: all of it. */
    INPUT,
    /** The last frame, with the exit code. */
    EXIT
  }

  static final int MAX_BYTES = 64 << 20;
  private static final int HEADER_BYTES = 5;

  Frame(Kind kind) {
    this(kind, new byte[0]);
  }

  static Frame read(SocketChannel channel) throws IOException {
    ByteBuffer header = fill(channel, HEADER_BYTES);
    int kind = header.get(0);
    int length = header.getInt(1);
    if (kind < 0 || kind >= Kind.values().length || length < 0 || length > MAX_BYTES) {
      throw new IOException("a malformed frame");
    }
    return new Frame(Kind.values()[kind], fill(channel, length).array());
  }

  void write(SocketChannel channel) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(HEADER_BYTES + bytes.length);
    buffer.put((byte) kind.ordinal()).putInt(bytes.length).put(bytes).flip();
    while (buffer.hasRemaining()) {
      channel.write(buffer);
    }
  }

  private static ByteBuffer fill(SocketChannel channel, int length) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(length);
    while (buffer.hasRemaining()) {
      if (channel.read(buffer) < 0) {
        throw new EOFException("the connection ended");
      }
    }
    return buffer;
  }
}
