package repomap.clang;

import java.io.Serializable;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Something that the compiler said of a unit.
 *
 * @param option the flag that turns a warning on, or empty
 */
public record Diagnostic(Place place, Severity severity, String message, String option)
    implements Serializable {
  private static final Pattern NOT_FOUND = Pattern.compile("'(.+?)' file not found.*");

  /** How grave it is. */
  public enum Severity {
    WARNING,
    ERROR,
    FATAL
  }

  /** The name in an {@code #include} that found no file, if that is the complaint. */
  public Optional<String> missingHeader() {
    Matcher matcher = NOT_FOUND.matcher(message);
    return matcher.matches() ? Optional.of(matcher.group(1)) : Optional.empty();
  }
}
