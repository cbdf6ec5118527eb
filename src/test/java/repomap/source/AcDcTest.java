package repomap.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class AcDcTest {
  private Sandbox box;
  private AcDc folder;

  @BeforeEach
  void open(@TempDir Path temporary) throws IOException {
    box = new Sandbox(temporary);
    folder = AcDc.of(box.root);
  }

  private void put(String name, String text) throws IOException {
    folder.replace(name, out -> out.write(text.getBytes(UTF_8)));
  }

  @Test
  void gitSeesSettingsAndOtherProgramsFilesOnly() throws Exception {
    box.git("init -q");
    box.touch(".ac-dc/repomap.toml", ".ac-dc/history.jsonl");
    for (String name : List.of("symbol_map.txt", "repomap/index", "x/a.osy", "symdb.sqlite-wal")) {
      put(name, "generated");
    }
    assertThat(box.filesByGit()).containsExactly(".ac-dc/history.jsonl", ".ac-dc/repomap.toml");
  }

  @Test
  void addsToAnExistingIgnoreFileOnce() throws Exception {
    Path ignore = Files.writeString(box.write(".ac-dc/.gitignore"), "théirs\r\n*.osy");
    put("symbol_map.txt", "1");
    put("symbol_map.txt", "2");
    assertThat(Files.readString(ignore))
        .startsWith("théirs\r\n*.osy\n")
        .containsOnlyOnce("*.osy")
        .containsOnlyOnce("/repomap/");
  }

  @ParameterizedTest
  @ValueSource(strings = {".ac-dc", ".ac-dc/repomap"})
  void refusesLinkedFolder(String name) throws Exception {
    box.touch("../home/index", "../home/repomap/index");
    Files.createDirectories(box.root.resolve(name).getParent());
    Files.createSymbolicLink(box.root.resolve(name), box.home);
    assertThat(folder.read("repomap/index")).isNull();
    assertThatThrownBy(() -> put("repomap/index", "x"))
        .hasMessageContaining(name + " is a symbolic link");
    assertThatThrownBy(folder::lock).isInstanceOf(IOException.class);
    assertThat(box.home.toFile().list()).containsExactlyInAnyOrder("index", "repomap");
  }

  @Test
  void replacesLinkedFilesAndPipes() throws Exception {
    Path outside = box.write("../home/outside", "theirs");
    Files.createDirectories(folder.path("repomap"));
    for (String name : List.of("symbol_map.txt", ".gitignore", "repomap/lock", "soft")) {
      Files.createSymbolicLink(folder.path(name), outside);
    }
    Files.createLink(folder.path("hard"), outside);
    box.run("mkfifo", ".ac-dc/pipe");
    assertThat(folder.read("symbol_map.txt")).isNull();
    assertThat(folder.read("pipe")).isNull();
    assertThatThrownBy(() -> folder.open("pipe", READ)).isInstanceOf(NoSuchFileException.class);
    put("symbol_map.txt", "ours");
    folder.lock().close();
    for (String name : List.of("soft", "hard", "pipe")) {
      try (FileChannel channel = folder.open(name, CREATE, APPEND)) {
        channel.write(ByteBuffer.wrap(new byte[] {'!'}));
      }
      assertThat(folder.read(name)).endsWith('!');
    }
    assertThat(outside).hasContent("theirs");
    assertThat(folder.read("symbol_map.txt")).asString().isEqualTo("ours");
    assertThatThrownBy(() -> folder.path("a/../../b")).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void failedWriteKeepsTheOldFileAndLeavesNothing() throws Exception {
    put("repomap/index", "old");
    AcDc.Content overflowing =
        out -> {
          out.write(new byte[1 << 17]);
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> folder.replace("repomap/index", overflowing))
        .hasMessageContaining("No space");
    assertThat(folder.path("repomap/index")).hasContent("old");
    assertThat(folder.path("repomap").toFile().list()).containsExactly("index");
  }

  @Test
  void sweepsTemporaryFilesOfDeadRunsOnly() throws Exception {
    String prefix = ".ac-dc/" + AtomicFile.TEMPORARY_PREFIX;
    Path dead = box.write(prefix + box.run("sh", "-c", "printf $$") + "-1-1");
    Path live = box.write(prefix + ProcessHandle.current().pid() + "-1-1");
    put("symbol_map.txt", "map");
    assertThat(dead).doesNotExist();
    assertThat(live).exists();
  }

  @Test
  void lockExcludesThreadsAndProcesses() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = System.getProperty("java.class.path");
    List<FutureTask<Object>> runs = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      runs.add(new FutureTask<>(() -> box.run(java, "-cp", classPath, Counter.class.getName())));
      runs.add(new FutureTask<>(() -> Counter.count(box.root)));
    }
    runs.forEach(run -> new Thread(run).start());
    for (FutureTask<Object> run : runs) {
      run.get();
    }
    assertThat(folder.read("count")).hasSize(4 * Counter.TIMES);
  }

  /** Lengthens a file by reading and replacing it, which loses a step unless the lock holds. */
  static final class Counter {
    static final int TIMES = 100;

    public static void main(String[] arguments) throws Exception {
      count(Path.of(""));
    }

    static Path count(Path root) throws Exception {
      for (int i = 0; i < TIMES; i++) {
        AcDc folder = AcDc.of(root);
        Closeable lock = folder.lock();
        try (lock) {
          byte[] before = folder.read("count");
          Thread.sleep(2);
          folder.replace(
              "count", out -> out.write(new byte[before == null ? 1 : before.length + 1]));
        }
      }
      return root;
    }
  }
}
