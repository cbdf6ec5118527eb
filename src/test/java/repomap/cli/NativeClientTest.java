package repomap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import repomap.index.Build;
import repomap.testing.Sandbox;
import repomap.testing.Sandbox.Run;
import repomap.testing.Subprocess;

/** The C client against a real watcher. In place of Java it gets a script that prints its input. */
class NativeClientTest {
  @TempDir static Path built;
  @TempDir Path folder;
  private Path root;
  private Sandbox tree;

  @BeforeAll
  static void build() throws Exception {
    assertThat(
            Subprocess.start(built, List.of("sh", "scripts/build-client", built.toString()))
                .finish())
        .isEqualTo(new Run(0, "", ""));
    assumeTrue(Files.exists(built.resolve("libexec/client")), "needs a C compiler");
  }

  @BeforeEach
  void makeTree() throws IOException {
    root = Files.createDirectory(folder.resolve("größe")).toRealPath();
    tree = new Sandbox(root).write(".git/HEAD", "").write("lib/a.py", "def first(): pass\n");
  }

  /** Runs a shell script in the root's {@code lib}, where {@code repomap} is the client. */
  private Run shell(String script) throws Exception {
    String prelude =
        "cd \"$1/lib\"; client=$2 code=$3; repomap() { \"$client\" \"$code\" $# /bin/sh -c 'echo java \"$@\"; cat' sh \"$@\"; }; exec </dev/null\n";
    return Subprocess.start(
            folder,
            List.of(
                "sh",
                "-c",
                prelude + script,
                "sh",
                root.toString(),
                built + "/libexec/client",
                String.valueOf(Build.code())))
        .finish();
  }

  @Test
  void passesOnOutputInputAndExitCode() throws Exception {
    String map = tree.output();
    assertThat(shell("repomap tree").out()).isEqualTo("java tree\n");
    try (RunningWatcher watcher = new RunningWatcher(root)) {
      assertThat(shell("repomap").out()).isEqualTo(map).isEqualTo(watcher.answer());
      assertThat(shell("cd /; repomap --root=\"$1\" block lib/a.py").out()).contains("f first()");
      assertThat(shell("repomap block absent.py"))
          .isEqualTo(new Run(1, "", "repomap: absent.py: not in the map: no such file\n"));
      assertThat(shell("repomap hashes >../h; rm a.py; repomap hashes --diff - <../h"))
          .isEqualTo(new Run(1, "D lib/a.py\n", ""));
      assertThat(shell("repomap tree >/dev/full"))
          .isEqualTo(new Run(2, "", "repomap: cannot write the output: No space left on device\n"));
    }
  }

  @Test
  void becomesJavaForWhatTheWatcherDeclines() throws Exception {
    String saved = tree.output("hashes");
    tree.write("saved", saved);
    try (RunningWatcher watcher = new RunningWatcher(root)) {
      assertThat(
              shell(
                      "repomap lsp; repomap .; (export REPOMAP_NO_WATCHER=1; repomap a); (export HOME=/other; repomap b); code=/other.jar; repomap c")
                  .out())
          .isEqualTo("java lsp\njava .\njava a\njava b\njava c\n");
      assertThat(shell("cat ../saved | repomap hashes --diff - --max-nesting 9").out())
          .isEqualTo("java hashes --diff - --max-nesting 9\n" + saved);
      assertThat(watcher.err()).isEmpty();
    }
  }

  @Test
  void becomesJavaIfTheWatcherIsStoppedOrDead() throws Exception {
    try (Subprocess watcher =
        Subprocess.start(folder, Subprocess.java(Main.class), "watch", root.toString())) {
      watcher.awaitOutput("watching").signal("STOP");
      assertThat(shell("repomap tree"))
          .isEqualTo(
              new Run(
                  0, "java tree\n", "repomap: the watcher does not answer; going on without it\n"));
    }
    assertThat(shell("repomap tree")).isEqualTo(new Run(0, "java tree\n", ""));
    new RunningWatcher(root).close();
  }
}
