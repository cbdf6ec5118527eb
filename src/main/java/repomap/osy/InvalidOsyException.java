package repomap.osy;

/**
 * A file could be read but breaks the format; the message names the file and the first fault. It is
 * the verdict of {@code --validate}, and an input error everywhere else.
 */
public final class InvalidOsyException extends RuntimeException {
  InvalidOsyException(String message) {
    super(message);
  }
}
