package repomap.clang;

import java.io.Serializable;
import repomap.model.InputException;

/** How a job ended. A failure costs that one unit and nothing else. */
public sealed interface Outcome<R extends Serializable> extends Serializable {
  /** The unit was parsed, perhaps with compile errors. */
  record Done<R extends Serializable>(R result) implements Outcome<R> {}

  /** libclang crashed, passed a limit or refused the unit; {@code reason} completes "path: ". */
  record Failed<R extends Serializable>(String reason) implements Outcome<R> {}

  /** The result, for a command that has nothing to give without it. */
  default R orThrow(String file) {
    if (this instanceof Failed<R> failed) {
      throw new InputException(file + ": " + failed.reason());
    }
    return ((Done<R>) this).result();
  }
}
