package repomap.graph.rank;

import java.util.function.ObjIntConsumer;
import repomap.graph.Codebase;
import repomap.source.GitAttributes;

/** What ranking needs to know of the files, beyond their facts and references. */
public interface Corpus {
  Codebase code();

  /** Whether the file says that a program wrote it. */
  boolean isGenerated(int file);

  GitAttributes attributes();

  /** A number that grows with how much code the file has. */
  int bulk(int file);

  /** For each of the file's symbols, how many other files use it. */
  int[] referrers(int file);

  /** The file's text; empty if it can no longer be read. */
  String text(int file);

  /** Gives every file's words with its id, once, in any order and from any threads. */
  void forEachFile(ObjIntConsumer<FileWords> visitor);
}
