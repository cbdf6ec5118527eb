package repomap.index;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Whether and how C and C++ are read with libclang.
 *
 * @param compileCommands the compilation database or its folder; null to look for one
 * @param flags added to every unit's own. They may have come with the repository, so are untrusted.
 * @param seconds the time that one unit may take
 * @param megabytes the memory that one worker may hold
 */
public record ClangSettings(
    Mode mode, @Nullable Path compileCommands, List<String> flags, int seconds, int megabytes) {
  public static final ClangSettings DEFAULT =
      new ClangSettings(Mode.AUTO, null, List.of(), 120, 4096);

  /** A worker holds about half of this before it has parsed anything. */
  public static final int MIN_MEGABYTES = 256;

  /** When the map uses libclang. */
  public enum Mode {
    /** Where there is a compilation database. */
    AUTO,
    ON,
    OFF
  }
}
