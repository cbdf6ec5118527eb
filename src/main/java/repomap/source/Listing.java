package repomap.source;

import java.util.List;

/**
 * What a walk found. Paths are relative to the root, divided by slashes, in code-point order.
 *
 * @param files the regular files, each once
 * @param folders every folder walked, with "" for the root
 * @param links the symbolic links that git would list but that were not followed
 */
public record Listing(List<Entry> files, List<String> folders, List<String> links) {
  /** A file, and its stamp at the time of the walk. */
  public record Entry(String path, Stamp stamp) {}
}
