package repomap.api;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import repomap.model.InputException;
import repomap.model.NotFoundException;

/** A fault in the input. The message names the file or name, and the cause. */
public final class RepomapException extends RuntimeException {
  RepomapException(@Nullable String message, Throwable cause) {
    super(message, cause);
  }

  /** Runs internal code, whose own exception types are no part of the API. */
  static <T> T translating(Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException | NotFoundException e) {
      throw new RepomapException(e.getMessage(), e);
    }
  }
}
