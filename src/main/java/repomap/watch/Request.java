package repomap.watch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import repomap.index.Build;

/**
 * A command line, and the folder in which it was given. It is sent as fields that each end in a
 * zero byte: where the client's code is, the folder, the number of arguments, those, and the
 * environment.
 */
public record Request(List<String> arguments, Path workingDirectory) {
  /** The variables that bear on an answer. A watcher serves only those who have the same values. */
  private static final Set<String> VARIABLES =
      Set.of(
          "HOME",
          "XDG_CONFIG_HOME",
          "GIT_CONFIG_GLOBAL",
          "GIT_CONFIG_SYSTEM",
          "GIT_CONFIG_NOSYSTEM",
          "CPATH",
          "C_INCLUDE_PATH",
          "CPLUS_INCLUDE_PATH");

  byte[] encode() {
    List<String> fields =
        new ArrayList<>(
            List.of(
                String.valueOf(Build.code()),
                workingDirectory.toString(),
                Integer.toString(arguments.size())));
    fields.addAll(arguments);
    fields.addAll(environment());
    return (String.join("\0", fields) + "\0").getBytes(UTF_8);
  }

  /** Null if another build made it, or one that sees other ignore rules or headers. */
  static @Nullable Request decode(byte[] bytes) {
    List<String> fields = List.of(new String(bytes, UTF_8).split("\0", -1));
    try {
      if (!Build.isThis(Path.of(fields.get(0)).toFile())) {
        return null;
      }
      int end = 3 + Integer.parseInt(fields.get(2));
      Set<String> theirs = new HashSet<>(fields.subList(end, fields.size()));
      theirs.removeIf(variable -> !VARIABLES.contains(variable.split("=", 2)[0]));
      return theirs.equals(environment())
          ? new Request(fields.subList(3, end), Path.of(fields.get(1)))
          : null;
    } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
      return null;
    }
  }

  private static Set<String> environment() {
    Set<String> variables = new HashSet<>();
    for (String name : VARIABLES) {
      if (System.getenv(name) != null) {
        variables.add(name + "=" + System.getenv(name));
      }
    }
    return variables;
  }
}
