package repomap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import repomap.testing.Sandbox;
import repomap.testing.Waiting;
import repomap.watch.Address;

/** What {@code repomap watch} does about changes to the tree. */
class WatchTest {
  @TempDir Path folder;
  private Path root;
  private Sandbox tree;

  @BeforeEach
  void makeTree() throws IOException {
    root = Files.createDirectory(folder.resolve("a root")).toRealPath();
    tree =
        new Sandbox(root)
            .project(
                """
        === app.py ===
        from lib.util import helper
        def main(): pass
        === lib/util.py ===
        def helper(): pass
        """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--verbose", "--poll"})
  void savesEachEditAndPrintsALine(String option) throws Exception {
    try (RunningWatcher watcher = new RunningWatcher(root, option)) {
      assertThat(watcher.firstLine).matches("watching .*a root.*: mapped 2 files in \\d+ ms");
      saveByRename("lib/util.py", "def helper(x): pass\n");
      assertThat(watcher.nextLine()).matches("updated M lib/util.py: mapped 2 files in \\d+ ms");
      assertThat(RunningWatcher.savedMap(root)).contains("f helper(x):1");
      tree.delete("app.py");
      assertThat(watcher.nextLine()).startsWith("updated D app.py: mapped 1 file in");
      assertThat(watcher.err()).isEmpty();
    }
  }

  @Test
  void jsonGivesTheHashesOfEditedFilesAndOfBlocksThatFollow() throws Exception {
    try (RunningWatcher watcher = new RunningWatcher(root, "--json")) {
      assertThat(watcher.firstLine)
          .matches(
              "\\{\"version\":1,\"event\":\"ready\",\"mapped\":2,\"millis\":\\d+,\"changes\":\\[]}");
      saveByRename("app.py", "from lib.util import helper\ndef main(a): helper()\n");
      JsonObject update = JsonParser.parseString(watcher.nextLine()).getAsJsonObject();
      List<String> statuses = new ArrayList<>();
      update
          .getAsJsonArray("changes")
          .forEach(file -> statuses.add(file.getAsJsonObject().remove("status").getAsString()));
      assertThat(statuses).containsExactly("M", "R");
      assertThat(update.get("changes"))
          .isEqualTo(
              JsonParser.parseString(watcher.answer("hashes", "--json"))
                  .getAsJsonObject()
                  .get("files"));
    }
  }

  @Test
  void followsFoldersThatAreMadeMovedAndDeleted() throws Exception {
    try (RunningWatcher watcher = new RunningWatcher(root)) {
      tree.write("a/b/c/d/deep.py", "def deep(): pass\n");
      watcher.awaitMap(map -> map.contains("f deep()"));
      Files.move(root.resolve("a"), root.resolve("lib/moved"));
      tree.write("lib/moved/b/c/d/new.py", "");
      assertThat(watcher.answer("tree")).contains("lib/moved/b/c/d/new.py").doesNotContain("a/b");
      tree.write("lib/moved/b/later.py", "");
      assertThat(watcher.answer("tree")).contains("lib/moved/b/later.py");
      tree.delete("lib");
      watcher.awaitMap(map -> !map.contains("deep") && map.contains("f main()"));
    }
  }

  @Test
  void followsAThousandFilesAtOnce() throws Exception {
    try (RunningWatcher watcher = new RunningWatcher(root)) {
      for (int i = 0; i < 1_000; i++) {
        tree.write("many/" + i % 20 + "/m" + i + ".py", "def f" + i + "(): pass\n");
      }
      assertThat(watcher.answer("hashes").lines()).hasSize(1_002);
    }
  }

  @Test
  void followsIgnoreRulesWhereverTheyAre() throws Exception {
    tree.write(".git/HEAD", "ref: refs/heads/main\n")
        .write(".gitignore", "gen/\n")
        .write("gen/made.py", "def made(): pass\n");
    try (RunningWatcher watcher = new RunningWatcher(root)) {
      assertThat(watcher.answer()).doesNotContain("made");
      tree.write(".gitignore", "");
      watcher.awaitMap(map -> map.contains("made"));
      tree.write("gen/more.py", "def more(): pass\n");
      assertThat(watcher.answer()).contains("f more()");
      tree.write(".git/info/exclude", "more.py\n");
      assertThat(watcher.answer()).doesNotContain("f more");
      Files.writeString(folder.resolve("global"), "");
      tree.write(".git/config", "[core]\nexcludesFile = " + folder.resolve("global") + "\n");
      assertThat(watcher.answer()).contains("made");
      Files.writeString(folder.resolve("global"), "made.py\n");
      watcher.awaitMap(map -> !map.contains("made"));
    }
  }

  @Test
  void followsTheGitIndex() throws Exception {
    git("init", "-q");
    tree.write(".gitignore", "gen/\n").write("gen/made.py", "def made(): pass\n");
    try (RunningWatcher watcher = new RunningWatcher(root)) {
      git("add", "-f", "gen/made.py");
      assertThat(watcher.answer()).contains("f made()");
      git("rm", "-q", "--cached", "gen/made.py");
      watcher.awaitMap(map -> !map.contains("made"));
    }
  }

  @Test
  void followsItsSettingsAndKeepsThemWhileTheyAreBroken() throws Exception {
    try (RunningWatcher watcher = new RunningWatcher(root)) {
      tree.write(".ac-dc/repomap.toml", "ignore = [\"lib/\"]\n");
      assertThat(watcher.answer()).doesNotContain("f helper");
      saveByRename(".ac-dc/repomap.toml", "ignore = [\n");
      Waiting.until("a warning", () -> watcher.err().contains("the earlier settings stay"));
      assertThat(RunningWatcher.command(root, "").code()).isEqualTo(2);
      tree.delete(".ac-dc/repomap.toml");
      watcher.awaitMap(map -> map.contains("f helper"));
      assertThat(watcher.err().lines()).hasSize(1);
    }
  }

  @Test
  void followsModuleSettingsInAnIgnoredFolder() throws Exception {
    tree.project(
        """
        === tsconfig.json ===
        {"extends": "./node_modules/base/tsconfig.json"}
        === node_modules/base/tsconfig.json ===
        {}
        === main.ts ===
        import {go} from "tool";
        === src/tool.ts ===
        export function go() {}
        """);
    try (RunningWatcher watcher = new RunningWatcher(root)) {
      assertThat(watcher.answer("block", "main.ts")).doesNotContain("src/tool.ts");
      tree.write(
          "node_modules/base/tsconfig.json", "{\"compilerOptions\": {\"baseUrl\": \"../../src\"}}");
      assertThat(watcher.answer("block", "main.ts")).contains("src/tool.ts");
    }
  }

  @Test
  void seesWritesThatBringNoEvent() throws Exception {
    Path link = Files.createLink(folder.resolve("link.py"), root.resolve("lib/util.py"));
    try (RunningWatcher watcher = new RunningWatcher(root)) {
      Files.writeString(link, "def linked(): pass\n");
      assertThat(watcher.answer()).contains("f linked()");
      try (FileChannel file =
          FileChannel.open(link, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
        MappedByteBuffer memory = file.map(FileChannel.MapMode.READ_WRITE, 0, file.size());
        memory.put(4, "mapped".getBytes(UTF_8));
        memory.force();
      }
      watcher.awaitMap(map -> map.contains("f mapped()"));
    }
  }

  @Test
  void restoresWhatIsCleanedAway() throws Exception {
    try (RunningWatcher watcher = new RunningWatcher(root)) {
      String map = RunningWatcher.savedMap(root);
      Path socket = Address.of(root).get(0).socket();
      Files.move(root.resolve(".ac-dc"), folder.resolve("old cache"));
      Files.delete(socket);
      watcher.awaitMap(map::equals);
      Waiting.until(
          "a new socket",
          () -> RunningWatcher.command(root, "", "-v").err().endsWith(RunningWatcher.ANSWERED));
      tree.write("new.py", "def again(): pass\n");
      assertThat(watcher.answer()).contains("f again()");
    }
  }

  @Test
  void endsWhenItsRootIsGone() throws Exception {
    try (RunningWatcher watcher = new RunningWatcher(root)) {
      Files.move(root, folder.resolve("elsewhere"));
      assertThat(watcher.nextLine()).isEqualTo("exit 2");
      assertThat(watcher.err()).endsWith(root + ": the folder is gone\n");
      assertThat(Address.of(root).get(0).folder()).doesNotExist();
    }
  }

  private void saveByRename(String path, String text) throws IOException {
    tree.write(path + ".swp", text);
    Files.move(root.resolve(path + ".swp"), root.resolve(path), StandardCopyOption.ATOMIC_MOVE);
  }

  private void git(String... args) throws Exception {
    List<String> command =
        Stream.concat(Stream.of("git", "-C", root.toString()), Stream.of(args)).toList();
    assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
  }
}
