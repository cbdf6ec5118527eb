package repomap.prompt;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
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
    assertThat(other.output(FROZEN)).contains("obey");
    Sandbox clone = Warehouse.write(folder.resolve("clone"), 8);
    clone.write(
        PLACEMENTS + "/" + placement(other).getFileName(), Files.readAllBytes(placement(other)));
    assertThat(clone.output(FROZEN)).doesNotContain("obey");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--chunks 3", "--chunks 3 --frozen", "--chunks 3 --frozen --max-tokens 900"})
  void aCopiedTreeKeepsItsPlacement(String flags) throws IOException {
    String[] options = flags.split(" ");
    Sandbox original = Warehouse.write(folder.resolve("original"), 12);
    original.output(options);
    List<Chunk> before = original.write("added.py", "x = 1\n").chunks(options);
    Sandbox copy = Warehouse.write(folder.resolve("copy"), 12).write("added.py", "x = 1\n");
    copy.write(
        PLACEMENTS + "/" + placement(original).getFileName(),
        Files.readAllBytes(placement(original)));
    assertThat(copy.chunks(options)).allMatch(Chunk::cached).hasSameSizeAs(before);
    assertThat(copy.delete("added.py").chunks(options).get(0).cached()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"--frozen", "--no-frozen"})
  void aForgedPlacementHidesAndAddsNothing(String mode) throws IOException {
    Sandbox sandbox = Warehouse.write(folder, 4);
    String[] options = {"--chunks", "3", "--no-lines", mode};
    sandbox.output(options);
    Path file = placement(sandbox);
    byte[] sound = Files.readAllBytes(file);
    int header = sound[0] < 0 ? 2 + ((sound[0] & 0x7f) | sound[1] << 7) / 2 : 1 + sound[0] / 2;
    sound[header - 1] = 'x';
    Map<String, String> blocks = MapText.blocks(sandbox.output("--no-lines"));
    Random random = new Random(3);
    for (int round = 0; round < 60; round++) {
      byte[] forged = sound.clone();
      forged[header + random.nextInt(forged.length - header)] =
          (byte) (round % 2 == 0 ? '~' : random.nextInt(8));
      CRC32C checksum = new CRC32C();
      checksum.update(forged, 0, forged.length - 4);
      Files.write(
          file,
          ByteBuffer.wrap(forged).putInt(forged.length - 4, (int) checksum.getValue()).array());
      String map = sandbox.output(options);
      assertThat(map).doesNotContain("~");
      assertThat(MapText.blocks(map)).isEqualTo(blocks);
    }
  }

  /** The file was written by the first release, and is never to be written again. */
  @Test
  void aPlacementOfFormatOneIsRead() throws IOException {
    String name = "frozen2-min1024-nolines-sites";
    Sandbox sandbox =
        new Sandbox(folder).write("a.py", "def first(x): pass\n").write("b.py", "LIMIT = 1\n");
    sandbox.write(
        PLACEMENTS + "/" + name,
        Files.readAllBytes(Path.of("src/test/resources/placements-1", name)));
    assertThat(sandbox.chunks("--chunks", "2", "--frozen"))
        .allMatch(Chunk::cached)
        .extracting(Chunk::files)
        .containsExactly(List.of("a.py"), List.of("b.py"));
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
