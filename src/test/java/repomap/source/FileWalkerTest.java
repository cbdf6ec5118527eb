package repomap.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import repomap.model.InputException;

@DisabledOnOs(OS.WINDOWS)
class FileWalkerTest {
  private Sandbox box;

  @BeforeEach
  void makeRepository(@TempDir Path temporary) throws Exception {
    box = new Sandbox(temporary);
    box.git("init -q");
  }

  @Test
  void sortsByWholePathAndPrunesIgnoredFolders() throws Exception {
    box.touch("a/b", "a.b", "a-b/c", "a0", "out/deep/x", ".ac-dc/map", "a/.ac-dc/map");
    box.write(".git/info/exclude", "out");
    assertThat(box.files()).containsExactly("a-b/c", "a.b", "a/b", "a0");
    assertThat(box.listing("").folders()).containsExactly("", "a", "a-b");
  }

  @Test
  void ownRulesOutrankGitAndSettingsOutrankBoth() throws Exception {
    box.touch("tracked.py", "src/made.py", "src/kept.py", "gen/wanted.py", "src/last.py");
    box.git("add tracked.py");
    box.write(".git/info/exclude", "gen/", ".repomapignore");
    box.write(".repomapignore", "tracked.py", "!gen/");
    box.write("src/.repomapignore", "/made.py", "!last.py");
    assertThat(box.files("", "last.py")).containsExactly("gen/wanted.py", "src/kept.py");
    assertThat(box.files("src", "/kept.py")).containsExactly("last.py");
  }

  @Test
  void rootInsideWorkTreeObeysRulesAboveIt() throws Exception {
    box.touch("src/made.py", "src/kept.py", "src/x.log", "src/tracked.log");
    box.git("add src/tracked.log");
    box.write(".gitignore", "src/made.py", "*.log");
    assertThat(box.files("src")).containsExactly("kept.py", "tracked.log");
  }

  @Test
  void rootInsideIgnoredFolderStillMaps() throws Exception {
    box.touch("work/app/a.py", "work/app/node_modules/b.js");
    box.write(".gitignore", "*");
    box.write(".repomapignore", "work/**");
    assertThat(box.files("work/app")).containsExactly("a.py");
    box.touch("work/app/tracked.py");
    box.git("add -f work/app/tracked.py");
    assertThat(box.files("work/app")).containsExactly("a.py", "tracked.py");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void readsIgnoreFilesInAnyEncoding(String encoding) throws Exception {
    box.touch("a", "b", "c");
    Files.write(
        box.root.resolve(".gitignore"),
        "\ufeffa\r\nb \r\n.gitignore".getBytes(Charset.forName(encoding)));
    assertThat(box.files()).containsExactly("c");
  }

  @Test
  void findsTheExcludesFileThroughIncludes() throws Exception {
    box.touch("a", "b", "c");
    box.write("../home/.config/git/ignore", "a");
    assertThat(box.files()).containsExactly("b", "c");
    box.write(
        "../home/.gitconfig",
        "[Include] path = more ; why",
        "[includeIf \"gitdir:no/\"]",
        "path=c");
    box.write("../home/more", "[core]", " excludesFile = \"~/my ig\\", "nores\"  # note");
    box.write("../home/my ignores", "b");
    box.write("../home/c", "[core]", "excludesfile=~/ignore-c");
    box.write("../home/ignore-c", "c");
    assertThat(box.files()).containsExactly("a", "c").isEqualTo(box.filesByGit());
    box.write("../home/.gitconfig", "[includeIf \"gitdir:root/\"]", "path=c");
    assertThat(box.files()).containsExactly("a", "b").isEqualTo(box.filesByGit());
  }

  @Test
  void survivesHostileConfiguration() throws Exception {
    box.touch("a");
    box.run("mkfifo", ".git/pipe");
    box.write(
        ".git/config",
        "[core]",
        "fsmonitor = touch executed",
        "excludesFile = .git/pipe",
        "[include]",
        "path = config\n".repeat(50) + "path = pipe",
        "path = a\0b",
        "[broken \"\\");
    assertThat(box.files()).containsExactly("a");
  }

  @Test
  void patternWithManyStarsIsNotExponential() throws Exception {
    String deep = "a/".repeat(40) + "a".repeat(200);
    box.touch(deep);
    box.write(".git/info/exclude", "*a".repeat(40) + "*b*", "**/a/".repeat(20) + "**/b*");
    assertThat(box.files()).containsExactly(deep);
  }

  @Test
  void entersSubmodulesButNotWorktreesOrOtherRepositories() throws Exception {
    box.touch("../lib/kept.c", "../lib/tracked.o", "main.c");
    box.git("-C ../lib init -q");
    box.git("-C ../lib add .");
    box.git("-C ../lib commit -qm first");
    box.git("-c protocol.file.allow=always submodule -q add ../lib lib");
    box.git("commit -qm first");
    box.git("worktree add -q side");
    box.git("clone -q ../lib clone");
    box.write(".git/info/exclude", "kept.c", "*.tmp");
    box.write(".git/modules/lib/info/exclude", "*.o");
    box.touch("lib/new.o", "side/x.tmp");
    assertThat(box.files()).containsExactly(".gitmodules", "lib/kept.c", "lib/tracked.o", "main.c");
    assertThat(box.warnings).singleElement().asString().contains("clone", "repository of its own");
    assertThat(box.files("", "!clone")).contains("clone/kept.c");
    assertThat(box.files("side")).containsExactly(".gitmodules");
  }

  @Test
  void readsSparseIndex() throws Exception {
    box.touch("away/a.o", "here/b.o");
    box.git("add .");
    box.git("commit -qm first");
    box.git("sparse-checkout set --cone --sparse-index here");
    box.write(".git/info/exclude", "*.o");
    assertThat(box.files()).containsExactly("here/b.o");
    assertThat(box.warnings).isEmpty();
  }

  @Test
  void reportsDamagedIndex() throws Exception {
    box.touch("a.c", "b.o");
    box.git("add .");
    box.write(".git/info/exclude", "*.o");
    Path index = box.root.resolve(".git/index");
    Files.write(index, Arrays.copyOf(Files.readAllBytes(index), 90));
    assertThat(box.files()).containsExactly("a.c");
    assertThat(box.warnings).singleElement().asString().contains("index is damaged");
  }

  @Test
  void followsNoLinkAndOpensNoPipe() throws Exception {
    box.touch("lib/only.py", "../home/secret.py");
    box.run("sh", "-c", "cd lib; ln -s .. up; ln -s only.py twin.py; ln -s ~ out; mkfifo pipe.py");
    assertThat(box.files()).containsExactly("lib/only.py");
    assertThat(box.warnings).containsExactly("lib/pipe.py: left out: not a regular file");
    assertThat(box.listing("").links()).containsExactly("lib/out", "lib/twin.py", "lib/up");
    for (String path :
        List.of("lib/out/secret.py", "lib/twin.py", "lib/pipe.py", "../x", ".git/x")) {
      assertThat(FileWalker.wouldList(box.root, List.of(), path, false)).as(path).isFalse();
    }
    assertThat(FileWalker.wouldList(box.root, List.of(), box.environment, "gone/a.py", false))
        .isTrue();
  }

  @Test
  void reportsUnreadableFolder() throws Exception {
    box.touch("closed/a", "open/b");
    Path closed = Files.setPosixFilePermissions(box.root.resolve("closed"), Set.of());
    assumeFalse(Files.isReadable(closed), "permissions do not bind this user");
    List<String> files = box.files();
    Files.setPosixFilePermissions(closed, PosixFilePermissions.fromString("rwx------"));
    assertThat(files).containsExactly("open/b");
    assertThat(box.warnings).containsExactly("closed/: left out: permission denied");
  }

  @Test
  void outsideGitLeavesOutBuildFoldersButNotTheirNamesakes() throws Exception {
    Files.delete(box.root.resolve(".git/HEAD"));
    box.touch("build/a.js", "web/package.json", "web/dist/a.js", "web/x/node_modules/a.js");
    box.touch("py/pyvenv.cfg", "py/a.py", "drivers/target/a.c", "vendor/__init__.py", "out/a.c");
    box.write(".gitignore", "!out/", "*.json", ".gitignore");
    box.git("init -q project");
    box.touch("project/build/a.c");
    assertThat(box.files())
        .containsExactly(
            "drivers/target/a.c", "out/a.c", "project/build/a.c", "vendor/__init__.py");
  }

  @Test
  void rootIsGivenOrEnclosingOrCurrent() throws Exception {
    box.touch("src/a.py");
    Path source = box.root.resolve("src");
    assertThat(Roots.find(null, source)).isEqualTo(box.root);
    assertThat(Roots.find(Path.of("."), source)).isEqualTo(source);
    assertThat(Roots.find(null, box.home)).isEqualTo(box.home);
    assertThatThrownBy(() -> Roots.find(Path.of("a.py"), source))
        .isInstanceOf(InputException.class)
        .hasMessage("a.py: not a folder");
    assertThatThrownBy(() -> Roots.find(Path.of("b"), source)).hasMessage("b: no such folder");
  }
}
