package repomap.model;

/**
 * A fault in what the user gave us. Its message names the file and the cause, and is printed as it
 * stands, with exit code 2 and no stack trace.
 */
public final class InputException extends RuntimeException {
  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
