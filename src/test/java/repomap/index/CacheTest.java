package repomap.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import repomap.source.Stamp;
import repomap.testing.Sandbox;
import repomap.testing.Waiting;

/** The cache never makes a map wrong, whatever happens to it. */
class CacheTest {
  @TempDir Path folder;
  private Sandbox sandbox;
  private Path cache;
  private Path map;

  @BeforeEach
  void writeProject() {
    sandbox =
        new Sandbox(folder.resolve("one/project"))
            .write("a.py", "def steady(): pass\n")
            .write("b.py", "from a import steady\nsteady()\n");
    cache = sandbox.root().resolve(".ac-dc/repomap");
    map = sandbox.root().resolve(".ac-dc/symbol_map.txt");
  }

  @Test
  void savesTheCompleteMapWhateverTheAnswerLeavesOut() throws IOException {
    assertThat(sandbox.output("--exclude", "a.py", "--no-lines")).doesNotContain("f steady");
    assertThat(Files.readString(map)).contains("f steady():1 ←b.py:2").isEqualTo(sandbox.output());
  }

  @Test
  void leavesAnUnchangedMapUntouched() throws IOException {
    sandbox.output();
    Stamp before = Stamp.of(map);
    sandbox.write("a.py", "def steady(): return 1\n").output();
    sandbox.delete(".ac-dc/repomap").output();
    assertThat(Stamp.of(map)).isEqualTo(before);
  }

  @Test
  void restoresAMapThatWasEditedOrDeleted() throws IOException {
    String expected = sandbox.output();
    Files.writeString(map, "forged");
    assertThat(sandbox.output()).isEqualTo(expected);
    assertThat(map).hasContent(expected);
    Files.delete(map);
    sandbox.output("--quiet");
    assertThat(map).hasContent(expected);
  }

  @Test
  void noticesAnEditThatKeepsSizeAndTime() throws IOException {
    Path file = sandbox.root().resolve("a.py");
    FileTime time = FileTime.fromMillis(1_000_000);
    Files.setLastModifiedTime(file, time);
    assertThat(sandbox.output()).contains("f steady");
    Files.setLastModifiedTime(Files.writeString(file, "def unsure(): pass\n"), time);
    assertThat(sandbox.output()).contains("f unsure");
  }

  @Test
  void aFileReplacedByOneWithTheSameBlockCountIsSaved() throws IOException {
    sandbox.write("c.py", "x = 1\n").output();
    assertThat(sandbox.delete("c.py").write("d.py", "x = 1\n").output())
        .contains("d.py:")
        .doesNotContain("c.py");
    assertThat(sandbox.delete("d.py").output()).doesNotContain("d.py");
  }

  @Test
  void anyDamagedByteIsSurvived() throws IOException {
    String expected = sandbox.output("--no-lines");
    Random random = new Random(1);
    for (int round = 0; round < 40; round++) {
      Path victim = cache.resolve(random.nextBoolean() ? "index" : "pack");
      byte[] bytes = Files.readAllBytes(victim);
      int at = random.nextInt(bytes.length);
      bytes[at] ^= (byte) (1 + random.nextInt(255));
      Files.write(victim, round % 4 == 0 ? Arrays.copyOf(bytes, at) : bytes);
      sandbox.write("b.py", "from a import steady\nsteady()\n# " + round + "\n");
      assertThat(sandbox.output("--no-lines")).isEqualTo(expected);
    }
  }

  @Test
  void aCacheThatCameWithTheTreeIsNotBelieved() throws IOException {
    sandbox.output();
    Sandbox clone = new Sandbox(folder.resolve("two/project"));
    for (String name :
        List.of(
            "a.py", "b.py", ".ac-dc/repomap/index", ".ac-dc/repomap/pack", ".ac-dc/repomap/lock")) {
      clone.write(name, Files.readAllBytes(sandbox.root().resolve(name)));
    }
    assertThat(clone.run().err()).contains("2 parsed");
    assertThat(clone.run().err()).contains("0 parsed");
  }

  @Test
  void printsTheMapWhereNothingCanBeSaved() throws IOException {
    Path elsewhere = Files.createDirectory(folder.resolve("elsewhere"));
    Files.createSymbolicLink(sandbox.root().resolve(".ac-dc"), elsewhere);
    Sandbox.Run run = sandbox.run();
    assertThat(run.out()).contains("f steady():1 ←b.py:2");
    assertThat(run.err()).contains("cannot save", "symbolic link");
    assertThat(elsewhere).isEmptyDirectory();
  }

  @Test
  void thePackDoesNotGrowWithoutBound() throws IOException {
    String big =
        IntStream.range(0, 3000)
            .mapToObj(i -> "def function_number_" + i + "(): pass\n")
            .collect(Collectors.joining());
    Indexer resident = new Indexer(sandbox.root().toRealPath(), IndexSettings.DEFAULT);
    Index first = resident.refresh(Reporter.SILENT);
    for (int round = 0; round < 20; round++) {
      sandbox.write("big.py", "\n".repeat(round) + big).output("--quiet");
    }
    assertThat(Files.size(cache.resolve("pack"))).isLessThan(2_500_000);
    assertThat(first.block(0).rows().get(0).text()).isEqualTo("steady()");
    assertThat(resident.refresh(Reporter.SILENT).size()).isEqualTo(3);
    assertThat(sandbox.run().err()).contains("0 parsed");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aResidentIndexerLetsGoOfReplacedPacks() throws Exception {
    Indexer resident = new Indexer(sandbox.root().toRealPath(), IndexSettings.DEFAULT);
    resident.refresh(Reporter.SILENT);
    for (int round = 0; round < 3; round++) {
      Files.delete(cache.resolve("pack"));
      sandbox.write("new" + round + ".py", "x = 1\n");
      resident.refresh(Reporter.SILENT);
    }
    Waiting.until(
        "the closing of replaced packs",
        () -> {
          System.gc();
          return Stream.of(new File("/proc/self/fd").listFiles()).noneMatch(this::isDeletedPack);
        });
    assertThat(resident.refresh(Reporter.SILENT).size()).isEqualTo(5);
  }

  private boolean isDeletedPack(File descriptor) {
    try {
      return Files.readSymbolicLink(descriptor.toPath()).equals(cache.resolve("pack (deleted)"));
    } catch (IOException closedMeanwhile) {
      return false;
    }
  }

  @Test
  void eightRunsAtOnceAgree() {
    ExecutorService threads = Executors.newFixedThreadPool(8);
    List<CompletableFuture<String>> runs =
        IntStream.range(0, 8)
            .mapToObj(i -> CompletableFuture.supplyAsync(sandbox::output, threads))
            .toList();
    threads.shutdown();
    assertThat(runs.stream().map(CompletableFuture::join).distinct())
        .singleElement()
        .asString()
        .contains("f steady():1 ←b.py:2");
  }
}
