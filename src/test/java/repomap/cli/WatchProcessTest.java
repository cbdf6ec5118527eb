package repomap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import repomap.source.AcDc;
import repomap.testing.Sandbox;
import repomap.testing.Sandbox.Run;
import repomap.testing.Subprocess;
import repomap.testing.Waiting;
import repomap.watch.Address;

/** The watcher as a process: signals, rivals, and a system that has too few watches. */
class WatchProcessTest {
  @TempDir Path folder;
  private Path root;
  private Sandbox tree;

  @BeforeEach
  void makeTree() throws IOException {
    root = Files.createDirectory(folder.resolve("root")).toRealPath();
    tree = new Sandbox(root).write("a/b/c.py", "def first(): pass\n");
  }

  private Subprocess watch(List<String> command) throws Exception {
    return Subprocess.start(folder, command, "watch", root.toString()).awaitOutput("watching");
  }

  @Test
  void aStoppedOrKilledWatcherBlocksNothing() throws Exception {
    try (Subprocess first = watch(Subprocess.java(Main.class))) {
      assertThat(tree.run("watch"))
          .isEqualTo(
              new Run(
                  2,
                  "",
                  "repomap: "
                      + root
                      + " already has a watcher (process "
                      + first.process().pid()
                      + ")\n"));
      first.signal("STOP");
      tree.write("a/b/c.py", "def second(): pass\n");
      Run alone = RunningWatcher.command(root, "");
      assertThat(alone.out()).contains("f second()");
      assertThat(alone.err()).startsWith("repomap: the watcher does not answer");
    }
    Path socket = Address.of(root).get(0).socket();
    assertThat(socket).exists();
    assertThat(RunningWatcher.command(root, "", "-q", "-v")).isEqualTo(new Run(0, "", ""));
    try (Subprocess second = watch(Subprocess.java(Main.class))) {
      assertThat(RunningWatcher.command(root, "", "-q", "-v").err())
          .isEqualTo(RunningWatcher.ANSWERED);
      second.signal("TERM");
      assertThat(second.finish()).extracting(Run::code, Run::err).containsExactly(0, "");
    }
    assertThat(socket.getParent()).doesNotExist();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aProcessThatWasStoppedWithTheLockDoesNotHangOthers() throws Exception {
    try (Subprocess holder =
        Subprocess.start(folder, Subprocess.java(Holder.class), root.toString())
            .awaitOutput("held")) {
      holder.signal("STOP");
      Run run = tree.run();
      assertThat(run.out()).contains("f first()");
      assertThat(run.err())
          .contains(
              "cannot save", "locked by process " + holder.process().pid() + ", which is stopped");
    }
  }

  @Test
  void aSignalEndsEvenAWatcherThatIsKeptWaiting() throws Exception {
    Path socket = Address.of(root).get(0).socket();
    Closeable lock = AcDc.of(root).lock();
    try (lock;
        Subprocess watcher =
            Subprocess.start(folder, Subprocess.java(Main.class), "watch", root.toString())) {
      Waiting.until("the socket", () -> Files.exists(socket));
      watcher.signal("TERM");
      assertThat(watcher.finish()).isEqualTo(new Run(0, "", ""));
    }
    assertThat(socket.getParent()).doesNotExist();
  }

  /** Takes a root's lock and keeps it. */
  static final class Holder {
    public static void main(String[] arguments) throws IOException {
      Closeable lock = AcDc.of(Path.of(arguments[0])).lock();
      try (lock) {
        System.out.println("held");
        System.in.read();
      }
    }
  }

  @Test
  void ignoredFoldersTakeNoWatchesAndWithTooFewItPolls() throws Exception {
    for (int i = 0; i < 10; i++) {
      tree.write("node_modules/m" + i + "/index.js", "");
    }
    // The limit is that of the new namespace alone.
    try (Subprocess watcher =
        watch(
            Subprocess.isolated(
                "echo 6 >/proc/sys/user/max_inotify_watches", Subprocess.java(Main.class)))) {
      assertThat(watcher.err()).isEmptyFile();
      tree.write("d/e/f/g/h.py", "def deep(): pass\n");
      watcher.awaitOutput("A d/e/f/g/h.py");
      tree.write("d/e/f/g/i.py", "def later(): pass\n");
      watcher.awaitOutput("A d/e/f/g/i.py");
      watcher.signal("TERM");
      assertThat(watcher.finish().err())
          .isEqualTo(
              "repomap: cannot watch "
                  + root
                  + ": User limit of inotify watches reached; polling instead\n");
    }
  }
}
