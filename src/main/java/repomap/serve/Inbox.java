package repomap.serve;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import repomap.serve.Envelope.Malformed;

/**
 * A client's messages in order. A thread of its own reads ahead of the server, so that a request
 * can be cancelled while it waits for its turn or is being worked on.
 */
public final class Inbox implements AutoCloseable {
  /** With this much waiting, the reader rests and the client's writes block. */
  private static final long MAX_WAITING_CHARACTERS = Envelope.MAX_BYTES;

  /** What a waiting message costs beside its text. */
  private static final int OVERHEAD = 1_024;

  /** A protocol's framing. */
  @FunctionalInterface
  public interface Source {
    /** The next message's text, or null at the end of the input. Bad frames go to the consumer. */
    @Nullable String read(Consumer<Malformed> faults) throws IOException;
  }

  /** The notification that cancels a request, and its parameter that holds the request's id. */
  public record Cancellation(String method, String parameter) {}

  /** Either a message or a fault. */
  private static final class Letter {
    private final @Nullable Envelope message;
    private final @Nullable Malformed fault;
    private boolean cancelled;

    Letter(@Nullable Envelope message, @Nullable Malformed fault) {
      this.message = message;
      this.fault = fault;
    }

    long weight() {
      return OVERHEAD + (message == null ? 0L : message.text().length());
    }

    /** Ids are compared as written, since Gson would round long numbers. */
    void cancelIf(JsonPrimitive id) {
      cancelled |= message != null && id.toString().equals(String.valueOf(message.id()));
    }
  }

  private final Cancellation cancellation;
  private final Deque<Letter> waiting = new ArrayDeque<>();
  private long waitingCharacters;
  private @Nullable Letter current;
  private @Nullable IOException failure;
  private boolean ended;

  /** Starts reading at once. */
  public Inbox(Source source, Cancellation cancellation) {
    this.cancellation = cancellation;
    Thread reader = new Thread(() -> readAll(source), "repomap inbox");
    reader.setDaemon(true);
    reader.start();
  }

  /** The next request or notification; null once the input has ended and none is left. */
  public synchronized @Nullable Envelope take() throws IOException, Malformed {
    await(() -> !waiting.isEmpty());
    current = waiting.poll();
    if (current == null) {
      if (failure != null) {
        throw failure;
      }
      return null;
    }
    waitingCharacters -= current.weight();
    notifyAll();
    if (current.fault != null) {
      throw current.fault;
    }
    return current.message;
  }

  /** Whether the client has cancelled the request that was taken last. */
  public synchronized boolean isCancelled() {
    return current != null && current.cancelled;
  }

  /** Reads no message after the one that is on its way. */
  @Override
  public synchronized void close() {
    ended = true;
    notifyAll();
  }

  private void readAll(Source source) {
    Consumer<Malformed> faults = fault -> add(new Letter(null, fault));
    try {
      for (String text; awaitRoom() && (text = source.read(faults)) != null; ) {
        try {
          accept(Envelope.read(text));
        } catch (Malformed fault) {
          faults.accept(fault);
        }
      }
    } catch (IOException e) {
      synchronized (this) {
        failure = e;
      }
    } finally {
      close();
    }
  }

  private void accept(@Nullable Envelope message) {
    if (message == null) {
      return;
    }
    if (message.id() != null || !message.method().equals(cancellation.method())) {
      add(new Letter(message, null));
    } else if (message.params() instanceof JsonObject params
        && params.get(cancellation.parameter()) instanceof JsonPrimitive id) {
      cancel(id);
    }
  }

  /** A request that is unknown or answered is no longer here, and its id may be used again. */
  private synchronized void cancel(JsonPrimitive id) {
    waiting.forEach(letter -> letter.cancelIf(id));
    if (current != null) {
      current.cancelIf(id);
    }
  }

  private synchronized void add(Letter letter) {
    waiting.add(letter);
    waitingCharacters += letter.weight();
    notifyAll();
  }

  /** False once nothing more is wanted. */
  private synchronized boolean awaitRoom() throws InterruptedIOException {
    await(() -> waitingCharacters <= MAX_WAITING_CHARACTERS);
    return !ended;
  }

  private synchronized void await(BooleanSupplier condition) throws InterruptedIOException {
    try {
      while (!ended && !condition.getAsBoolean()) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
  }
}
