package repomap.watch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What each end of the socket does when the other is not what it should be. */
class SocketTest {
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  private final AtomicInteger commands = new AtomicInteger();
  @TempDir Path folder;
  private Address address;
  private Client client;

  @BeforeEach
  void makeEnds() throws IOException {
    address = new Address(folder.resolve("private/a"));
    address.create();
    client =
        new Client(
            new Request(List.of("", "a b"), folder),
            new Streams(
                InputStream.nullInputStream(), printed, new PrintStream(printed, true, UTF_8)));
  }

  private Listener echo() throws IOException {
    CommandRunner runner =
        (request, streams, indexers) -> {
          commands.incrementAndGet();
          streams.err().print(request.arguments());
          return OptionalInt.of(1);
        };
    return new Listener(
        address,
        channel -> new Connection(channel, runner, (root, settings) -> Optional.empty()).serve());
  }

  @Test
  void anotherBuildIsDeclinedAndNonsenseIsDropped() throws IOException {
    Listener listener = echo();
    try (listener;
        SocketChannel other = connect();
        SocketChannel nonsense = connect()) {
      new Frame(
              Frame.Kind.REQUEST,
              ("older" + new String(new Request(List.of(), folder).encode(), UTF_8))
                  .getBytes(UTF_8))
          .write(other);
      assertThat(Frame.read(other).kind()).isEqualTo(Frame.Kind.DECLINED);
      nonsense.write(UTF_8.encode("hello"));
      assertThatThrownBy(() -> Frame.read(nonsense)).isInstanceOf(IOException.class);
      assertThat(commands).hasValue(0);
      assertThat(client.ask(address)).hasValue(1);
      assertThat(printed.toString(UTF_8)).isEqualTo("[, a b]");
    }
  }

  private SocketChannel connect() throws IOException {
    return SocketChannel.open(UnixDomainSocketAddress.of(address.socket()));
  }

  @Test
  void halfAnAnswerIsNotPrinted() throws IOException {
    Listener listener =
        new Listener(
            address,
            channel -> {
              try (channel) {
                Frame.read(channel);
                new Frame(Frame.Kind.OUT, "half".getBytes(UTF_8)).write(channel);
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
    try (listener) {
      assertThat(client.ask(address)).isEmpty();
      assertThat(printed.size()).isZero();
    }
  }

  @Test
  void aFolderThatOthersCanOpenIsUsedByNeitherEnd() throws IOException {
    Listener listener = echo();
    try (listener) {
      Files.setPosixFilePermissions(
          folder.resolve("private"), PosixFilePermissions.fromString("rwxrwxrwx"));
      assertThat(client.ask(address)).isEmpty();
      assertThat(commands).hasValue(0);
      assertThatThrownBy(address::create)
          .hasMessageEndingWith("is not a folder that only you can open");
    }
  }
}
