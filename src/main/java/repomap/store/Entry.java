package repomap.store;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import repomap.model.UnmappableException;
import repomap.source.Stamp;

/**
 * What is stored for one file that may be source.
 *
 * @param stamp null if it cannot be trusted to show the next edit, so the content must be read
 * @param version a hash of its bytes
 * @param refinement a hash of what a compiler added to its facts, or 0
 * @param extension the one that it is read by, which a script's first line may give; empty if it
 *     turned out to be no source, and no language's for a script that is not read
 * @param skip why it is not mapped, if it is source
 * @param isGenerated whether it says that a program wrote it
 * @param blobs one for each {@link Section} if it is mapped, else none
 */
public record Entry(
    String path,
    @Nullable Stamp stamp,
    long version,
    long refinement,
    String extension,
    @Nullable Skip skip,
    boolean isTest,
    boolean isGenerated,
    List<Blob> blobs) {
  /** Why a source file is left out of the map. */
  public record Skip(UnmappableException.Reason reason, String detail) {}

  public boolean isMapped() {
    return !blobs.isEmpty();
  }

  public Blob blob(Section section) {
    return blobs.get(section.ordinal());
  }

  public byte[] read(Section section) {
    return blob(section).read();
  }

  public Entry with(Section section, Blob blob) {
    List<Blob> changed = new ArrayList<>(blobs);
    changed.set(section.ordinal(), blob);
    return withBlobs(changed);
  }

  public Entry withStamp(@Nullable Stamp newStamp) {
    return new Entry(
        path, newStamp, version, refinement, extension, skip, isTest, isGenerated, blobs);
  }

  Entry withBlobs(List<Blob> newBlobs) {
    return new Entry(
        path, stamp, version, refinement, extension, skip, isTest, isGenerated, newBlobs);
  }
}
