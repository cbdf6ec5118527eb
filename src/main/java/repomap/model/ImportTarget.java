package repomap.model;

import java.util.List;

/** Where an import leads. */
public sealed interface ImportTarget {
  /** A relative import of a file that does not exist: nothing is printed for it. */
  ImportTarget MISSING = new Outside("");

  static ImportTarget file(String path) {
    return new Inside("", List.of(path));
  }

  /**
   * A module of this repository.
   *
   * @param id whatever the module rule needs to find its submodules, such as its folder
   * @param files those that hold its members, best first; none for a namespace package
   */
  record Inside(String id, List<String> files) implements ImportTarget {}

  /** A package from elsewhere, by its top-level name. */
  record Outside(String name) implements ImportTarget {}
}
