package repomap.watch;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import repomap.source.Listing;
import repomap.testing.Sandbox;
import repomap.testing.Waiting;
import repomap.watch.LiveFiles.Care;

/** Each source of events keeps the listing current, and stays quiet about what is not listed. */
class EventsTest {
  private final Changes changes = new Changes();
  private final List<String> failures = new ArrayList<>();
  @TempDir Path root;
  @TempDir Path cookies;

  @Test
  void recursiveEventsBringNewFilesAndFolders() throws Exception {
    Sandbox tree = new Sandbox(root).write("a/x.py", "");
    try (EventSource events = new RecursiveEvents(root, changes, failures::add)) {
      LiveFiles files = new LiveFiles(root, changes, events);
      assertThat(paths(files, Care.EVENTS)).containsExactly("a/x.py");
      assertThat(paths(files, Care.EVENTS)).containsExactly("a/x.py");
      tree.write("a/y.py", "").delete("a/x.py");
      Waiting.until("the events", () -> paths(files, Care.EVENTS).equals(List.of("a/y.py")));
      tree.write("b/c/z.py", "");
      assertThat(paths(files, Care.EXACT)).containsExactly("a/y.py", "b/c/z.py");
    }
    assertThat(failures).isEmpty();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void ownWritesAndIgnoredFoldersBringNoEvent() throws Exception {
    Sandbox tree = new Sandbox(root).write("a/x.py", "").write("gen/y.py", "");
    try (EventSource events = new InotifyEvents(root, cookies, changes, failures::add)) {
      LiveFiles files = new LiveFiles(root, changes, events);
      assertThat(paths(files, Care.EVENTS)).containsExactly("a/x.py", "gen/y.py");
      tree.write(".gitignore", "gen/\n");
      assertThat(paths(files, Care.EXACT)).containsExactly(".gitignore", "a/x.py");
      assertThat(events.flush()).isTrue();
      changes.take();

      tree.write("gen/z.py", "").output();
      tree.write("a/x.py", "x = 1\n");
      assertThat(events.flush()).isTrue();
      assertThat(changes.take()).containsExactly("a/x.py");
    }
    assertThat(cookies).isEmptyDirectory();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void anOverflowIsNoticed() throws Exception {
    try (EventSource events = new InotifyEvents(root, cookies, changes, failures::add)) {
      LiveFiles files = new LiveFiles(root, changes, events);
      assertThat(paths(files, Care.EVENTS)).isEmpty();
      // Nothing is delivered meanwhile, and Java keeps 512 events of a folder.
      synchronized (events) {
        for (int i = 0; i < 2_000; i++) {
          Files.createFile(root.resolve("f" + i));
        }
      }
      assertThat(paths(files, Care.EXACT)).hasSize(2_000);
    }
  }

  @Test
  void lostEventsBringANewWalk() {
    LiveFiles files = new LiveFiles(root, changes, EventSource.POLLING);
    assertThat(paths(files, Care.EVENTS)).isEmpty();
    new Sandbox(root).write("unseen.py", "");
    assertThat(paths(files, Care.EVENTS)).isEmpty();
    changes.addAll();
    assertThat(paths(files, Care.EVENTS)).containsExactly("unseen.py");
  }

  private List<String> paths(LiveFiles files, Care care) {
    return files.list(care, List.of(), failures::add).files().stream()
        .map(Listing.Entry::path)
        .toList();
  }
}
