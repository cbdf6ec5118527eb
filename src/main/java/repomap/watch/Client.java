package repomap.watch;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import repomap.model.InputException;

/**
 * Asks watchers to run one command. An answer is held back until it is whole, so if a watcher
 * declines, dies or falls silent, the command can still run by itself as if nothing had happened.
 * {@code src/main/c/client.c} does the same without Java.
 */
public final class Client {
  /** A watcher at work sends a frame far more often than this. */
  private static final long SILENCE_MILLIS = 2_000;

  /** The longest that a watcher may be at work without an answer. */
  private static final long PATIENCE_NANOS = 600_000_000_000L;

  /** A longer answer is passed on as it comes. */
  private static final int HELD_BYTES = 32 << 20;

  private final Request request;
  private final Streams streams;
  private final List<Frame> held = new ArrayList<>();
  private byte @Nullable [] input;
  private boolean printed;
  private boolean silent;

  public Client(Request request, Streams streams) {
    this.request = request;
    this.streams = streams;
  }

  /** The command's exit code; none if it was not answered, and then nothing was printed. */
  public OptionalInt ask(Address address) {
    held.clear();
    try (SocketChannel channel = SocketChannel.open(StandardProtocolFamily.UNIX);
        Watchdog watchdog = new Watchdog(channel, SILENCE_MILLIS)) {
      try {
        if (!address.isPrivate()) {
          return OptionalInt.empty();
        }
        channel.connect(UnixDomainSocketAddress.of(address.socket()));
        new Frame(Frame.Kind.REQUEST, request.encode()).write(channel);
        return receive(channel, watchdog);
      } finally {
        silent |= watchdog.hasFired();
      }
    } catch (IOException | UnsupportedOperationException e) {
      if (printed) {
        throw new InputException(
            "the watcher ended in the middle of its answer; run the command again", e);
      }
      return OptionalInt.empty();
    }
  }

  /** Whether a watcher was given up on because it said nothing. */
  public boolean metSilence() {
    return silent;
  }

  /** Standard input from its start, even if a watcher has asked for it. */
  public InputStream input() {
    return input == null
        ? streams.in()
        : new SequenceInputStream(new ByteArrayInputStream(input), streams.in());
  }

  private OptionalInt receive(SocketChannel channel, Watchdog watchdog) throws IOException {
    long started = System.nanoTime();
    long bytes = 0;
    while (printed || System.nanoTime() - started < PATIENCE_NANOS) {
      watchdog.restart();
      Frame frame = Frame.read(channel);
      watchdog.pause();
      switch (frame.kind()) {
        case ALIVE -> {}
        case OUT, ERR -> {
          held.add(frame);
          bytes += frame.bytes().length;
          if (bytes > HELD_BYTES) {
            print();
          }
        }
        case INPUT -> {
          input = input == null ? streams.in().readNBytes(Frame.MAX_BYTES + 1) : input;
          watchdog.restart();
          new Frame(Frame.Kind.INPUT, input).write(channel);
        }
        case EXIT -> {
          print();
          return OptionalInt.of(frame.bytes()[0]);
        }
        case DECLINED, REQUEST -> throw new IOException("declined");
      }
    }
    silent = true;
    return OptionalInt.empty();
  }

  private void print() throws IOException {
    printed = true;
    for (Frame frame : held) {
      OutputStream stream = frame.kind() == Frame.Kind.OUT ? streams.out() : streams.err();
      stream.write(frame.bytes());
      stream.flush();
    }
    held.clear();
  }
}
