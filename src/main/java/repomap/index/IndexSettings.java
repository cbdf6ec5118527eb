package repomap.index;

import java.util.List;
import repomap.model.Limits;

/**
 * The settings that shape the index, as opposed to one answer.
 *
 * @param ignoreRules further lines of the root's {@code .repomapignore}
 */
public record IndexSettings(Limits limits, List<String> ignoreRules, ClangSettings clang) {
  public static final IndexSettings DEFAULT =
      new IndexSettings(Limits.DEFAULT, List.of(), ClangSettings.DEFAULT);

  /** What stored facts depend on, beside each file's bytes. */
  String fingerprint() {
    return Build.id()
        + " "
        + limits.maxFileBytes()
        + " "
        + limits.maxNesting()
        + " "
        + limits.parseMillis();
  }
}
