package repomap.prompt;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import repomap.testing.MapText;
import repomap.testing.Sandbox;
import repomap.testing.Warehouse;
import repomap.tokens.Encoding;

/** What stays in place from one run of {@code --chunks} to the next. */
class TiersTest {
  private static final String[] EXACT = {"--chunks", "3"};
  private static final String[] FROZEN = {"--chunks", "3", "--frozen"};

  @TempDir Path folder;

  private static String[] plus(String[] options, String... more) {
    return Stream.concat(Stream.of(options), Stream.of(more)).toArray(String[]::new);
  }

  private static List<Boolean> cached(List<Chunk> chunks) {
    return chunks.stream().map(Chunk::cached).toList();
  }

  /** A module of that chunk which no other one uses. */
  private static int moduleIn(Chunk chunk) {
    return IntStream.range(0, 200)
        .filter(module -> module % 2 == 1 && chunk.files().contains(Warehouse.path(module)))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aChangedFileGoesLastAndStableOnesTakeItsPlace() {
    Sandbox sandbox = Warehouse.write(folder, 60);
    List<Chunk> first = sandbox.chunks(EXACT);
    assertThat(cached(first)).containsOnly(false);
    int module = moduleIn(first.get(0));
    sandbox.write(Warehouse.path(module), Warehouse.source(module, 1) + "def added(): pass\n");
    List<Chunk> second = sandbox.chunks(EXACT);
    assertThat(second.get(2).files()).contains(Warehouse.path(module));
    assertThat(second.get(0).files())
        .containsAll(
            first.get(0).files().stream()
                .filter(file -> !file.equals(Warehouse.path(module)))
                .toList())
        .anyMatch(file -> !first.get(0).files().contains(file));

    sandbox.write(Warehouse.path(module), Warehouse.source(module, 2)).write("fresh.py", "x = 1\n");
    List<Chunk> third = sandbox.chunks(EXACT);
    assertThat(cached(third)).containsExactly(true, true, false);
    assertThat(third.get(2).files()).contains("fresh.py");
  }

  @Test
  void aChangedFileGoesLastEvenIfItIsMostOfTheMap() {
    Sandbox sandbox = Warehouse.write(folder, 30);
    String huge =
        IntStream.range(0, 3000)
            .mapToObj(i -> "def f" + i + "(first, second): pass\n")
            .collect(Collectors.joining());
    sandbox.write("huge.py", huge).chunks(EXACT);
    assertThat(sandbox.write("huge.py", "\n" + huge).chunks(EXACT).get(2).files())
        .contains("huge.py");
    assertThat(cached(sandbox.write("huge.py", huge).chunks(EXACT)))
        .containsExactly(true, true, false);
  }

  @Test
  void aLargeBlockAtACutLeavesNoChunkShort() {
    Sandbox sandbox = new Sandbox(folder);
    for (int file = 0; file < 9; file++) {
      int functions = file == 4 ? 60 : 10;
      sandbox.write(
          "f" + file + ".py",
          IntStream.range(0, functions)
              .mapToObj(i -> "def f" + i + "(first, second): pass\n")
              .collect(Collectors.joining()));
    }
    // Users make the large block, and then four small ones, the least stable.
    for (int user = 0; user < 8; user++) {
      sandbox.write(
          "test_" + user + ".py",
          "import f4\nimport f"
              + (5 + user % 4)
              + " as other\ndef test_it(): f4.f"
              + user
              + "(); other.f"
              + user
              + "()\n");
    }
    for (int minimum = 300; minimum <= 700; minimum += 50) {
      int least = minimum;
      assertThat(sandbox.chunks("--chunks", "3", "--cache-min-tokens", "" + least).subList(0, 2))
          .extracting(Chunk::tokens)
          .allMatch(tokens -> tokens >= least);
    }
  }

  @Test
  void aliasesKeepTheirNumbersWhenOthersWouldPayMore() {
    Sandbox sandbox = Warehouse.write(folder, 20);
    List<Chunk> first = sandbox.chunks(EXACT);
    for (int i = 0; i < 60; i++) {
      sandbox.write("a/very/long/folder/that/now/pays/most/of/all/file" + i + ".py", "x = 1\n");
    }
    sandbox.delete(Warehouse.path(moduleIn(first.get(0))));
    assertThat(MapText.aliases(sandbox.output()).get("@1/")).startsWith("a/very/");
    assertThat(MapText.aliases(sandbox.output(EXACT)))
        .containsAllEntriesOf(MapText.aliases(MapText.join(first)))
        .containsValue("a/very/long/folder/that/now/pays/most/of/all/");
  }

  @Test
  void aClusterStaysTogether() {
    Sandbox sandbox = Warehouse.write(folder, 30);
    sandbox
        .write("a.py", "import z\ndef first(): z.last()\n")
        .write("z.py", "import a\n" + Warehouse.source(0, 0) + "def last(): a.first()\n");
    assertThat(sandbox.chunks("--chunks", "9", "--cache-min-tokens", "100"))
        .anySatisfy(chunk -> assertThat(chunk.files()).contains("a.py", "z.py"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--chunks 3",
        "--chunks 3 --frozen",
        "--chunks 3 --max-tokens 4000",
        "--chunks 3 --frozen --max-tokens 4000"
      })
  void otherRunsLeaveThePlacementAlone(String options) {
    String[] usual = options.split(" ");
    Sandbox sandbox = Warehouse.write(folder, 60);
    sandbox.output(usual);
    sandbox.write(Warehouse.path(0), Warehouse.source(0, 1));
    List<Chunk> before = sandbox.chunks(usual);
    assertThat(before.subList(0, 2)).extracting(Chunk::tokens).allMatch(tokens -> tokens >= 1024);
    sandbox.output();
    sandbox.output("--chunks", "4");
    assertThat(cached(sandbox.chunks(usual))).containsOnly(true);
    sandbox.output(
        plus(usual, "--exclude", "tools", "--query", "part12", "--focus", Warehouse.path(21)));
    assertThat(MapText.join(sandbox.chunks(usual))).isEqualTo(MapText.join(before));
  }

  @Test
  void frozenChunksKeepTheirBytes() {
    Sandbox sandbox = Warehouse.write(folder, 60);
    List<Chunk> first = sandbox.chunks(FROZEN);
    assertThat(first.get(0).content()).contains("replaces an earlier one");
    assertThat(first.get(2).content()).isEqualTo("# no replacements\n");
    sandbox.write(Warehouse.path(7), "\n\n" + Warehouse.source(7, 0));
    assertThat(cached(sandbox.chunks(plus(FROZEN, "--no-lines")))).containsOnly(true);

    sandbox
        .write(Warehouse.path(7), Warehouse.source(7, 1))
        .write("types.ts", "export type Id = string;\n")
        .write("new.py", "x = 1\n")
        .delete(Warehouse.path(11));
    List<Chunk> chunks = sandbox.chunks(plus(FROZEN, "--exclude", "tools", "--exclude", "new.py"));
    assertThat(cached(chunks)).containsExactly(true, true, false);
    assertThat(chunks.get(2).content())
        .contains("part11.py: removed\n", "limit1", "# t=type alias", "t Id")
        .doesNotContain("new.py");
  }

  @Test
  void underABudgetATaskChangesOnlyTheLastFrozenChunk() {
    Sandbox sandbox = Warehouse.write(folder, 100);
    String[] options = plus(FROZEN, "--max-tokens", "4000");
    sandbox.chunks(options);
    for (int module : new int[] {0, 93}) {
      String path = Warehouse.path(module);
      List<Chunk> chunks = sandbox.chunks(plus(options, "--focus", path));
      assertThat(cached(chunks)).containsExactly(true, true, false);
      assertThat(MapText.blocks(MapText.join(chunks)))
          .containsEntry(path, sandbox.output("block", "--no-lines", path).strip());
    }
  }

  @Test
  void replacementsAreFoldedIntoTheNearestChunkFirst() {
    Sandbox sandbox = Warehouse.write(folder, 120);
    sandbox.chunks(FROZEN);
    List<Long> cachedChunks = new ArrayList<>();
    for (int module = 0; !cachedChunks.contains(0L); module++) {
      sandbox.write(Warehouse.path(module), Warehouse.source(module, 1));
      List<Chunk> chunks = sandbox.chunks(FROZEN);
      cachedChunks.add(chunks.stream().filter(Chunk::cached).count());
      assertThat(chunks.get(2).files().isEmpty()).isEqualTo(!chunks.get(1).cached());
    }
    assertThat(cachedChunks).startsWith(2L, 2L, 2L, 2L).contains(1L);
  }

  @ParameterizedTest
  @CsvSource({"1, 2, true", "2, 3, true", "3, 5, true", "4, 3, false", "5, 4, false"})
  void chunksAlwaysGiveTheCurrentBlocks(int seed, String count, boolean frozen) {
    Random random = new Random(seed);
    Sandbox sandbox = Warehouse.write(folder, 24);
    String[] options = {
      "--chunks", count, frozen ? "--frozen" : "--no-frozen", "--cache-min-tokens", "200"
    };
    List<String> before = List.of();
    for (int step = 0; step < 40; step++) {
      for (int edits = random.nextInt(12) == 0 ? 25 : random.nextInt(3); edits > 0; edits--) {
        int module = random.nextInt(30);
        sandbox.write(Warehouse.path(module), Warehouse.source(module, random.nextInt(3)));
        if (random.nextInt(5) == 0) {
          sandbox.delete(Warehouse.path(module));
        }
      }
      List<Chunk> chunks = sandbox.chunks(options);
      assertThat(MapText.blocks(MapText.join(chunks)))
          .as("step %d", step)
          .isEqualTo(MapText.blocks(sandbox.output(frozen ? "--no-lines" : "--lines")));
      List<String> contents = chunks.stream().map(Chunk::content).toList();
      for (int i = 0; i < chunks.size(); i++) {
        assertThat(chunks.get(i).cached())
            .isEqualTo(step > 0 && contents.subList(0, i + 1).equals(before.subList(0, i + 1)));
        assertThat(i == chunks.size() - 1 || chunks.get(i).tokens() >= 200)
            .as("chunk %d of step %d is large enough", i, step)
            .isTrue();
      }
      before = contents;
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"--frozen", "--no-frozen"})
  void aBudgetHoldsAndNoBlockIsStaleWhileFilesChange(String mode) {
    Random random = new Random(7);
    Sandbox sandbox = Warehouse.write(folder, 30);
    for (int step = 1; step <= 25; step++) {
      int module = random.nextInt(30);
      sandbox.write(Warehouse.path(module), Warehouse.source(module, step));
      String map =
          sandbox.output(
              "--chunks",
              "3",
              mode,
              "--no-lines",
              "--max-tokens",
              "2000",
              "--query",
              "part" + random.nextInt(30));
      assertThat(Encoding.O200K_BASE.count(map)).isBetween(1900, 2000);
      Map<String, String> current = MapText.blocks(sandbox.output("--no-lines"));
      MapText.blocks(map)
          .forEach(
              (path, block) ->
                  block
                      .lines()
                      .filter(line -> !line.startsWith("#"))
                      .forEach(
                          line ->
                              assertThat(current.get(path)).contains(line.replaceAll(" ←.*", ""))));
    }
  }
}
