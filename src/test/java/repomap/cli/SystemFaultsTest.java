package repomap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import repomap.testing.Sandbox;
import repomap.testing.Sandbox.Run;
import repomap.testing.Subprocess;

/** Whole processes that are killed, crowded, or given a disk that refuses them. */
@EnabledOnOs(OS.LINUX)
class SystemFaultsTest {
  @TempDir Path folder;
  private Sandbox tree;
  private String map;

  @BeforeEach
  void makeTree() throws IOException {
    tree = new Sandbox(Files.createDirectory(folder.resolve("a root")).toRealPath());
    tree.write("a.py", functions("first")).write("b c/d e.py", "from a import first0\nfirst0()\n");
    map = tree.output();
    tree.delete(".ac-dc");
  }

  private static String functions(String prefix) {
    return IntStream.range(0, 500)
        .mapToObj(i -> "def " + prefix + i + "(): pass\n")
        .collect(Collectors.joining());
  }

  @Test
  void aKillAtAnyMomentLeavesAWholeMapAndATrueCache() throws Exception {
    String other = tree.write("a.py", functions("other")).output();
    Random random = new Random(1);
    for (int round = 0; round < Integer.getInteger("kill.rounds", 3); round++) {
      try (Subprocess churner =
          Subprocess.start(folder, Subprocess.java(Churner.class), tree.root().toString())) {
        churner.awaitOutput("running");
        Thread.sleep(random.nextInt(100));
      }
      assertThat(RunningWatcher.savedMap(tree.root())).isIn(map, other);
      assertThat(tree.output())
          .isEqualTo(Files.readString(tree.root().resolve("a.py")).contains("first") ? map : other);
      assertThat(tree.write("a.py", functions("first")).output()).isEqualTo(map);
    }
    tree.write("a.py", functions("third")).output();
    try (Stream<Path> files = Files.walk(tree.root())) {
      assertThat(files).noneMatch(file -> file.toString().contains(".repomap-tmp-"));
    }
  }

  /** Edits and maps without a pause, so that a kill finds it somewhere in a run. */
  static final class Churner {
    public static void main(String[] arguments) throws IOException {
      Sandbox tree = new Sandbox(Path.of(arguments[0]));
      for (int i = 0; ; i++) {
        Path next =
            Files.writeString(
                tree.root().resolveSibling("next"), functions(i % 2 == 0 ? "first" : "other"));
        Files.move(next, tree.root().resolve("a.py"), StandardCopyOption.ATOMIC_MOVE);
        tree.run("--quiet");
        System.out.println("running");
      }
    }
  }

  @Test
  void eightProcessesAtOnceAgreeAndParseOnce() throws Exception {
    List<Subprocess> processes = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      processes.add(Subprocess.start(folder, Subprocess.java(Main.class), tree.root().toString()));
    }
    List<Run> runs = new ArrayList<>();
    for (Subprocess process : processes) {
      runs.add(process.finish());
    }
    assertThat(runs).extracting(Run::out).containsOnly(map);
    assertThat(runs).filteredOn(run -> !run.err().contains("(0 parsed")).hasSize(1);
  }

  @Test
  void aFullDiskCostsNothingButTheSaving() throws Exception {
    Files.createDirectory(tree.root().resolve(".ac-dc"));
    Run run = isolated("mount -t tmpfs -o size=8m none .ac-dc", Filler.class);
    assertThat(run).isEqualTo(new Run(0, "", ""));
  }

  /**
   * Maps with ever more room on the disk, so that each write of a run is at some time the one that
   * fails.
   */
  static final class Filler {
    public static void main(String[] arguments) throws IOException {
      Sandbox tree = new Sandbox(Path.of("").toAbsolutePath());
      List<String> maps =
          List.of(
              tree.write("a.py", functions("v0_")).output(),
              tree.write("a.py", functions("v1_")).output());
      Path ballast = tree.root().resolve(".ac-dc/ballast");
      int refusals = 0;
      for (int pages = 0; pages < 16; pages++) {
        tree.delete(".ac-dc/repomap").write("a.py", functions("v0_")).output();
        Files.write(
            ballast,
            new byte
                [(int) Files.getFileStore(ballast.getParent()).getUsableSpace() - pages * 4096]);
        Run full = tree.write("a.py", functions("v1_")).run();
        refusals += full.err().contains("No space left") ? 1 : 0;
        assertThat(full).extracting(Run::code, Run::out).containsExactly(0, maps.get(1));
        assertThat(RunningWatcher.savedMap(tree.root())).isIn(maps);
        assertThat(tree.output("--chunks", "2", "--query", "v1_7", "--max-tokens", "900"))
            .contains("v1_7");
        Files.delete(ballast);
        assertThat(tree.output())
            .isEqualTo(maps.get(1))
            .isEqualTo(RunningWatcher.savedMap(tree.root()));
      }
      assertThat(refusals).isGreaterThan(3);
    }
  }

  @Test
  void aReadOnlyTreeHomeAndTempFolderStillGiveTheMap() throws Exception {
    Run run =
        isolated(
            """
        mount -t tmpfs none /dev/shm
        mount --bind -o ro .. ..
        cd "$PWD"
        export HOME=$PWD/../home XDG_CACHE_HOME= TMPDIR=$PWD/.. JAVA_TOOL_OPTIONS=-Djava.io.tmpdir=..
        mount -t tmpfs -o ro none /var/tmp
        """,
            Main.class);
    assertThat(run).extracting(Run::code, Run::out).as(run.err()).containsExactly(0, map);
    assertThat(run.err()).contains("cannot save the map", "Read-only file system");
  }

  @Test
  void anUnreadableFileIsNamedAndMappedOnceItCanBeRead() throws Exception {
    tree.write("secret.py", "def secret(): pass\n");
    Run run =
        isolated(
            "chmod 0 secret.py; set -- setpriv --bounding-set=-dac_override,-dac_read_search \"$@\"",
            Main.class);
    assertThat(run).extracting(Run::code, Run::out).containsExactly(0, map);
    assertThat(run.err()).contains("secret.py: left out: permission denied");
    assertThat(tree.root().resolve("secret.py").toFile().setReadable(true)).isTrue();
    assertThat(tree.output()).contains("f secret()");
  }

  private Run isolated(String script, Class<?> main) throws Exception {
    return Subprocess.start(
            folder,
            Subprocess.isolated("cd '" + tree.root() + "'\n" + script, Subprocess.java(main)))
        .finish();
  }
}
