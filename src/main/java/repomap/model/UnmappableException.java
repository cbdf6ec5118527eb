package repomap.model;

/** One file cannot be mapped. It is reported with its reason, and the run goes on. */
public final class UnmappableException extends Exception {
  /** Why a file is left out of the map, in the words of the summary line. */
  public enum Reason {
    BINARY("binary"),
    MINIFIED("minified"),
    OVERSIZED("oversized"),
    UNREADABLE("unreadable"),
    TOO_DEEP("nested too deeply"),
    TOO_SLOW("too slow to parse"),
    FAILED("failed");

    private final String label;

    Reason(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  private final Reason reason;
  private final String detail;

  /** {@code detail} completes "path: " for {@code --verbose}, with the limit to raise if any. */
  public UnmappableException(Reason reason, String detail) {
    super(detail, null, false, false);
    this.reason = reason;
    this.detail = detail;
  }

  public Reason reason() {
    return reason;
  }

  public String detail() {
    return detail;
  }
}
