package repomap.index;

import repomap.model.FileFacts;
import repomap.resolve.Project;
import repomap.resolve.Resolution;
import repomap.source.Listing;

/**
 * A second, more exact source of facts about some files, such as a compiler. It is asked once for
 * each refresh, under the folder's lock.
 */
public interface Refiner {
  Refiner NONE = new Refiner() {};

  /** Brings itself up to date with the tree, and returns what answers for that state. */
  default Refiner refresh(Listing listing, Reporter reporter) {
    return this;
  }

  /**
   * A hash of all that it adds to a file, or 0 for nothing. When it changes, the file is redone.
   */
  default long version(String path) {
    return 0;
  }

  /** The parser's facts with its own symbols added. */
  default FileFacts refine(String path, FileFacts facts) {
    return facts;
  }

  /** The resolver's result with its own links in place. */
  default Resolution refine(Project project, int id, Resolution resolution) {
    return resolution;
  }
}
