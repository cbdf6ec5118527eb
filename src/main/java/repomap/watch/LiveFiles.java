package repomap.watch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import repomap.source.Listing;
import repomap.source.LiveTree;

/** A root's listing, kept current by events where they can be trusted and by walking where not. */
final class LiveFiles {
  /** How much to do to be sure of a listing. */
  enum Care {
    /** Follow the events that have arrived. */
    EVENTS,
    /** Also look for what brings no event, such as a write through a hard link or a memory map. */
    SWEEP,
    /** Also wait for the events on their way: every write that has finished is then included. */
    EXACT
  }

  private final Path root;
  private final Changes changes;
  private final EventSource events;
  private @Nullable LiveTree tree;
  private @Nullable Object rootKey;

  LiveFiles(Path root, Changes changes, EventSource events) {
    this.root = root;
    this.changes = changes;
    this.events = events;
  }

  /** The same object as last time if no listed file can have changed. */
  synchronized Listing list(Care care, List<String> ignoreRules, Consumer<String> warnings) {
    boolean trusted =
        switch (care) {
          case EVENTS -> true;
          case SWEEP -> events.isComplete();
          case EXACT -> events.flush();
        };
    Set<String> paths = changes.take();
    LiveTree current = tree;
    tree = null; // If this fails half-way, the next call starts afresh.
    Listing before = current == null ? null : current.listing();
    if (isAnotherRoot()
        || current == null
        || !trusted
        || paths == null
        || !current.canFollow(ignoreRules, paths)) {
      current = new LiveTree(root, ignoreRules, events::watch);
    } else {
      if (care != Care.EVENTS) {
        paths.addAll(current.restamped(Changes::mayBeSource));
      }
      current.update(paths);
    }
    Listing listing = current.listing();
    if (listing != before) {
      events.retain(listing.folders(), current::enters);
    }
    tree = current;
    current.warnings().forEach(warnings);
    return listing;
  }

  /** No event tells that the root, or a folder above it, was moved away. */
  private boolean isAnotherRoot() {
    Object before = rootKey;
    try {
      rootKey = Files.readAttributes(root, BasicFileAttributes.class).fileKey();
    } catch (IOException e) {
      rootKey = null;
    }
    return !Objects.equals(before, rootKey);
  }
}
