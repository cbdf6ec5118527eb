package repomap.watch;

import java.io.IOException;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import repomap.index.Reporter;

/** A watcher's claim on its root and its socket, both made again if somebody deletes them. */
final class Door implements AutoCloseable {
  private final Path root;
  private final Reporter reporter;
  private Claim claim;
  private boolean closed;
  private Consumer<SocketChannel> serve = channel -> {};
  private @Nullable Listener listener;

  /** Throws {@link InputException} if the root has a watcher. */
  Door(Path root, Reporter reporter) {
    this.root = root;
    this.reporter = reporter;
    this.claim = Claim.take(root);
  }

  /** A folder that is this watcher's alone. */
  synchronized Path folder() {
    return claim.address().folder();
  }

  /** From now on, each connection goes to {@code handler}, on a thread of its own. */
  synchronized void open(Consumer<SocketChannel> handler) {
    serve = handler;
    try {
      listener = new Listener(claim.address(), handler);
    } catch (IOException | UnsupportedOperationException e) {
      reporter.warn(
          claim.address().socket() + ": " + e.getMessage() + "; commands will run by themselves");
    }
  }

  /** Throws {@link InputException} if another watcher has taken over meanwhile. */
  synchronized void mend() {
    if (!closed
        && (!claim.isIntact() || (listener != null && !Files.exists(claim.address().socket())))) {
      release();
      claim = Claim.take(root);
      open(serve);
    }
  }

  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      release();
    }
  }

  private void release() {
    if (listener != null) {
      listener.close();
      listener = null;
    }
    claim.close();
  }
}
