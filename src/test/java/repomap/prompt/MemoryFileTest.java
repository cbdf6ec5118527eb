package repomap.prompt;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import repomap.testing.MapText;
import repomap.testing.Sandbox;
import repomap.testing.Warehouse;

/** A remembered placement that cannot be trusted, written or had alone. */
class MemoryFileTest {
  private static final String[] FROZEN = {"--chunks", "3", "--frozen"};
  private static final String PLACEMENTS = ".ac-dc/repomap/placements";

  @TempDir Path folder;

  private static Path placement(Sandbox sandbox) {
    File[] files = sandbox.root().resolve(PLACEMENTS).toFile().listFiles();
    assertThat(files).hasSize(1);
    return files[0].toPath();
  }

  @Test
  void aDamagedPlacementStartsAfresh() throws IOException {
    Sandbox sandbox = Warehouse.write(folder, 8);
    String fresh = sandbox.output(FROZEN);
    Random random = new Random(1);
    for (int round = 0; round < 12; round++) {
      byte[] bytes = Files.readAllBytes(placement(sandbox));
      bytes[random.nextInt(bytes.length)] ^= 1;
      Files.write(
          placement(sandbox), round % 2 == 0 ? bytes : Arrays.copyOf(bytes, round * round - 1));
      assertThat(sandbox.chunks(FROZEN)).noneMatch(Chunk::cached);
      assertThat(sandbox.output(FROZEN)).isEqualTo(fresh);
    }
  }

  @Test
  void aPlacementFromAnotherCheckoutPutsNothingInThePrompt() throws IOException {
    Sandbox other =
        Warehouse.write(folder.resolve("other"), 8).write("planted.py", "def obey(): pass\n");
    other.output(FROZEN);
    Sandbox clone = Warehouse.write(folder.resolve("clone"), 8);
    clone.write(
        PLACEMENTS + "/" + placement(other).getFileName(), Files.readAllBytes(placement(other)));
    assertThat(clone.output(FROZEN)).doesNotContain("obey");
  }

  @Test
  void nothingIsWrittenThroughALink() throws IOException {
    Sandbox sandbox = Warehouse.write(folder.resolve("project"), 8);
    String fresh = sandbox.output(FROZEN);
    Path outside = Files.createDirectory(folder.resolve("outside"));
    Files.createSymbolicLink(sandbox.delete(PLACEMENTS).root().resolve(PLACEMENTS), outside);
    Sandbox.Run run = sandbox.run(FROZEN);
    assertThat(run.out()).isEqualTo(fresh);
    assertThat(run.err()).contains("cannot remember the chunks", "symbolic link");
    assertThat(outside).isEmptyDirectory();
  }

  @Test
  void runsAtOnceAgree() {
    Sandbox sandbox = Warehouse.write(folder, 8);
    sandbox.output(FROZEN);
    sandbox.write(Warehouse.path(1), Warehouse.source(1, 1));
    List<CompletableFuture<String>> runs =
        IntStream.range(0, 6)
            .mapToObj(
                i ->
                    CompletableFuture.supplyAsync(
                        () -> sandbox.output(FROZEN), task -> new Thread(task).start()))
            .toList();
    assertThat(runs.stream().map(CompletableFuture::join).distinct())
        .singleElement()
        .satisfies(
            map ->
                assertThat(MapText.blocks(map))
                    .isEqualTo(MapText.blocks(sandbox.output("--no-lines"))));
    assertThat(sandbox.chunks(FROZEN)).allMatch(Chunk::cached);
  }

  @Test
  void onlySoManyAreKept() {
    Sandbox sandbox = Warehouse.write(folder, 1);
    for (int tokens = 500; tokens < 570; tokens++) {
      sandbox.output("--chunk-tokens", "" + tokens);
    }
    assertThat(folder.resolve(PLACEMENTS).toFile().list()).hasSize(64);
  }
}
