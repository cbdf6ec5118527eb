package repomap.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import repomap.testing.GoldenCase;
import repomap.testing.Mutations;
import repomap.testing.Sandbox;

/** An index that followed a series of changes equals one made from nothing. */
class IncrementalTest {
  private static final int STEPS = Integer.getInteger("incremental.steps", 10);

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("repomap.testing.GoldenCase#all")
  void randomChangesGiveTheColdResult(GoldenCase golden) throws IOException {
    Random random = new Random(golden.file().getFileName().toString().hashCode());
    Map<String, String> original = golden.files();
    Map<String, String> files = new TreeMap<>(original);
    Sandbox warm = golden.writeTo(folder.resolve("warm"));
    // Half of the steps are taken by an indexer that stays, as a watcher's does.
    Indexer resident = new Indexer(warm.root().toRealPath(), IndexSettings.DEFAULT);
    resident.refresh(Reporter.SILENT);
    for (int step = 0; step < STEPS; step++) {
      String change = change(warm, files, original, random);
      if (step % 2 == 0) {
        resident.refresh(Reporter.SILENT);
      }
      Sandbox cold =
          new Sandbox(Files.createDirectories(folder.resolve("cold" + step + "/project")));
      files.forEach(cold::write);
      assertThat(warm.output()).as("step %d: %s", step, change).isEqualTo(cold.output());
      assertThat(warm.references()).as("step %d: %s", step, change).isEqualTo(cold.references());
    }
  }

  private static String change(
      Sandbox sandbox, Map<String, String> files, Map<String, String> original, Random random) {
    String path = List.copyOf(original.keySet()).get(random.nextInt(original.size()));
    int sort = random.nextInt(8);
    if (!files.containsKey(path) || sort == 0) {
      files.put(path, original.get(path));
      sandbox.write(path, original.get(path));
      return "restored " + path;
    }
    if (sort > 2) {
      files.put(path, Mutations.edit(files.get(path), random));
      sandbox.write(path, files.get(path));
      return "edited " + path + " to\n" + files.get(path);
    }
    String text = files.remove(path);
    sandbox.delete(path);
    if (sort == 1) {
      return "removed " + path;
    }
    String moved =
        random.nextBoolean() ? "moved/" + path : path.replaceFirst("(\\.\\w+)?$", "_moved$1");
    files.put(moved, text);
    sandbox.write(moved, text);
    return "moved " + path + " to " + moved;
  }

  @Test
  void onlyFilesThatAskedAboutAChangedNameAreResolvedAgain() throws IOException {
    Sandbox sandbox =
        new Sandbox(folder.toRealPath())
            .project(
                """
                === lib.py ===
                def one(): pass
                def two(): pass
                === first.py ===
                from lib import one
                one()
                === second.py ===
                from lib import two, three
                three()
                """);
    Indexer indexer = new Indexer(sandbox.root(), IndexSettings.DEFAULT);
    assertThat(indexer.refresh(Reporter.SILENT).work()).isEqualTo(new Index.Work(3, 3));
    assertThat(indexer.refresh(Reporter.SILENT).work()).isEqualTo(new Index.Work(0, 0));

    sandbox.write("lib.py", "\n\ndef other(): pass\ndef one(): print()\ndef two(): pass\n");
    assertThat(indexer.refresh(Reporter.SILENT).work()).isEqualTo(new Index.Work(1, 1));
    assertThat(sandbox.references()).isEqualTo("first.py:2 one -> lib.py:4\n");

    sandbox.write("lib.py", "def one(): pass\ndef two(): pass\ndef three(): pass\n");
    assertThat(indexer.refresh(Reporter.SILENT).work()).isEqualTo(new Index.Work(1, 2));
    assertThat(sandbox.references()).contains("second.py:2 three -> lib.py:3");
  }

  @Test
  void aChangedSettingsFileRedirectsImports() {
    Sandbox sandbox =
        new Sandbox(folder)
            .project(
                """
                === tsconfig.json ===
                {"extends": "./base.json"}
                === base.json ===
                {"compilerOptions": {"paths": {"kit": ["./a/kit"]}}}
                === a/kit.ts ===
                export function cut() {}
                === b/kit.ts ===
                export function cut() {}
                === main.ts ===
                import {cut} from "kit";
                cut();
                """);
    assertThat(sandbox.references()).isEqualTo("main.ts:2 cut -> a/kit.ts:1\n");
    sandbox.write("base.json", "{\"compilerOptions\": {\"paths\": {\"kit\": [\"./b/kit\"]}}}");
    assertThat(sandbox.references()).isEqualTo("main.ts:2 cut -> b/kit.ts:1\n");
  }
}
