package repomap.tiers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import repomap.testing.Sandbox;
import repomap.testing.Warehouse;

/** Reading history from real repositories. */
class GitHistoryTest {
  @TempDir Path folder;

  private boolean git(String... arguments) throws InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder("git", "-c", "user.name=test", "-c", "user.email=test@example.invalid");
    builder.command().addAll(List.of(arguments));
    builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
    builder
        .environment()
        .putAll(
            Map.of(
                "GIT_CONFIG_GLOBAL",
                folder.resolve("none").toString(),
                "GIT_CONFIG_NOSYSTEM",
                "1"));
    try {
      return builder
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start()
              .waitFor()
          == 0;
    } catch (IOException noGit) {
      return false;
    }
  }

  private void commit() throws InterruptedException {
    assertThat(git("add", "-A") && git("commit", "-qm", "change")).isTrue();
  }

  @Test
  void oftenChangedFilesStartInTheLastChunk() throws InterruptedException {
    assumeTrue(git("init", "-q"));
    Sandbox sandbox = Warehouse.write(folder, 40);
    String busy = Warehouse.path(11);
    assertThat(sandbox.chunks("--chunks", "3").get(0).files()).contains(busy);
    for (int edition = 0; edition < 3; edition++) {
      sandbox.write(busy, Warehouse.source(11, edition));
      commit();
    }
    assertThat(sandbox.delete(".ac-dc").chunks("--chunks", "3").get(2).files()).contains(busy);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sha1", "sha256"})
  void aRootInsideAWorkTreeHasItsOwnHistory(String hash) throws InterruptedException {
    assumeTrue(git("init", "-q", "--object-format=" + hash));
    Sandbox sandbox = new Sandbox(folder);
    for (String path : List.of("first.py", "sub*/a b.py", "subway/other.py", "sub*/deep/c.py")) {
      sandbox.write(path, "x = 1\n");
      commit();
    }
    assertThat(GitHistory.recentChanges(folder.resolve("sub*")))
        .containsExactly(List.of("deep/c.py"), List.of("a b.py"));
  }

  @Test
  void nothingThatTheConfigurationNamesIsRun() throws IOException, InterruptedException {
    assumeTrue(git("init", "-q"));
    Sandbox sandbox = new Sandbox(folder).write("a.py", "x = 1\n");
    commit();
    sandbox.write("a.py", "x = 2\n").write(".gitattributes", "* diff=trap\n");
    commit();
    Path trap = folder.resolve(".git/trap");
    Path sprung = folder.resolve(".git/sprung");
    Files.writeString(trap, "#!/bin/sh\ntouch '" + sprung + "'\n");
    assumeTrue(trap.toFile().setExecutable(true));
    for (String key :
        List.of(
            "core.fsmonitor",
            "core.pager",
            "pager.log",
            "pager.rev-parse",
            "diff.external",
            "diff.trap.textconv",
            "gpg.program",
            "remote.origin.uploadpack")) {
      git("config", key, trap.toString());
    }
    git("config", "log.showSignature", "true");
    assertThat(GitHistory.recentChanges(folder)).containsExactly(List.of(".gitattributes", "a.py"));

    // A partial clone fetches what it lacks, here every object, with the remote's program.
    git("config", "remote.origin.url", folder.resolve("absent").toString());
    git("config", "remote.origin.promisor", "true");
    Files.createDirectory(sandbox.delete(".git/objects").root().resolve(".git/objects"));
    assertThat(GitHistory.recentChanges(folder)).isEmpty();
    assertThat(sprung).doesNotExist();
  }
}
