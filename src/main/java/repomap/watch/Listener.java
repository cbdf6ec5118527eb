package repomap.watch;

import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/** The watcher's socket. Each connection gets a thread, so a slow reader holds up nobody else. */
final class Listener implements AutoCloseable {
  private static final long RETRY_MILLIS = 50;

  private final ServerSocketChannel server;

  /** The caller holds the {@link Claim} on the address, so a socket that is there is a dead one. */
  Listener(Address address, Consumer<SocketChannel> serve) throws IOException {
    Files.deleteIfExists(address.socket());
    server = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
    try {
      server.bind(UnixDomainSocketAddress.of(address.socket()));
      if (address.isPosix()) {
        Files.setPosixFilePermissions(
            address.socket(), PosixFilePermissions.fromString("rw-------"));
      }
    } catch (IOException e) {
      server.close();
      throw e;
    }
    Daemons.start("listener", () -> accept(serve));
  }

  private void accept(Consumer<SocketChannel> serve) {
    while (server.isOpen()) {
      try {
        SocketChannel channel = server.accept();
        Daemons.start("connection", () -> serve.accept(channel));
      } catch (IOException closedOrOutOfDescriptors) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(RETRY_MILLIS));
      }
    }
  }

  @Override
  public void close() {
    try {
      server.close();
    } catch (IOException e) {
      // No connection is accepted any more.
    }
  }
}
