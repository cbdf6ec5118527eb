package repomap.watch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import repomap.index.IndexSettings;
import repomap.index.Indexer;
import repomap.model.InputException;

/** The watcher's end of one command. */
final class Connection {
  private static final long HEARTBEAT_MILLIS = 200;
  private static final long REQUEST_MILLIS = 10_000;
  private static final int CHUNK_BYTES = 1 << 16;

  private final SocketChannel channel;
  private final CommandRunner runner;
  private final BiFunction<Path, IndexSettings, Optional<Indexer>> indexers;
  private volatile Frame last = new Frame(Frame.Kind.DECLINED);
  private volatile boolean declined;

  Connection(
      SocketChannel channel,
      CommandRunner runner,
      BiFunction<Path, IndexSettings, Optional<Indexer>> indexers) {
    this.channel = channel;
    this.runner = runner;
    this.indexers = indexers;
  }

  void serve() {
    try (channel) {
      Request request = readRequest();
      if (request != null) {
        Thread command = Daemons.start("command", () -> run(request));
        for (command.join(HEARTBEAT_MILLIS); command.isAlive(); command.join(HEARTBEAT_MILLIS)) {
          send(new Frame(Frame.Kind.ALIVE));
        }
      }
      send(last);
    } catch (IOException | InterruptedException e) {
      // The client has gone, and its command ends at its next output.
    }
  }

  private @Nullable Request readRequest() throws IOException {
    try (Watchdog watchdog = new Watchdog(channel, REQUEST_MILLIS)) {
      Frame frame = Frame.read(channel);
      return frame.kind() == Frame.Kind.REQUEST && !watchdog.hasFired()
          ? Request.decode(frame.bytes())
          : null;
    }
  }

  private void run(Request request) {
    Streams streams =
        new Streams(
            new Input(),
            new Sender(Frame.Kind.OUT),
            new PrintStream(new Sender(Frame.Kind.ERR), true, UTF_8));
    OptionalInt code = runner.run(request, streams, this::indexer);
    if (code.isPresent() && !declined) {
      last = new Frame(Frame.Kind.EXIT, new byte[] {(byte) code.getAsInt()});
    }
  }

  private Indexer indexer(Path root, IndexSettings settings) {
    Optional<Indexer> indexer = indexers.apply(root, settings);
    declined |= indexer.isEmpty();
    return indexer.orElseThrow(
        () -> new InputException("the watcher has another root or other settings"));
  }

  private synchronized void send(Frame frame) throws IOException {
    frame.write(channel);
  }

  private final class Sender extends OutputStream {
    private final Frame.Kind kind;

    Sender(Frame.Kind kind) {
      this.kind = kind;
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      for (int start = offset; start < offset + length; start += CHUNK_BYTES) {
        send(
            new Frame(
                kind,
                Arrays.copyOfRange(bytes, start, Math.min(offset + length, start + CHUNK_BYTES))));
      }
    }
  }

  /** Fetched at the first read: a command that reads no input must not wait for its end. */
  private final class Input extends InputStream {
    private @Nullable InputStream fetched;

    @Override
    public int read() throws IOException {
      return fetch().read();
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      return fetch().read(bytes, offset, length);
    }

    private InputStream fetch() throws IOException {
      if (fetched == null) {
        try {
          send(new Frame(Frame.Kind.INPUT));
          fetched = new ByteArrayInputStream(Frame.read(channel).bytes());
        } catch (IOException e) {
          declined = true;
          throw e;
        }
      }
      return fetched;
    }
  }
}
