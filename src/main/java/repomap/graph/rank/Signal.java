package repomap.graph.rank;

import java.util.Locale;

/** A kind of evidence for a file's place. A file's points are the sum over all of them. */
public enum Signal {
  /** It is, or is in, a path of {@link Task#focus}. */
  FOCUS,
  /** The query gives its path, its module's name or a stack frame in it. */
  MENTION,
  /** It defines names that the query writes as code. */
  DEFINES,
  /** Its code, comments and strings have the query's words. */
  TEXT,
  /** The names of its symbols have them. */
  NAMES,
  /** Its path has them. */
  PATH,
  /** It has two of them side by side. */
  PHRASES,
  /** It has three in a row that few other files have, as in a quoted message or line. */
  QUOTES,
  /** It refers to the focus or the best matches, or they to it. */
  NEAR,
  /** Its place in the reference graph. */
  CENTRALITY,
  /** It is a test, vendored, generated or an example. */
  STANDING;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
