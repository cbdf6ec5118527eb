package repomap.watch;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import repomap.model.RepoPaths;
import repomap.source.AcDc;
import repomap.source.Failures;

/**
 * Linux's events, with one watch a folder. The kernel keeps them in a single queue, so the event of
 * a cookie file proves that all earlier ones have arrived. directory-watcher uses the same service
 * here, but can neither add nor drop a watch when the ignore rules change.
 */
final class InotifyEvents implements EventSource {
  private static final Duration COOKIE_PATIENCE = Duration.ofSeconds(1);

  private final Path root;
  private final Path cookieFolder;
  private final Changes changes;
  private final Consumer<String> onFailure;
  private final WatchService service;

  /** A moved folder keeps its key, so a key's own path says nothing. */
  private final Map<WatchKey, String> folders = new HashMap<>();

  private final Map<String, WatchKey> keys = new HashMap<>();
  private @Nullable WatchKey cookieKey;
  private long cookiesMade;
  private String cookieSeen = "";
  private boolean complete;
  private volatile boolean alive = true;

  /**
   * {@code onFailure} is told why, if the system refuses a watch. There are no events after that.
   */
  InotifyEvents(Path root, Path cookieFolder, Changes changes, Consumer<String> onFailure)
      throws IOException {
    this.root = root;
    this.cookieFolder = cookieFolder;
    this.changes = changes;
    this.onFailure = onFailure;
    this.service = root.getFileSystem().newWatchService();
    Daemons.start("events", this::pump);
  }

  @Override
  public synchronized void watch(String folder) {
    WatchKey key = register(root.resolve(folder), ENTRY_CREATE, ENTRY_DELETE, ENTRY_MODIFY);
    WatchKey old = key == null ? keys.remove(folder) : keys.put(folder, key);
    if (old != null && old != key && folders.remove(old, folder)) {
      old.cancel();
    }
    String former = key == null ? null : folders.put(key, folder);
    if (former != null && !former.equals(folder)) {
      keys.remove(former);
    }
  }

  private @Nullable WatchKey register(Path folder, WatchEvent.Kind<?>... kinds) {
    try {
      return alive ? folder.register(service, kinds) : null;
    } catch (NoSuchFileException
        | NotDirectoryException
        | AccessDeniedException
        | ClosedWatchServiceException e) {
      return null; // The walk will fail there too, and the parent's watch tells when that changes.
    } catch (IOException e) {
      close();
      onFailure.accept(Failures.cause(e));
      return null;
    }
  }

  @Override
  public synchronized void retain(List<String> listed, Predicate<String> entered) {
    Set<String> unlisted = new HashSet<>(keys.keySet());
    listed.forEach(unlisted::remove);
    complete = keys.size() - unlisted.size() == listed.size();
    for (String folder : unlisted) {
      WatchKey key = entered.test(folder) ? null : keys.remove(folder);
      if (key != null) {
        folders.remove(key);
        key.cancel();
      }
    }
  }

  @Override
  public boolean isAlive() {
    return alive;
  }

  @Override
  public synchronized boolean isComplete() {
    return alive && complete;
  }

  @Override
  public synchronized boolean flush() {
    if (cookieKey == null || !cookieKey.isValid()) {
      cookieKey = register(cookieFolder, ENTRY_CREATE);
    }
    if (cookieKey == null || !isComplete()) {
      return false;
    }
    String cookie = "cookie-" + ProcessHandle.current().pid() + "-" + ++cookiesMade;
    long deadline = System.nanoTime() + COOKIE_PATIENCE.toNanos();
    try {
      Files.delete(Files.createFile(cookieFolder.resolve(cookie)));
      while (!cookie.equals(cookieSeen) && deadline - System.nanoTime() > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
      }
    } catch (IOException e) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return cookie.equals(cookieSeen);
  }

  private void pump() {
    try {
      while (true) {
        deliver(service.take());
      }
    } catch (ClosedWatchServiceException | InterruptedException e) {
      alive = false;
    }
  }

  /**
   * Events wait in their folders' keys, so those from before a cookie may be in any key that is
   * queued with it.
   */
  private synchronized void deliver(WatchKey first) {
    List<WatchKey> signalled = new ArrayList<>();
    for (WatchKey key = first; key != null; key = service.poll()) {
      signalled.add(key);
      for (WatchEvent<?> event : key.pollEvents()) {
        deliver(key, event.context());
      }
    }
    // A key that was emptied above may have filled again before the cookie came.
    for (WatchKey key : signalled) {
      if (key != cookieKey) {
        key.pollEvents().forEach(event -> deliver(key, event.context()));
      }
    }
    for (WatchKey key : signalled) {
      String folder = key.reset() ? null : folders.get(key);
      if (folder != null) {
        noteVanished(folder);
      }
    }
    notifyAll();
  }

  private void deliver(WatchKey key, @Nullable Object name) {
    String folder = folders.get(key);
    if (name == null) {
      changes.addAll();
    } else if (key == cookieKey) {
      cookieSeen = name.toString();
    } else if (folder != null && !name.toString().equals(AcDc.NAME)) {
      changes.add(RepoPaths.child(folder, name.toString()));
    }
  }

  /** The folder was deleted, or unmounted. */
  private void noteVanished(String folder) {
    if (folder.isEmpty()) {
      changes.addAll();
    } else {
      changes.add(folder);
    }
  }

  @Override
  public void close() {
    alive = false;
    try {
      service.close();
    } catch (IOException e) {
      // Nothing is read from it any more.
    }
  }
}
