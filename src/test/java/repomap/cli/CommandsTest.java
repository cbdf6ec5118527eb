package repomap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import repomap.testing.Sandbox;

/** The everyday commands, as a user runs them. */
class CommandsTest {
  @TempDir Path folder;
  private Sandbox sandbox;

  @BeforeEach
  void writeProject() {
    sandbox =
        new Sandbox(folder)
            .project(
                """
                === README.md ===
                Shop
                === shop/cart.py ===
                import os
                class Cart:
                    \"""Holds items.\"""
                    def total(self, rate: float = 1.0) -> int:
                        if rate:
                            return self.count()
                    def count(self): pass
                === main.py ===
                from shop.cart import Cart
                def run():
                    Cart().total()
                """);
  }

  @Test
  void treeListsEveryFileAndParsesNothing() {
    assertThat(sandbox.output("tree"))
        .isEqualTo("# File Tree (3 files)\n\nREADME.md\nmain.py\nshop/cart.py\n");
    assertThat(sandbox.write("x.bin", new byte[] {0, 1, 0, 0, 2}).output("tree", "--line-counts"))
        .endsWith("main.py (3)\nshop/cart.py (7)\nx.bin\n");
    assertThat(folder.resolve(".ac-dc")).doesNotExist();
  }

  @Test
  void blockPrintsWhatItCanAndNamesWhatItCannot() {
    Sandbox.Run run = sandbox.run("block", "main.py", "README.md", "gone.py");
    assertThat(run.out()).isEqualTo("main.py:\ni→ shop/cart.py\nf run():2 →Cart,Cart.total\n");
    assertThat(run.err())
        .contains(
            "README.md: not in the map: ignored, or not a source file",
            "gone.py: not in the map: no such file");
    assertThat(run.code()).isEqualTo(1);
    assertThat(sandbox.run("block", "../outside.py").code()).isEqualTo(2);
  }

  @Test
  void detailFallsAwayByFlag() {
    assertThat(sandbox.output("--no-lines")).contains("\n  m total(rate?)->int →count ←″\n");
    assertThat(sandbox.output("--refs", "count")).contains("\nc Cart:2 ←1\n");
    assertThat(sandbox.output("--refs", "none").lines().skip(2))
        .noneMatch(line -> line.contains("←"));
  }

  @Test
  void anExcludedFileStillRefers() {
    assertThat(sandbox.output("--exclude", "*n.py"))
        .doesNotContain("f run")
        .contains("c Cart:2 ←main.py:3");
    assertThat(sandbox.output("--exclude", folder.resolve("shop").toString()))
        .doesNotContain("c Cart");
    assertThat(sandbox.run("--exclude", "nothing.py").err())
        .contains("--exclude nothing.py matches no file");
    assertThat(sandbox.output("--exclude", "")).isEqualTo(sandbox.output());
  }

  @Test
  void aMistypedCommandIsNotTakenForAFolder() {
    assertThat(sandbox.run("blok", "main.py"))
        .isEqualTo(
            new Sandbox.Run(
                2, "", "repomap: blok: no such folder or command (see 'repomap --help')\n"));
  }

  @Test
  void hashesIgnoreBodiesAndLinesButNotSignatures() {
    sandbox
        .write("saved.txt", sandbox.output("hashes"))
        .write("saved.json", sandbox.output("hashes", "--json"));
    sandbox.write("main.py", "\nfrom shop.cart import Cart\n\ndef run():\n    return 2\n");
    assertThat(sandbox.output("hashes", "--diff", "saved.txt")).isEmpty();

    sandbox
        .write("main.py", "from shop.cart import Cart\ndef run(fast): pass\n")
        .write("new file.py", "")
        .delete("shop");
    for (String saved : List.of("saved.txt", "saved.json")) {
      Sandbox.Run run = sandbox.run("hashes", "--diff", saved);
      assertThat(run.out()).isEqualTo("M main.py\nA new file.py\nD shop/cart.py\n");
      assertThat(run.code()).isEqualTo(1);
    }
  }

  /**
   * Users keep these. The value is SHA-256 of the recipe's text, worked out apart from the code.
   */
  @Test
  void versionOneHashesStayTheSame() {
    assertThat(sandbox.output("hashes")).startsWith("0f27244b43c673aa  main.py\n");
  }

  @Test
  void savedHashesMayComeFromAnyShell() {
    String saved =
        "\uFEFF" + sandbox.write("odd\nname.py", "").output("hashes").replace("\n", " \r\n");
    assertThat(
            sandbox
                .write("saved", saved.getBytes(StandardCharsets.UTF_16LE))
                .output("hashes", "--diff", "saved"))
        .isEmpty();
    assertThat(
            sandbox
                .write("saved", "0123456789abcdef  a.py\nwhat\n")
                .run("hashes", "--diff", "saved")
                .err())
        .contains("saved:2: expected a hash");
    assertThat(sandbox.write("saved", "{\"version\": 2}").run("hashes", "--diff", "saved").err())
        .contains("a later repomap");
    assertThat(sandbox.run("hashes", "--diff", "absent").err())
        .isEqualTo("repomap: absent: no such file\n");
  }

  @Test
  void exportsTheWholeDataModel() {
    JsonObject file =
        JsonParser.parseString(sandbox.output("export", "symbols").lines().toList().get(1))
            .getAsJsonObject();
    JsonObject cart = file.getAsJsonArray("symbols").get(0).getAsJsonObject();
    JsonObject total = cart.getAsJsonArray("children").get(0).getAsJsonObject();
    assertThat(file.get("imports"))
        .hasToString("[{\"module\":\"os\",\"names\":[],\"alias\":null,\"level\":0,\"line\":1}]");
    assertThat(cart.get("docstring").getAsString()).isEqualTo("Holds items.");
    assertThat(total.get("parameters"))
        .hasToString(
            "[{\"name\":\"rate\",\"type\":\"float\",\"default\":\"1.0\",\"form\":\"optional\"}]");
    assertThat(total.get("call_sites"))
        .hasToString(
            "[{\"name\":\"count\",\"line\":6,\"is_conditional\":true,\"target_symbol\":\"Cart.count\",\"target_file\":\"shop/cart.py\"}]");
    assertThat(sandbox.output("export", "references"))
        .startsWith(
            "{\"file\":\"main.py\",\"line\":3,\"column\":5,\"name\":\"Cart\",\"target\":{\"file\":\"shop/cart.py\",\"line\":2,\"name\":\"Cart\"}}\n");
  }

  @Test
  void theRootMayBeGivenInEachWay() {
    String expected = sandbox.output("-C", "shop", "tree");
    assertThat(expected)
        .endsWith("\n\ncart.py\n")
        .isEqualTo(sandbox.output("tree", "--root", "shop"));
    assertThat(sandbox.output("shop"))
        .contains("\ncart.py:\n")
        .isEqualTo(sandbox.output("shop", "--refs", "sites"));
    assertThat(sandbox.output("export", "symbols", "-C", "shop"))
        .startsWith("{\"file\":\"cart.py\"");
  }

  @ParameterizedTest
  @CsvSource({
    "absent, absent",
    "--bogus, --bogus",
    "--refs many, --refs",
    "export, 'symbols, references'",
    "--no-lines tree, --no-lines must follow",
    "--max-file-size huge, --max-file-size must be",
    "shop -C ., give the folder once"
  })
  void aUsageErrorIsOneLine(String arguments, String message) {
    Sandbox.Run run = sandbox.run(arguments.split(" "));
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message).hasLineCount(1);
  }

  @Test
  void helpAndVersion() {
    assertThat(sandbox.output("--help")).contains("Examples:", "hashes", "--max-file-size");
    assertThat(sandbox.output("export", "references", "--help"))
        .startsWith("Usage: repomap export references");
    assertThat(sandbox.output("--version")).containsPattern("parser: (fast|plain)");
    assertThat(sandbox.output("completion", "bash")).contains("--line-counts");
  }

  @Test
  void settingsComeFromTheFileUnlessAFlagIsGiven() {
    sandbox.write(
        ".ac-dc/repomap.toml",
        "ignore = ['main.py']\ntypo = 1\n[map]\nlines = false\n[limits]\nmax_file_size = '1K'\n");
    sandbox.write("big.py", "x = 1\n".repeat(200));
    Sandbox.Run run = sandbox.run();
    assertThat(run.out()).contains("\nc Cart\n").doesNotContain("main.py", "big.py");
    assertThat(run.err()).contains("unknown setting typo", "left out of the map: 1 oversized");
    assertThat(sandbox.output("--lines", "--max-file-size", "2K"))
        .contains("\nc Cart:2\n", "big.py");
  }

  @ParameterizedTest
  @CsvSource({
    "'ignore = [', repomap.toml:1:",
    "version = 2, a later repomap",
    "limits.max_nesting = -1, limits.max_nesting must be",
    "map.refs = 3, map.refs must be"
  })
  void badSettingsNameTheFileAndTheCause(String text, String message) {
    Sandbox.Run run = sandbox.write(".ac-dc/repomap.toml", text).run();
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("repomap.toml", message);
  }

  @Test
  void filesPastALimitAreReportedEveryTimeAndTheRestIsMapped() {
    sandbox
        .write("deep.py", "x = " + "(".repeat(60) + "1" + ")".repeat(60) + "\n")
        .write("blob.py", new byte[] {0, 1, 0, 0, 2, 0, 0, 0, 7});
    for (int run = 0; run < 2; run++) {
      Sandbox.Run result = sandbox.run("--max-nesting", "50", "--verbose");
      assertThat(result.out()).contains("c Cart").doesNotContain("deep.py", "blob.py");
      assertThat(result.err())
          .contains(
              "deep.py: left out: nested more than 50 deep",
              "blob.py: left out",
              "1 binary, 1 nested too deeply");
    }
    assertThat(sandbox.output()).contains("deep.py:");
  }

  @Test
  void aScriptIsKnownByItsFirstLine() {
    sandbox
        .write("bin/tool", "#!/usr/bin/env -S python3 -u\ndef main(): pass\n")
        .write("bin/other", "#!/bin/sh\ndef main(): pass\n");
    assertThat(sandbox.output()).contains("bin/tool:\nf main():2\n").doesNotContain("bin/other");
  }

  @Test
  void aScriptMayBeStartedByALauncherOrHaveADotInItsName() {
    sandbox
        .write("tool-1.2", "#!/usr/bin/env -u HOME pypy3\ndef a(): pass\n")
        .write(".hook", "#!/usr/bin/env -S uv run --script\ndef b(): pass\n")
        .write("task", "#!/usr/bin/env -S npx tsx\nfunction c(n: number) {}\n")
        .write("wrapper", "#!/usr/bin/env -S bash -c python\ndef d(): pass\n");
    assertThat(sandbox.output())
        .contains("tool-1.2:\nf a():2\n", ".hook:\nf b():2\n", "task:\nf c(n):2\n")
        .doesNotContain("wrapper");
  }

  @Test
  void theSummaryCountsScriptsAndSourcesOfOtherLanguages(@TempDir Path other) {
    Sandbox project =
        new Sandbox(other)
            .write("a.scala", "object A\n")
            .write("b.sh", "true\n")
            .write("run", "#!/usr/bin/perl\n")
            .write("LICENSE", "text\n")
            .write("notes.md", "text\n")
            .write("c.py", "");
    for (int run = 0; run < 2; run++) {
      assertThat(project.run().err()).contains("mapped 1 file", "; 3 files in languages that");
    }
  }

  @Test
  void aClosedPipeEndsTheRunQuietlyButAFullDiskDoesNot() {
    assertThat(runWithFailingOutput("Broken pipe")).isEqualTo("0 ");
    assertThat(runWithFailingOutput("No space left on device"))
        .startsWith("2 repomap: cannot write the output")
        .contains("No space");
  }

  private String runWithFailingOutput(String failure) {
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException(failure);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int code =
        Main.run(
            new String[0],
            new Console(
                InputStream.nullInputStream(),
                failing,
                new PrintStream(err, true, UTF_8),
                false,
                folder));
    return code + " " + err.toString(UTF_8);
  }
}
