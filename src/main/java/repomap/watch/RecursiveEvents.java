package repomap.watch;

import io.methvin.watcher.DirectoryChangeEvent;
import io.methvin.watcher.DirectoryWatcher;
import io.methvin.watcher.visitor.FileTreeVisitor;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import repomap.model.RepoPaths;
import repomap.source.Roots;

/**
 * The events of macOS and Windows, where one watch covers a whole tree. They may come late and out
 * of order, so they keep the saved map current, but a command's answer does not rest on them.
 */
final class RecursiveEvents implements EventSource {
  private final Path root;
  private final Changes changes;
  private final Consumer<String> onFailure;
  private volatile Set<String> folders = Set.of();
  private volatile boolean alive = true;
  private @Nullable DirectoryWatcher watcher;

  RecursiveEvents(Path root, Changes changes, Consumer<String> onFailure) {
    this.root = root;
    this.changes = changes;
    this.onFailure = onFailure;
  }

  /** It starts after the first walk, since only then is it known which folders to leave alone. */
  @Override
  public synchronized void retain(List<String> listed, Predicate<String> entered) {
    folders = Set.copyOf(listed);
    if (watcher != null || !alive) {
      return;
    }
    try {
      watcher =
          DirectoryWatcher.builder()
              .path(root)
              .fileHashing(false)
              .fileTreeVisitor(this::visit)
              .listener(this::deliver)
              .build();
      watcher
          .watchAsync(loop -> Daemons.start("events", loop))
          .whenComplete((none, failure) -> fail(failure));
      changes.addAll();
    } catch (IOException | LinkageError e) {
      fail(e);
    }
  }

  private void fail(@Nullable Throwable cause) {
    if (alive) {
      alive = false;
      onFailure.accept(
          cause == null ? "the events have ended" : String.valueOf(cause.getMessage()));
    }
  }

  private void visit(Path path, FileTreeVisitor.Callback onFolder, FileTreeVisitor.Callback onFile)
      throws IOException {
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      onFolder.call(path);
      File[] entries =
          folders.contains(Roots.relative(root, path)) ? path.toFile().listFiles() : null;
      for (File entry : entries == null ? new File[0] : entries) {
        visit(entry.toPath(), onFolder, onFile);
      }
    } else if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      onFile.call(path);
    }
  }

  private void deliver(DirectoryChangeEvent event) {
    if (event.path() == null) {
      changes.addAll();
      return;
    }
    String path = Roots.relative(root, event.path());
    // A folder is "modified" by what happens in it, which has events of its own.
    boolean echo =
        event.isDirectory() && event.eventType() == DirectoryChangeEvent.EventType.MODIFY;
    if (!echo && !path.isEmpty() && folders.contains(RepoPaths.parent(path))) {
      changes.add(path);
    }
  }

  @Override
  public boolean isAlive() {
    return alive;
  }

  @Override
  public synchronized void close() {
    alive = false;
    try {
      if (watcher != null) {
        watcher.close();
      }
    } catch (IOException e) {
      // Nothing is read from it any more.
    }
  }
}
