package repomap.osy;

import java.util.List;

/** Everything in a file that comes before the nodes, and that they point into. */
public record OsyTables(List<String> files, List<String> tokens, List<OsyType> types) {
  /** The path behind a source file key, which counts from 1; empty for an absent one. */
  public String file(int key) {
    return key == OsyNode.ABSENT ? "" : files.get(key - 1);
  }

  /** The text behind a token key; empty for an absent one. */
  public String token(int key) {
    return key == OsyNode.ABSENT ? "" : tokens.get(key);
  }
}
