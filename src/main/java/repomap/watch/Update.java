package repomap.watch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import repomap.index.Index;
import repomap.source.PathOrder;
import repomap.store.Blob;
import repomap.store.DamagedCacheException;
import repomap.store.Entry;
import repomap.store.Section;

/**
 * One step of a watcher.
 *
 * @param changes the mapped files that changed, in path order
 * @param nanos how long the step took
 */
public record Update(Index index, List<Change> changes, long nanos) {
  /** What happened to a file. */
  public enum Status {
    ADDED,
    MODIFIED,
    DELETED,
    /** Its text is the same, but its block shows other references. */
    REFERENCES
  }

  /** A file, and what happened to it. */
  public record Change(String path, Status status) {}

  static List<Change> between(Index before, Index after) {
    List<Change> changes = new ArrayList<>();
    if (before.entries() == after.entries()) {
      return changes;
    }
    for (int id = 0; id < after.size(); id++) {
      Entry entry = after.entry(id);
      int oldId = before.id(entry.path());
      Status status = oldId < 0 ? Status.ADDED : compare(before.entry(oldId), entry);
      if (status != null) {
        changes.add(new Change(entry.path(), status));
      }
    }
    for (int id = 0; id < before.size(); id++) {
      if (after.id(before.path(id)) < 0) {
        changes.add(new Change(before.path(id), Status.DELETED));
      }
    }
    changes.sort(Comparator.comparing(Change::path, PathOrder.CODE_POINTS));
    return changes;
  }

  private static @Nullable Status compare(Entry old, Entry entry) {
    if (old.version() != entry.version()) {
      return Status.MODIFIED;
    }
    Blob block = old.blob(Section.BLOCK);
    try {
      return block == entry.blob(Section.BLOCK) || block.holds(entry.read(Section.BLOCK))
          ? null
          : Status.REFERENCES;
    } catch (DamagedCacheException unknown) {
      return Status.REFERENCES;
    }
  }
}
