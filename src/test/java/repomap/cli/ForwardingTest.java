package repomap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import repomap.testing.Sandbox;
import repomap.testing.Sandbox.Run;
import repomap.watch.Address;

/** A command gives the same with a watcher as without, or runs by itself. */
class ForwardingTest {
  @TempDir Path folder;
  private Path root;
  private Sandbox tree;

  @BeforeEach
  void makeTree() throws IOException {
    root =
        Files.createDirectories(folder.resolve("a very long path ".repeat(10) + "end"))
            .toRealPath();
    tree =
        new Sandbox(root)
            .project(
                """
        === .git/HEAD ===
        ref: refs/heads/main
        === app.py ===
        from lib.util import helper
        def größe(): helper()
        === lib/util.py ===
        def helper(): pass
        """);
  }

  @Test
  void outputAndExitCodeAreThoseOfTheCommandItself() throws Exception {
    String saved = tree.output("hashes").replace("app.py", "old.py");
    Sandbox inside = new Sandbox(root.resolve("lib"));
    try (RunningWatcher watcher = new RunningWatcher(root)) {
      for (String line :
          List.of(
              "-q",
              "--no-lines --exclude util.py",
              "tree --line-counts",
              "block util.py",
              "block absent.py",
              "export references",
              "hashes --diff -",
              "--root .. --refs count",
              "--root=.. tree",
              "..",
              "--no-such-flag")) {
        String[] args = (line + " -v").split(" ");
        Run own = inside.runWithInput(saved, args);
        assertThat(untimed(RunningWatcher.command(inside.root(), saved, args)))
            .as(line)
            .isEqualTo(
                untimed(new Run(own.code(), own.out(), own.err() + RunningWatcher.ANSWERED)));
      }
      assertThat(watcher.err()).isEmpty();
    }
  }

  private static Run untimed(Run run) {
    return new Run(run.code(), run.out(), run.err().replaceAll("\\d+ ms", ""));
  }

  @Test
  void anotherRootOrOtherSettingsRunByThemselvesWithTheirInput() throws Exception {
    String saved = tree.output("hashes");
    try (RunningWatcher watcher = new RunningWatcher(root)) {
      Run small =
          RunningWatcher.command(
              root, saved, "hashes", "--diff", "-", "--max-file-size", "30", "-v");
      assertThat(small.out()).isEqualTo("D app.py\n");
      assertThat(small.err()).doesNotContain("watcher");
      Run part = RunningWatcher.command(root, "", "--no-lines", "lib", "-v");
      assertThat(part.out()).contains("\nutil.py:").doesNotContain("app.py");
      assertThat(part.err()).doesNotContain("watcher");
      assertThat(watcher.answer()).contains("f größe()");
    }
  }

  @Test
  void pathsOfTheCallersOwnDescriptorsAreNotForwarded() throws Exception {
    try (RunningWatcher watcher = new RunningWatcher(root)) {
      assertThat(RunningWatcher.command(root, "", "hashes", "--diff", "/dev/fd/9999", "-v").err())
          .isEqualTo("repomap: /dev/fd/9999: no such file\n");
      assertThat(watcher.err()).isEmpty();
    }
  }

  @Test
  void onlyTheUserCanOpenTheSocket() throws Exception {
    Address address = Address.of(root).get(0);
    try (RunningWatcher watcher = new RunningWatcher(root)) {
      assertThat(watcher.answer()).contains("helper");
      assertThat(Files.getPosixFilePermissions(address.socket()))
          .isEqualTo(PosixFilePermissions.fromString("rw-------"));
      assertThat(Files.getPosixFilePermissions(address.folder().getParent()))
          .isEqualTo(PosixFilePermissions.fromString("rwx------"));
    }
    assertThat(address.folder()).doesNotExist();
  }

  @Test
  void aReaderThatStallsHoldsUpNobody() throws Exception {
    CountDownLatch stalled = new CountDownLatch(1);
    CompletableFuture<Void> released = new CompletableFuture<>();
    OutputStream slow =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            stalled.countDown();
            released.join();
            throw new IOException("Broken pipe");
          }
        };
    Console console =
        new Console(
            InputStream.nullInputStream(),
            slow,
            new PrintStream(OutputStream.nullOutputStream(), true, UTF_8),
            false,
            root);
    try (RunningWatcher watcher = new RunningWatcher(root)) {
      CompletableFuture<Integer> first =
          CompletableFuture.supplyAsync(() -> Forwarding.run(new String[0], console));
      stalled.await();
      tree.write("new.py", "def fresh(): pass\n");
      assertThat(watcher.answer()).contains("f fresh()");
      released.complete(null);
      assertThat(first.join()).isZero();
    }
  }
}
