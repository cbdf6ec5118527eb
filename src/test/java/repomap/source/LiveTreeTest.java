package repomap.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A tree that is told of its changes lists what a new walk lists. */
class LiveTreeTest {
  @TempDir Path root;
  private final Set<String> entered = ConcurrentHashMap.newKeySet();

  @Test
  void followsFilesAndFolders() throws IOException {
    write("a/x.py", "a/b/y.py", "a.py", "node_modules/m/i.js");
    LiveTree tree = walk();
    assertThat(entered).containsExactlyInAnyOrder("", "a", "a/b");

    Files.move(root.resolve("a"), root.resolve("c"));
    Files.move(root.resolve("a.py"), root.resolve("c/x.py"), StandardCopyOption.REPLACE_EXISTING);
    write("a", "d/e/z.py");
    assertThat(tree.update(Set.of("a", "a.py", "a/x.py", "c", "d"))).isTrue();

    assertThat(tree.listing()).isEqualTo(FileWalker.list(root, List.of(), warning -> {}));
    assertThat(tree.listing().folders()).containsExactly("", "c", "c/b", "d", "d/e");
    assertThat(tree.update(Set.of("node_modules", "node_modules/m/i.js", "gone.py"))).isFalse();
  }

  @Test
  void dropsTheWarningOfWhatIsGone() throws Exception {
    write("a/x.py");
    assertThat(new ProcessBuilder("mkfifo", root + "/a/pipe.py").start().waitFor()).isZero();
    LiveTree tree = walk();
    tree.update(Set.of("a/x.py"));
    assertThat(tree.warnings()).containsExactly("a/pipe.py: left out: not a regular file");
    Files.move(root.resolve("a"), root.resolve("b"));
    tree.update(Set.of("a", "b"));
    assertThat(tree.warnings()).containsExactly("b/pipe.py: left out: not a regular file");
  }

  @ParameterizedTest
  @ValueSource(strings = {"build/__init__.py", ".git/HEAD"})
  void noticesRulesThatNoEventWouldShow(String path) throws IOException {
    write("a.py", "build/b.py");
    LiveTree tree = walk();
    write(path);
    assertThat(tree.canFollow(List.of(), Set.of())).isFalse();
  }

  @Test
  void cannotFollowAChangeOfRules() throws IOException {
    write("a.py");
    LiveTree tree = walk();
    assertThat(tree.canFollow(List.of(), Set.of("a.py"))).isTrue();
    assertThat(tree.canFollow(List.of(), Set.of("sub/.gitignore"))).isFalse();
    assertThat(tree.canFollow(List.of("a.py"), Set.of())).isFalse();
  }

  private LiveTree walk() {
    return new LiveTree(root, List.of(), entered::add);
  }

  private void write(String... paths) throws IOException {
    for (String path : paths) {
      Files.createDirectories(root.resolve(path).getParent());
      Files.writeString(root.resolve(path), path);
    }
  }
}
