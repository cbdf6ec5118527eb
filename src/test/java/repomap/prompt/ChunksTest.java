package repomap.prompt;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import repomap.testing.MapText;
import repomap.testing.Sandbox;
import repomap.testing.Warehouse;
import repomap.tokens.Encoding;

/** Cutting a map into chunks, and the forms in which they are given. */
class ChunksTest {
  @TempDir Path folder;

  @Test
  void thereAreExactlyAsManyChunksAsAskedFor() {
    Sandbox sandbox = Warehouse.write(folder, 4);
    for (int count : new int[] {1, 2, 5, 8}) {
      List<Chunk> chunks = sandbox.chunks("--chunks", "" + count);
      assertThat(chunks).hasSize(count);
      assertThat(chunks.get(0).content()).startsWith("# c=class");
      assertThat(chunks.stream().flatMap(chunk -> chunk.files().stream()))
          .hasSize(5)
          .doesNotHaveDuplicates();
      assertThat(chunks.stream().filter(chunk -> !chunk.files().isEmpty()))
          .hasSize(Math.min(count, 5));
    }
    assertThat(sandbox.output("--chunks", "3").lines().filter(line -> line.contains("chunk")))
        .containsExactly("# --- chunk 2 of 3 ---", "# --- chunk 3 of 3 ---");
    assertThat(sandbox.chunks()).extracting(Chunk::content).containsExactly(sandbox.output());
  }

  @Test
  void anEmptyRepositoryHasOnlyTheLegend() {
    Sandbox sandbox = new Sandbox(folder);
    assertThat(sandbox.chunks("--chunks", "2"))
        .extracting(Chunk::content)
        .containsExactly(sandbox.output(), "");
    assertThat(sandbox.chunks("--chunks", "2", "--frozen")).hasSize(2);
    assertThat(sandbox.output("--max-tokens", "200")).isEqualTo(sandbox.output());
  }

  @Test
  void aLargeBlockContinuesUnderItsHeader() {
    StringBuilder library = new StringBuilder();
    StringBuilder user = new StringBuilder("from library import *\n");
    for (int i = 0; i < 80; i++) {
      library.append("import package" + i + "\ndef work" + i + "(a, b): pass\n");
      user.append("work" + i + "(1, 2); ");
    }
    Sandbox sandbox =
        new Sandbox(folder).write("library.py", library.toString()).write("user.py", user + "\n");
    assertThat(sandbox.output()).contains("←″");
    for (Encoding encoding : Encoding.values()) {
      List<Chunk> chunks =
          sandbox.chunks("--chunk-tokens", "120", "--encoding", encoding.toString());
      assertThat(chunks)
          .allSatisfy(
              chunk ->
                  assertThat(chunk.tokens())
                      .isEqualTo(encoding.count(chunk.content()))
                      .isLessThanOrEqualTo(120));
      assertThat(chunks.get(3).content()).startsWith("library.py: ←1\n");
      assertThat(MapText.continuedBlocks(MapText.join(chunks)))
          .isEqualTo(MapText.continuedBlocks(sandbox.output()));
    }
  }

  @Test
  void aRowLongerThanAChunkIsCutAndReported() {
    String parameters =
        IntStream.range(0, 300).mapToObj(i -> "p" + i).collect(Collectors.joining(","));
    Sandbox sandbox =
        new Sandbox(folder)
            .write("wide.py", "def wide(" + parameters + "): pass\ndef after(): pass\n");
    assertThat(sandbox.chunks("--chunk-tokens", "100")).allMatch(chunk -> chunk.tokens() <= 100);
    Sandbox.Run run = sandbox.run("--chunk-tokens", "100");
    assertThat(run.out()).contains("f wide(p0,p1,", "…\n", "f after():2");
    assertThat(run.err()).contains("wide.py: a line is longer than a chunk");
  }

  @Test
  void aFolderGetsThisRunsChunksOnly() throws IOException {
    Sandbox sandbox =
        Warehouse.write(folder, 8).write("out/notes.txt", "mine").write("precious", "kept");
    Files.createSymbolicLink(folder.resolve("out/chunk-001.txt"), folder.resolve("precious"));
    assertThat(sandbox.output("--chunks", "4", "--out-dir", "out")).isEmpty();
    List<Chunk> chunks = sandbox.chunks("--chunks", "2", "--out-dir", "out");
    assertThat(folder.resolve("out").toFile().list())
        .containsExactlyInAnyOrder("notes.txt", "chunk-001.txt", "chunk-002.txt");
    assertThat(Files.readString(folder.resolve("out/chunk-002.txt")))
        .isEqualTo(chunks.get(1).content());
    assertThat(folder.resolve("precious")).hasContent("kept");
  }

  @ParameterizedTest
  @CsvSource({
    "--chunks 3, 111",
    "--chunks 6, 101110",
    "--chunks 3 --cache-breakpoints 2, 110",
    "--chunks 3 --cache-breakpoints 1, 010",
    "--chunks 12, 100101010",
    "--no-lines, 1"
  })
  void systemBlocksHaveNoEmptyTextAndFewBreakpoints(String options, String marks) {
    String json = Warehouse.write(folder, 8).output((options + " --format anthropic").split(" "));
    JsonArray blocks = JsonParser.parseString(json).getAsJsonArray();
    StringBuilder found = new StringBuilder();
    blocks.forEach(
        block -> {
          assertThat(block.getAsJsonObject().get("type").getAsString()).isEqualTo("text");
          assertThat(block.getAsJsonObject().get("text").getAsString()).isNotBlank();
          found.append(
              block.toString().endsWith(",\"cache_control\":{\"type\":\"ephemeral\"}}") ? 1 : 0);
        });
    assertThat(found).hasToString(marks);
  }

  @Test
  void settingsApplyUntilAFlagOverridesThem() {
    Sandbox sandbox = Warehouse.write(folder, 20);
    String complete = sandbox.output();
    String expected =
        sandbox.output(
            "--chunks",
            "2",
            "--frozen",
            "--max-tokens",
            "900",
            "--encoding",
            "cl100k_base",
            "--cache-min-tokens",
            "300",
            "--cache-breakpoints",
            "1",
            "--format",
            "anthropic");
    sandbox.write(
        ".ac-dc/repomap.toml",
        """
        [map]
        chunks = 2
        frozen = true
        max_tokens = 900
        encoding = "cl100k_base"
        format = "anthropic"
        [cache]
        min_tokens = 300
        breakpoints = 1
        read_cost = 0.5
        write_cost = 1
        """);
    assertThat(sandbox.run().err()).doesNotContain("unknown");
    assertThat(sandbox.output()).isEqualTo(expected);
    assertThat(sandbox.output("--complete", "--format", "text")).isEqualTo(complete);
    assertThat(sandbox.chunks("--chunk-tokens", "200")).hasSizeGreaterThan(4);
    assertThat(sandbox.output("--no-frozen")).doesNotContain("replaces");
  }

  @ParameterizedTest
  @CsvSource({
    "--chunks 0, --chunks must be positive",
    "--chunks 2147483647, from 1 to 1000",
    "--max-tokens -5, --max-tokens must be positive",
    "--chunk-tokens 20, too small for the legend",
    "--chunks 2 --chunk-tokens 500, not both",
    "--frozen, --frozen needs --chunks",
    "--chunks 2 --frozen --lines, no line numbers",
    "--json --format anthropic, not both",
    "--encoding gpt2, o200k_base",
    "--chunks 2 --cache-read-cost 2, below its write cost",
    "--out-dir warehouse/core/base.py, base.py: not a folder"
  })
  void wrongOptionsAreRefused(String options, String message) {
    Sandbox.Run run = Warehouse.write(folder, 1).run(options.split(" "));
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).containsIgnoringCase(message);
  }
}
