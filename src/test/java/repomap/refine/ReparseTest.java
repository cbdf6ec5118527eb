package repomap.refine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import repomap.index.IndexSettings;
import repomap.index.Indexer;
import repomap.index.Reporter;
import repomap.osy.SpecReader;
import repomap.testing.Sandbox;

/**
 * Which units are parsed again, in one long-lived indexer and in a new one, and that the result is
 * a cold run's.
 */
class ReparseTest {
  @TempDir Path folder;
  private Sandbox box;
  private Indexer indexer;

  @BeforeEach
  void writeAProject() throws IOException {
    box =
        new Sandbox(folder.toRealPath())
            .project(
                """
        === .repomapignore ===
        build/
        === build/generated.h ===
        #define NAME first
        === build/b.rsp ===
        -DB=1
        === late/api.h ===
        int shared(void);
        === a.c ===
        #include <api.h>
        #include "build/generated.h"
        #define MAKE(name) int name(void) { return 0; }
        MAKE(NAME)
        int a(void) { return shared(); }
        === b.c ===
        int b(void) { return B; }
        """);
    writeDatabase("-Iearly -Ilate");
    indexer = new Indexer(box.root(), IndexSettings.DEFAULT);
  }

  @Test
  void onlyTheUnitsThatAChangeReaches() throws IOException {
    assertThat(parsed(indexer)).isEqualTo(2);
    assertThat(parsed(indexer)).isZero();
    assertThat(parsed(new Indexer(box.root(), IndexSettings.DEFAULT))).as("a new process").isZero();
    box.write("b.c", Files.readString(folder.resolve("b.c"))).write("other.h", "int other;\n");
    writeDatabase("-Iearly -Ilate -o elsewhere.o");
    assertThat(parsed(indexer)).as("touched, unrelated").isZero();

    box.write("late/api.h", "\nint shared(void);\n");
    assertThat(parsed(indexer)).as("a header").isEqualTo(1);
    assertThat(map()).contains("f shared()->int:2 ←a.c:5");
    box.write("build/generated.h", "#define NAME other\n");
    assertThat(parsed(indexer)).as("an ignored header").isEqualTo(1);
    assertThat(map()).contains("f other()").doesNotContain("first");
    box.write("early/api.h", "int shared(void);\n");
    assertThat(parsed(indexer)).as("a header that hides another").isEqualTo(1);
    assertThat(map()).contains("i→ early/api.h");
    box.write("build/b.rsp", "-DB=2\n");
    assertThat(parsed(indexer)).as("a response file").isEqualTo(1);
    writeDatabase("-Ilate");
    assertThat(parsed(indexer)).as("flags").isEqualTo(1);

    String incremental = map();
    byte[] merged = Files.readAllBytes(folder.resolve(".ac-dc/symbols.osy"));
    assertThat(box.delete(".ac-dc").output()).isEqualTo(incremental).contains("i→ late/api.h");
    assertThat(folder.resolve(".ac-dc/symbols.osy")).hasBinaryContent(merged);
  }

  @Test
  void theOsyFilesFollowTheUnitsAndDamageIsMended() throws IOException {
    String map = box.output();
    assertThat(SpecReader.read(folder.resolve(".ac-dc/symbols.osy")).tokens())
        .contains("a", "b", "shared");
    box.delete(".ac-dc/symbols.osy");
    assertThat(parsed(indexer)).isZero();
    assertThat(folder.resolve(".ac-dc/symbols.osy")).exists();

    assertThat(box.output("--no-clang")).isNotEqualTo(map);
    box.delete(".ac-dc/repomap/clang/verdicts");
    assertThat(box.output()).isEqualTo(map);

    box.delete("b.c");
    assertThat(parsed(new Indexer(box.root(), IndexSettings.DEFAULT))).isZero();
    assertThat(folder.resolve(".ac-dc/repomap/osy").toFile().list()).containsExactly("a.c.osy");
    assertThat(SpecReader.read(folder.resolve(".ac-dc/symbols.osy")).tokens())
        .contains("a")
        .doesNotContain("b");
  }

  @Test
  void theMapIsSavedBeforeTheUnitsAreMerged() throws IOException {
    box.write(".ac-dc/symbols.osy/in-the-way", "");
    List<Boolean> mapWasSaved = new ArrayList<>();
    Reporter reporter =
        warning -> mapWasSaved.add(Files.exists(folder.resolve(".ac-dc/symbol_map.txt")));
    indexer.refresh(reporter);
    indexer.refresh(reporter);
    assertThat(mapWasSaved).as("at each warning").containsExactly(true);

    box.delete(".ac-dc/symbols.osy");
    assertThat(parsed(new Indexer(box.root(), IndexSettings.DEFAULT))).isZero();
    assertThat(SpecReader.read(folder.resolve(".ac-dc/symbols.osy")).tokens()).contains("a", "b");
  }

  @Test
  void manyUnitsMergeInGroupsToTheSameNodes() throws IOException {
    box.delete("build").delete("a.c").delete("b.c");
    List<String> merge = new ArrayList<>(List.of("osy", "--output", "flat.osy", "--merge"));
    for (int unit = 0; unit < 70; unit++) {
      box.write(
          "u" + unit + ".c",
          "#include \"late/api.h\"\nint f" + unit + "(void) { return shared(); }\n");
      merge.add(".ac-dc/repomap/osy/u" + unit + ".c.osy");
    }
    box.output("--clang");
    box.write("u7.c", "int edited;\n").output("--clang");
    box.output(merge.toArray(String[]::new));
    SpecReader merged = SpecReader.read(folder.resolve(".ac-dc/symbols.osy"));
    assertThat(merged.described())
        .isEqualTo(SpecReader.read(folder.resolve("flat.osy")).described());
    assertThat(merged.tokens()).contains("edited", "f69").doesNotContain("f7");
    assertThat(folder.resolve(".ac-dc/repomap/clang/groups").toFile().list()).hasSize(8);
  }

  private void writeDatabase(String flags) {
    box.write(
        "build/compile_commands.json",
        """
        [{"directory": "..", "file": "a.c", "command": "cc %s a.c"},
         {"directory": "..", "file": "b.c", "command": "cc @build/b.rsp b.c"}]
        """
            .formatted(flags));
  }

  private String map() throws IOException {
    return Files.readString(folder.resolve(".ac-dc/symbol_map.txt"));
  }

  private static int parsed(Indexer indexer) {
    AtomicInteger units = new AtomicInteger();
    indexer.refresh(
        new Reporter() {
          @Override
          public void warn(String message) {
            throw new AssertionError(message);
          }

          @Override
          public void progress(String stage, int done, int total) {
            units.addAndGet(stage.equals("libclang") ? 1 : 0);
          }
        });
    return units.get();
  }
}
