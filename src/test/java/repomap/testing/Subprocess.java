package repomap.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import repomap.testing.Sandbox.Run;

/** Java in a process of its own, for what signals, limits and permissions do to it. */
public record Subprocess(Process process, Path out, Path err) implements AutoCloseable {
  /** The command line that runs a class of this class path. */
  public static List<String> java(Class<?> main, String... options) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path")));
    command.addAll(List.of(options));
    command.add(main.getName());
    return command;
  }

  /** Its output goes to files in {@code scratch}. */
  public static Subprocess start(Path scratch, List<String> command, String... arguments)
      throws IOException {
    Path out = Files.createTempFile(scratch, "out", "");
    Path err = Files.createTempFile(scratch, "err", "");
    List<String> all = Stream.concat(command.stream(), Stream.of(arguments)).toList();
    return new Subprocess(
        new ProcessBuilder(all).redirectOutput(out.toFile()).redirectError(err.toFile()).start(),
        out,
        err);
  }

  /**
   * The start of a command line that runs a shell script, and then the rest, in new user and mount
   * namespaces. The test is skipped where there are none.
   */
  public static List<String> isolated(String script, List<String> command) throws Exception {
    List<String> unshare = List.of("unshare", "--map-root-user", "--mount");
    String trial = String.join(" ", unshare) + " mount -t tmpfs none /tmp";
    Assumptions.assumeTrue(
        new ProcessBuilder("sh", "-c", trial).start().waitFor() == 0, "needs user namespaces");
    return Stream.of(unshare, List.of("sh", "-ec", script + "\nexec \"$@\"", "sh"), command)
        .flatMap(List::stream)
        .toList();
  }

  public void signal(String name) throws Exception {
    assertThat(
            new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start().waitFor())
        .isZero();
  }

  public Subprocess awaitOutput(String text) throws InterruptedException {
    Waiting.until("the output " + text, () -> !process.isAlive() || read(out).contains(text));
    assertThat(read(out)).as(read(err)).contains(text);
    return this;
  }

  public Run finish() throws InterruptedException {
    Waiting.until("the process's end", () -> !process.isAlive());
    return new Run(process.exitValue(), read(out), read(err));
  }

  private static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
