package repomap.clang;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A unit's compile errors, cut down to what a one-line warning needs.
 *
 * @param first the first error with its place, or empty
 * @param missingLibraryHeader a standard header that was not found, or empty
 */
public record CompileErrors(int count, String first, String missingLibraryHeader)
    implements Serializable {

  /** Sums up a unit's diagnostics, with paths relative to {@code base}. */
  public static CompileErrors of(List<Diagnostic> diagnostics, Path base) {
    List<Diagnostic> errors =
        diagnostics.stream().filter(d -> d.severity() != Diagnostic.Severity.WARNING).toList();
    String missing =
        errors.stream()
            .flatMap(error -> error.missingHeader().stream())
            .filter(SourceNames::isStandardHeader)
            .findFirst()
            .orElse("");
    return new CompileErrors(
        errors.size(), errors.isEmpty() ? "" : describe(errors.get(0), base), missing);
  }

  private static String describe(Diagnostic error, Path base) {
    Place place = error.place();
    return place.file().isBuiltIn()
        ? error.message()
        : RealPaths.display(base, place.file().path())
            + ":"
            + place.line()
            + ": "
            + error.message();
  }

  /** Completes "path: " for a unit that has errors. */
  public Optional<String> summary() {
    String errors = count == 1 ? "1 compile error" : count + " compile errors";
    return count == 0
        ? Optional.empty()
        : Optional.of(errors + ", kept what parsed; the first is " + first);
  }

  /** What to do about it, where the machine lacks the headers of the C or C++ library. */
  public Optional<String> advice() {
    if (missingLibraryHeader.isEmpty()) {
      return Optional.empty();
    }
    boolean isC = missingLibraryHeader.endsWith(".h");
    return Optional.of(
        "the %s library's headers were not found (no <%s>): libclang takes them from this machine, so install them (%s on Debian, the command line tools on macOS)"
            .formatted(isC ? "C" : "C++", missingLibraryHeader, isC ? "libc6-dev" : "g++"));
  }
}
