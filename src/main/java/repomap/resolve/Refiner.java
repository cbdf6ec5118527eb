package repomap.resolve;

import repomap.model.FileFacts;

/** A second, more exact source of facts about some files, such as a compiler, for one state. */
public interface Refiner {
  Refiner NONE = new Refiner() {};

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
