package repomap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import repomap.testing.Sandbox;
import repomap.testing.Sandbox.Run;
import repomap.testing.Waiting;

/** {@code repomap watch} on a thread of this process, and commands that go to it. */
final class RunningWatcher implements AutoCloseable {
  static final String ANSWERED = "repomap: answered by the watcher\n";

  private final Path root;
  private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final Thread thread;
  final String firstLine;

  RunningWatcher(Path root, String... options) throws InterruptedException {
    this.root = root;
    OutputStream out =
        new ByteArrayOutputStream() {
          @Override
          public void flush() {
            toString(UTF_8).lines().forEach(lines::add);
            reset();
          }
        };
    String[] args = Stream.concat(Stream.of("watch"), Stream.of(options)).toArray(String[]::new);
    Console console =
        new Console(
            InputStream.nullInputStream(), out, new PrintStream(err, true, UTF_8), false, root);
    thread = new Thread(() -> lines.add("exit " + Main.run(args, console)));
    thread.setDaemon(true);
    thread.start();
    firstLine = nextLine();
  }

  /** Runs a command as {@code main} does: through the watcher if it can. */
  static Run command(Path folder, String input, String... args) {
    return new Sandbox(folder).runThrough(Forwarding::run, input, args);
  }

  static String savedMap(Path root) {
    try {
      return Files.readString(root.resolve(".ac-dc/symbol_map.txt"));
    } catch (IOException absent) {
      return "";
    }
  }

  /** The output of a command that the watcher must answer, with success. */
  String answer(String... args) {
    Run run =
        command(root, "", Stream.concat(Stream.of(args), Stream.of("-v")).toArray(String[]::new));
    assertThat(run.err()).endsWith(ANSWERED);
    assertThat(run.code()).as(run.err()).isZero();
    return run.out();
  }

  String nextLine() throws InterruptedException {
    String line = lines.poll(Waiting.PATIENCE_SECONDS, TimeUnit.SECONDS);
    assertThat(line).as(this::err).isNotNull();
    return line;
  }

  /** Waits, without any command, for the saved map to pass a test. */
  void awaitMap(Predicate<String> test) throws InterruptedException {
    Waiting.until("the saved map", () -> test.test(savedMap(root)));
  }

  void dropLines() {
    lines.clear();
  }

  String err() {
    return err.toString(UTF_8);
  }

  @Override
  public void close() throws InterruptedException {
    Waiting.until(
        "the watcher's end",
        () -> {
          thread.interrupt();
          return !thread.isAlive();
        });
  }
}
