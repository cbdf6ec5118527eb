package repomap.languages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import repomap.testing.GoldenCase;
import repomap.testing.Mutations;
import repomap.testing.Sandbox;

/** Half-written code never crashes or hangs an extractor, or the stages after it. */
class BrokenSourceTest {
  private static final int ROUNDS = Integer.getInteger("mutation.rounds", 6);

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("repomap.testing.GoldenCase#all")
  @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void everyDamagedFileIsStillMapped(GoldenCase golden) throws IOException {
    Random random = new Random(golden.file().getFileName().toString().hashCode());
    Sandbox sandbox = golden.writeTo(folder);
    long files = sandbox.output("hashes").lines().count();
    for (int round = 0; round < ROUNDS; round++) {
      golden
          .files()
          .forEach(
              (path, text) ->
                  sandbox.write(path, path.contains(".") ? Mutations.damage(text, random) : text));
      assertThat(sandbox.output("export", "symbols").lines()).hasSize((int) files);
    }
  }
}
