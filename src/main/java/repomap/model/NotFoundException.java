package repomap.model;

/** What was asked for does not exist. The message is printed as it stands, with exit code 1. */
public final class NotFoundException extends RuntimeException {
  public NotFoundException(String message) {
    super(message);
  }
}
