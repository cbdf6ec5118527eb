package repomap.languages;

import java.util.List;
import org.jspecify.annotations.Nullable;
import repomap.model.FileFacts;
import repomap.model.TestSummary;
import repomap.model.UnmappableException;

/**
 * One language, or a few that share modules. An implementation is made at every start, so making it
 * must load nothing: keep its query in the extractor's class.
 */
public interface Language {
  /** A stable lower-case name, which also names its prelude. */
  String name();

  /** Its file extensions, in lower case and without the dot. */
  List<String> extensions();

  /** The extension to assume for a script whose {@code #!} line names this program, or null. */
  default @Nullable String extensionOfScript(String interpreter) {
    return null;
  }

  /** Whether a comment in its first two lines may name the file's encoding. */
  default boolean hasCodingLine() {
    return false;
  }

  /** Runs on many threads at once, each with a stack that suits the nesting limit. */
  FileFacts extract(SourceFile file) throws UnmappableException;

  /** The rule for one state of the repository. It may cache, and is used by many threads. */
  ModuleRule modules(Repository repository);

  Semantics semantics();

  /**
   * The unusual platform that a file is for, by its path, or empty. See {@link
   * repomap.model.Trait#FOREIGN}.
   */
  default String platform(String path) {
    return "";
  }

  /** Whether the file is a test by this language's conventions. */
  boolean isTest(String path, TestSummary tests);

  /**
   * The extension of its prelude, or null for none. The prelude is the resource {@code
   * repomap/preludes/NAME.EXTENSION}: declarations, in the language itself, of the library types
   * that carry a project's own types (containers, futures, pointers). Nothing links to them.
   */
  default @Nullable String preludeExtension() {
    return null;
  }
}
