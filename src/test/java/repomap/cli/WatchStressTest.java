package repomap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import repomap.testing.Sandbox;

/**
 * Random changes, each followed at once by a question to the watcher. {@code -Dwatch.steps} and
 * {@code -Dwatch.seed} make another run of it.
 */
class WatchStressTest {
  private static final int STEPS = Integer.getInteger("watch.steps", 250);
  private static final Pattern FUNCTION = Pattern.compile("^f (v\\d+)\\(", Pattern.MULTILINE);

  private final Random random = new Random(Long.getLong("watch.seed", 1));

  /** Each file's one versioned function. */
  private final TreeMap<String, String> expected = new TreeMap<>();

  @TempDir Path folder;
  private Sandbox tree;
  private int serial = 100_000;

  @Test
  void noAnswerIsStale() throws Exception {
    tree = new Sandbox(Files.createDirectory(folder.resolve("root")).toRealPath());
    tree.write("base.py", "def base(): pass\n");
    String last = "";
    long earlyHeap = 0;
    long earlyThreads = 0;
    try (RunningWatcher watcher = new RunningWatcher(tree.root(), "--json")) {
      for (int step = 0; step < STEPS; step++) {
        change();
        last = watcher.answer();
        assertThat(FUNCTION.matcher(last).results().map(match -> match.group(1)))
            .as("step %d", step)
            .containsExactlyElementsOf(expected.values());
        assertThat(
                watcher
                    .answer("tree")
                    .lines()
                    .filter(line -> line.endsWith(".py") && !line.equals("base.py")))
            .as("step %d", step)
            .containsExactlyElementsOf(expected.keySet());
        watcher.dropLines();
        if (step == STEPS / 5) {
          earlyHeap = liveHeap();
          earlyThreads = Thread.activeCount();
        }
      }
      assertThat(liveHeap()).isLessThan(earlyHeap + (8 << 20));
      assertThat(Thread.activeCount()).isLessThan((int) earlyThreads + 10);
      assertThat(Files.size(tree.root().resolve(".ac-dc/repomap/pack"))).isLessThan(2 << 20);
      assertThat(RunningWatcher.savedMap(tree.root())).isEqualTo(last);
    }
    assertThat(tree.delete(".ac-dc").output()).isEqualTo(last);
  }

  private static long liveHeap() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  private void change() throws IOException {
    if (expected.size() < 8) {
      write(newPath(), newPath());
      return;
    }
    String path = new ArrayList<>(expected.keySet()).get(random.nextInt(expected.size()));
    String top = path.substring(0, path.indexOf('/'));
    switch (random.nextInt(12)) {
      case 0, 1, 2 -> write(path, path);
      case 3 -> write(path + "~", path);
      case 4, 5, 6, 7 -> write(newPath(), newPath());
      case 8 -> move(path, newPath());
      case 9 -> move(top, "d" + serial++);
      case 10 -> delete(path);
      default -> delete(random.nextInt(3) == 0 ? top : path);
    }
  }

  private String newPath() {
    return "p"
        + random.nextInt(4)
        + (random.nextBoolean() ? "/q" + random.nextInt(3) : "")
        + "/m"
        + random.nextInt(10)
        + ".py";
  }

  /** Every version has the same size, and the old modification time is put back. */
  private void write(String first, String path) throws IOException {
    String name = "v" + serial++;
    Path file = tree.root().resolve(first);
    tree.write(first, "from base import base\ndef " + name + "(): base()\n");
    Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    expected.put(first, name);
    move(first, path);
  }

  private void move(String from, String to) throws IOException {
    Files.createDirectories(tree.root().resolve(to).getParent());
    Files.move(tree.root().resolve(from), tree.root().resolve(to), StandardCopyOption.ATOMIC_MOVE);
    remove(from).forEach((path, name) -> expected.put(to + path.substring(from.length()), name));
  }

  private void delete(String path) {
    tree.delete(path);
    remove(path);
  }

  private Map<String, String> remove(String place) {
    Map<String, String> removed = new HashMap<>(expected);
    removed.keySet().removeIf(path -> !path.equals(place) && !path.startsWith(place + "/"));
    expected.keySet().removeAll(removed.keySet());
    return removed;
  }
}
