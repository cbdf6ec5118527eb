package repomap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import repomap.index.Index;
import repomap.index.IndexSettings;
import repomap.index.Indexer;
import repomap.index.Reporter;
import repomap.source.FileWalker;
import repomap.source.Listing;
import repomap.testing.Sandbox;
import repomap.testing.Sandbox.Run;
import repomap.testing.Subprocess;

/** Trees that change under a run, or were made to mislead it. */
@DisabledOnOs(OS.WINDOWS)
class TreeFaultsTest {
  /** Between them, these use every kind of state in {@code .ac-dc/}. */
  private static final List<String> COMMANDS =
      List.of(
          "--no-lines",
          "--max-tokens 400 --query steady",
          "--chunks 2",
          "--chunks 2 --frozen",
          "--chunk-tokens 300",
          "hashes");

  @TempDir Path folder;
  private Sandbox tree;

  @BeforeEach
  void makeTree() throws IOException {
    tree = new Sandbox(Files.createDirectory(folder.resolve("root")).toRealPath());
    tree.write("a.py", "def steady(): pass\n").write("b.py", "from a import steady\nsteady()\n");
  }

  @Test
  void filesThatChangeBetweenTheWalkAndTheReadingLeaveNothingStale() throws Exception {
    tree.write("gone.py", "x = 1\n").write("pipe.py", "x = 1\n").write("link.py", "x = 1\n");
    Listing walked = FileWalker.list(tree.root(), List.of(), warning -> {});
    tree.delete("gone.py")
        .delete("pipe.py")
        .delete("link.py")
        .write("a.py", "def longer_now(): pass\n")
        .write("../outside.py", "secret = 1\n");
    shell("mkfifo pipe.py; ln -s ../outside.py link.py");

    Index index =
        new Indexer(tree.root(), IndexSettings.DEFAULT).refresh(() -> walked, Reporter.SILENT);

    assertThat(IntStream.range(0, index.size()).mapToObj(index::path))
        .containsExactly("a.py", "b.py");
    tree.write("a.py", "def steady(): pass\n").write("gone.py", "back = 1\n");
    assertThat(tree.output()).contains("f steady():1 ←b.py:2", "v back").doesNotContain("secret");
  }

  @Test
  void noNamedPipeIsOpened() throws Exception {
    String map = tree.write("m.ts", "import 'x';\n").write("m.c", "int m;\n").output();
    shell(
        "mkdir build; mkfifo p.py script tsconfig.json package.json compile_commands.json build/compile_commands.json .gitignore .repomapignore .ac-dc/repomap.toml");
    Run run = tree.run();
    assertThat(run).extracting(Run::code, Run::out).containsExactly(0, map);
    assertThat(run.err()).contains("p.py: left out: not a regular file");
    assertThat(tree.output("tree", "--line-counts")).doesNotContain("p.py");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ln -s \"$outside\" \"$f\"",
        "ln \"$outside\" \"$f\"",
        "mkfifo \"$f\"",
        "mkdir -p \"$f/x\"",
        "yes | head -c 5000 >\"$f\"",
        ": >\"$f\""
      })
  void whateverStandsInForItsOwnFilesTheAnswersAreTheSame(String replacement) throws Exception {
    Path outside = Files.writeString(folder.resolve("outside"), "theirs");
    List<String> answers = answers();
    shell(
        "outside=$PWD/../outside; for f in $(find .ac-dc -type f); do rm \"$f\"; "
            + replacement
            + "; done");
    assertThat(answers()).isEqualTo(answers);
    assertThat(outside).hasContent("theirs");
  }

  private List<String> answers() {
    return COMMANDS.stream().map(line -> tree.output(line.split(" "))).toList();
  }

  @Test
  void nothingThatGitIsConfiguredToRunIsRun() throws Exception {
    shell(
        """
        git init -q; git add -A; git -c user.name=n -c user.email=e commit -qm first
        printf '#!/bin/sh\\ntouch "%s"\\n' "$PWD/../ran" >../program; chmod +x ../program
        for key in core.fsmonitor core.pager pager.log diff.external diff.d.textconv filter.d.clean gpg.program; do
          git config $key "$PWD/../program"
        done
        git config log.showSignature true
        echo '* diff=d filter=d' >.gitattributes
        """);
    assertThat(answers()).hasSize(COMMANDS.size());
    assertThat(folder.resolve("ran")).doesNotExist();
  }

  @Test
  void namesThatImitateTheMapAddNoLineAndSurviveSavedHashes() {
    List<String> paths =
        List.of(
            "x\nf forged():1\ny.py",
            "# c.py",
            "@1/z.py",
            "p ←9.py",
            "q:1,r.py",
            "\"s\".py",
            " t .py",
            "u\u2028v.py",
            "w\r.py",
            "i→ a.py");
    paths.forEach(path -> tree.write(path, "from a import steady\nsteady()\n"));
    tree.write("n.js", "export class K { 'm\\nf forged():2'() {} '←a.py:1'() {} }\n");
    String map = tree.output();
    List<String> headers =
        map.lines()
            .filter(line -> line.startsWith("\""))
            .map(line -> JsonParser.parseString(line.substring(0, line.length() - 1)).getAsString())
            .toList();
    assertThat(headers).containsExactlyInAnyOrderElementsOf(paths);
    assertThat(map.split("\\R"))
        .noneMatch(line -> line.strip().startsWith("f forged"))
        .noneMatch(line -> line.contains("←a.py"));
    assertThat(tree.output("tree").split("\\R")).noneMatch(line -> line.startsWith("f forged"));
    assertThat(tree.runWithInput(tree.output("hashes"), "hashes", "--diff", "-"))
        .isEqualTo(new Run(0, "", ""));
    assertThat(tree.output("dependents", "a.py").split("\\R")).hasSize(paths.size() + 1);
  }

  private void shell(String script) throws Exception {
    Run run =
        Subprocess.start(
                folder, List.of("sh", "-ec", "cd \"$0\"\n" + script, tree.root().toString()))
            .finish();
    assertThat(run.code()).as(run.err()).isZero();
  }
}
