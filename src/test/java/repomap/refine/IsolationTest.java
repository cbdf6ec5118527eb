package repomap.refine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import repomap.cli.Main;
import repomap.testing.Sandbox;
import repomap.testing.Subprocess;

/** Whatever happens to libclang, the map is whole and stderr says why. */
class IsolationTest {
  private static final String MAKER =
      "#define MAKE(name) int name##_made(void) { return 0; }\nMAKE(good)\n";

  @TempDir Path folder;
  @TempDir Path scratch;
  private Sandbox box;

  @BeforeEach
  void writeAGoodUnit() {
    box = new Sandbox(folder).write("good.c", MAKER);
  }

  @Test
  void aCrashCostsOneUnitItsDetailUntilItsHeaderIsMended() {
    box.write("crash.h", "#pragma clang __debug crash\n")
        .write("bad.c", "#include \"crash.h\"\nint bad(void);\n");
    Sandbox.Run run = box.run("--clang");
    assertThat(run.code()).isZero();
    assertThat(run.out()).contains("f good_made()", "f bad()");
    assertThat(run.err()).contains("repomap: bad.c: libclang crashed");
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder(".ac-dc", "good.c", "bad.c", "crash.h");
    assertThat(box.run("--clang").err()).contains("bad.c: libclang crashed");
    assertThat(box.write("crash.h", "\n").run("--clang").err()).doesNotContain("crashed");
  }

  @Test
  void aHangAndAMemoryBombAreCutShort() throws Exception {
    box.output("--clang");
    assertThat(
            new ProcessBuilder("mkfifo", scratch.resolve("never.h").toString()).start().waitFor())
        .isZero();
    box.write("bad.c", "#include \"" + scratch.resolve("never.h") + "\"\nint bad(void);\n");
    Sandbox.Run run = box.run("--clang", "--clang-timeout", "1");
    assertThat(run.out()).contains("f good_made()", "f bad()");
    assertThat(run.err()).contains("bad.c: libclang took longer than 1 s (--clang-timeout)");

    box.write(
        "bad.c",
        "#define X(a) a a a a a a a a a a\nint bad(void) { X(X(X(X(X(X(X(X(X(;))))))))) }\n");
    run = box.run("--clang", "--clang-memory", "300");
    assertThat(run.out()).contains("f good_made()", "f bad()");
    assertThat(run.err()).contains("bad.c: libclang needed more than 300 MB (--clang-memory)");
  }

  @Test
  void aHostileDatabaseRunsAndWritesNothing() {
    box.write("cc", "#!/bin/sh\ntouch " + folder.resolve("ran") + "\n")
        .write(
            "more.rsp",
            "-Xclang -dependency-file -Xclang deps2 -Xclang -MT -Xclang t -Xclang -load -Xclang ./none.so")
        .write(".ac-dc/repomap.toml", "[clang]\nflags = ['-MD', '-MF', 'deps3']\n")
        .write(
            "compile_commands.json",
            """
            [{"directory": ".", "file": "good.c",
              "command": "./cc -fplugin=./none.so -MD -MF deps -MJ json -save-temps @more.rsp -o out good.c"}]
            """);
    assertThat(folder.resolve("cc").toFile().setExecutable(true)).isTrue();
    Sandbox.Run run = box.run();
    assertThat(run.out()).contains("f good_made()");
    assertThat(run.err()).hasLineCount(1);
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder(".ac-dc", "good.c", "cc", "more.rsp", "compile_commands.json");
  }

  @Test
  void missingLibraryHeadersAreExplainedOnceAndWhatParsedIsKept() {
    box.write("a.c", "#include <stdio.h>\n" + MAKER.replace("good", "a"))
        .write("b.c", "#include <stdio.h>\n");
    Sandbox.Run run = box.run("--clang", "--clang-flag=-nostdinc");
    assertThat(run.out()).contains("f a_made()");
    assertThat(run.err())
        .containsOnlyOnce("the C library's headers were not found")
        .contains("a.c: 1 compile error", "2 units have compile errors");
    assertThat(box.run("--clang", "--clang-flag=-nostdinc", "-v").err())
        .contains("b.c: 1 compile error");
  }

  @Test
  void withoutTheLibraryEverythingElseWorks() throws Exception {
    List<String> command =
        new ArrayList<>(Subprocess.java(Main.class, "-Dorg.bytedeco.javacpp.platform=none-such"));
    Sandbox.Run run = run(command, "--clang", folder.toString());
    assertThat(run.code()).isZero();
    assertThat(run.out()).contains("d MAKE(name)").doesNotContain("good_made");
    assertThat(run.err())
        .contains(
            "libclang cannot be used here: this build of repomap has no libclang for none-such; mapping without it");
    assertThat(box.output("--clang")).contains("f good_made()");
  }

  @Test
  void aRepositoryWithoutCLoadsNoneOfIt() throws Exception {
    box.delete("good.c").write("a.py", "def f(): pass\n").write("compile_commands.json", "[]");
    Sandbox.Run run =
        run(Subprocess.java(Main.class, "-verbose:class"), "--clang", folder.toString());
    assertThat(run.out())
        .contains("repomap.index.Indexer")
        .doesNotContain("repomap.clang.", "repomap.refine.", "repomap.osy.", "bytedeco", "sqlite");
    assertThat(run.err()).doesNotContain("clang");
  }

  @Test
  void nothingIsWrittenOrDeletedThroughALink() throws IOException {
    Files.writeString(scratch.resolve("precious.osy"), "mine");
    Files.createDirectories(folder.resolve(".ac-dc/repomap/clang"));
    Files.createSymbolicLink(folder.resolve(".ac-dc/repomap/osy"), scratch);
    Files.createSymbolicLink(folder.resolve(".ac-dc/repomap/clang/verdicts"), scratch);
    Files.createSymbolicLink(folder.resolve(".ac-dc/symbols.osy"), scratch.resolve("precious.osy"));
    Sandbox.Run run = box.run("--clang");
    assertThat(run.out()).contains("f good_made()");
    assertThat(run.err()).contains("is a symbolic link");
    assertThat(scratch.toFile().listFiles())
        .extracting(File::getName)
        .containsExactly("precious.osy");
    assertThat(scratch.resolve("precious.osy")).hasContent("mine");
  }

  private Sandbox.Run run(List<String> command, String... arguments) throws Exception {
    try (Subprocess process = Subprocess.start(scratch, command, arguments)) {
      return process.finish();
    }
  }
}
