package repomap.osy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import repomap.model.InputException;
import repomap.testing.Sandbox;

/** The reader against damaged and forged files, and the limits of the writer. No libclang runs. */
class OsyReaderTest {
  private static final long[] EXTREMES = {
    -2, -1, 0, 1, 255, 1L << 31, 1L << 32, Long.MAX_VALUE, Long.MIN_VALUE
  };

  @TempDir Path folder;

  @Test
  void acceptsExactlyWhatTheSecondReaderAccepts() throws IOException {
    Random random = new Random(6);
    int refused = 0;
    for (int round = 0; round < 2000; round++) {
      byte[] file = damage(sample(random, 1 + random.nextInt(12)), random);
      Path path = Files.write(folder.resolve("a.osy"), file);
      boolean isValid = true;
      try (OsyReader reader = OsyReader.open(path)) {
        reader.forEachNode((node, key) -> {});
      } catch (InvalidOsyException e) {
        assertThat(e.getMessage()).startsWith(path + ": not a valid .osy file: ");
        isValid = false;
        refused++;
      }
      assertThat(isValid).as("round " + round).isEqualTo(isValidBySpec(file));
    }
    assertThat(refused).isBetween(1000, 1990);
  }

  @Test
  void mergingAnyFileWithItselfChangesNothingAndOrderLosesNothing() throws IOException {
    Random random = new Random(7);
    for (int round = 0; round < 60; round++) {
      Path first = Files.write(folder.resolve("a.osy"), sample(random, 40));
      Path second = Files.write(folder.resolve("b.osy"), sample(random, 40));
      assertThat(merged(first, first)).isEqualTo(SpecReader.read(first));
      assertThat(merged(first, second).described())
          .isEqualTo(merged(second, first).described())
          .containsAll(SpecReader.read(first).described())
          .containsAll(SpecReader.read(second).described());
    }
  }

  @Test
  void aCountIsCheckedBeforeAnythingIsAllocated() throws IOException {
    byte[] body = ByteBuffer.allocate(32).order(ByteOrder.LITTLE_ENDIAN).putLong(1L << 40).array();
    Sandbox box = new Sandbox(folder).write("a.osy", wrap(body));
    Sandbox.Run run = box.run("osy", "--validate", "a.osy");
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains("a.osy", "1099511627776 source files cannot fit");
    assertThat(box.run("osy", "--dump", "a.osy").code()).isEqualTo(2);
    box.write("kept.osy", "mine");
    assertThat(box.run("osy", "--merge", "a.osy", "--output", "kept.osy").code()).isEqualTo(2);
    assertThat(folder.resolve("kept.osy")).hasContent("mine");
  }

  @Test
  void aBombOfEmptyRowsStopsAtTheMemoryLimit() throws IOException {
    byte[] body =
        ByteBuffer.allocate(2_000_032).order(ByteOrder.LITTLE_ENDIAN).putLong(1_000_000).array();
    Path bomb = Files.write(folder.resolve("bomb.osy"), wrap(body));
    assertThatThrownBy(() -> OsyReader.open(bomb, 1 << 20))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("too large");
  }

  @Test
  void contentsPastTheHeadersRangeAreRefusedBeforeAByteIsWritten() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThatThrownBy(() -> new OsyWriter(out, new TablesBuilder().tables(), 54_000_000))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("4320000032 bytes");
    assertThat(out.size()).isZero();
  }

  @Test
  void aFileOfTheFirstReleaseIsStillRead() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("version-1.osy")) {
      assertThat(
              new Sandbox(folder)
                  .write("a.osy", in.readAllBytes())
                  .output("osy", "--dump", "a.osy"))
          .contains(
              "FunctionDecl \"twice\" type \"int (int)\" /project/a.c:2:5",
              "DeclRefExpr \"n\" type \"int\" /project/a.c:2:27 -> ");
    }
  }

  @Test
  void aLongStringIsCutAtACharacter() {
    assertThat(OsyWriter.fit("é".repeat(40_000))).isEqualTo("é".repeat(32_767));
    assertThat(OsyWriter.fit("a".repeat(65_535))).hasSize(65_535);
  }

  private static SpecReader merged(Path... inputs) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    OsyMerger.merge(List.of(inputs), out);
    return SpecReader.read(out.toByteArray());
  }

  /**
   * Few distinct values, so that nodes repeat and references form cycles. The hashes are another
   * writer's.
   */
  private static byte[] sample(Random random, int nodes) throws IOException {
    OsyTables tables =
        new OsyTables(
            List.of("/a.c", "/é.h"),
            List.of("", "x", "int"),
            List.of(
                new OsyType(random.nextLong(), List.of(), 2, 17, false),
                new OsyType(random.nextLong(), List.of(0), 2, 101, true)));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (OsyWriter writer = new OsyWriter(out, tables, nodes)) {
      for (int key = 0; key < nodes; key++) {
        int target = random.nextBoolean() ? -1 : random.nextInt(nodes);
        writer.write(
            new OsyNode(
                1,
                random.nextInt(key + 1) - 1,
                target == key ? -1 : target,
                8,
                0,
                random.nextInt(3) - 1,
                random.nextInt(2),
                1,
                1,
                0,
                0,
                1 + random.nextInt(2)));
      }
    }
    return out.toByteArray();
  }

  private static byte[] damage(byte[] file, Random random) throws IOException {
    byte[] body = SpecReader.inflate(file);
    switch (random.nextInt(6)) {
      case 0 -> {
        return Arrays.copyOf(file, random.nextInt(file.length + 8));
      }
      case 1 -> {
        file[random.nextInt(file.length)] ^= (byte) (1 << random.nextInt(8));
        return file;
      }
      case 2 -> body = Arrays.copyOf(body, random.nextInt(body.length + 90));
      case 3 -> body[random.nextInt(body.length)] = (byte) random.nextInt();
      default ->
          ByteBuffer.wrap(body)
              .order(ByteOrder.LITTLE_ENDIAN)
              .putLong(random.nextInt(body.length - 7), EXTREMES[random.nextInt(EXTREMES.length)]);
    }
    return wrap(body);
  }

  private static byte[] wrap(byte[] body) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(ByteBuffer.allocate(4).order(ByteOrder.LITTLE_ENDIAN).putInt(body.length).array());
    try (DeflaterOutputStream deflated = new DeflaterOutputStream(out)) {
      deflated.write(body);
    }
    return out.toByteArray();
  }

  private static boolean isValidBySpec(byte[] file) {
    try {
      SpecReader.read(file);
      return true;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }
}
