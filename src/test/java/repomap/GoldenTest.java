package repomap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import repomap.prompt.Chunk;
import repomap.testing.GoldenCase;
import repomap.testing.MapText;
import repomap.testing.Sandbox;
import repomap.tokens.Encoding;

/**
 * Holds every project in {@code golden/} to its expected files. {@code -Dgolden.update=/} rewrites
 * them.
 */
class GoldenTest {
  private static final String CASES = "repomap.testing.GoldenCase#all";

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource(CASES)
  void mapAndReferencesAreAsExpected(GoldenCase golden) throws IOException {
    Sandbox sandbox = golden.writeTo(folder);
    String map = sandbox.output();
    String references = sandbox.references();
    if (System.getProperty("golden.update") != null) {
      Files.writeString(golden.expected("map"), map);
      Files.writeString(golden.expected("refs"), references);
      Files.writeString(golden.expected("hashes"), sandbox.output("hashes"));
    }
    assertThat(map).isEqualTo(Files.readString(golden.expected("map")));
    assertThat(references).isEqualTo(Files.readString(golden.expected("refs")));
    // Users save hashes, so one may change only where a symbol was wrong or missing.
    assertThat(sandbox.output("hashes")).isEqualTo(Files.readString(golden.expected("hashes")));
  }

  @ParameterizedTest
  @MethodSource(CASES)
  void lineEndingsAndEncodingChangeNothing(GoldenCase golden) throws IOException {
    Sandbox clean = golden.writeTo(folder.resolve("clean"));
    Sandbox windows = golden.writeTo(folder.resolve("windows"));
    golden
        .files()
        .forEach(
            (path, text) ->
                windows.write(
                    path,
                    ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE)));
    assertThat(windows.output()).isEqualTo(clean.output());
    assertThat(windows.output("export", "symbols")).isEqualTo(clean.output("export", "symbols"));
  }

  @ParameterizedTest
  @MethodSource(CASES)
  void chunksAddUpToTheMap(GoldenCase golden) throws IOException {
    Sandbox sandbox = golden.writeTo(folder);
    Map<String, String> blocks = MapText.blocks(sandbox.output());
    assertThat(MapText.blocks(sandbox.output("--chunks", "3"))).isEqualTo(blocks);
    assertThat(MapText.blocks(sandbox.output("--chunks", "3", "--frozen")))
        .isEqualTo(MapText.blocks(sandbox.output("--no-lines")));
    List<Chunk> chunks = sandbox.chunks("--chunk-tokens", "250");
    assertThat(MapText.continuedBlocks(MapText.join(chunks)))
        .isEqualTo(MapText.continuedBlocks(sandbox.output()));
    assertThat(chunks)
        .allSatisfy(
            chunk ->
                assertThat(chunk.tokens())
                    .isEqualTo(Encoding.O200K_BASE.count(chunk.content()))
                    .isLessThanOrEqualTo(250));
  }
}
