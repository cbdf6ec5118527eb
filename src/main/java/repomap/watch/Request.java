package repomap.watch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import repomap.index.Build;

/** A command line, and the folder in which it was given. */
public record Request(List<String> arguments, Path workingDirectory) {
  /** The variables that bear on an answer. A watcher serves only those who have the same values. */
  private static final List<String> VARIABLES =
      List.of(
          "HOME",
          "XDG_CONFIG_HOME",
          "GIT_CONFIG_GLOBAL",
          "GIT_CONFIG_SYSTEM",
          "GIT_CONFIG_NOSYSTEM",
          "CPATH",
          "C_INCLUDE_PATH",
          "CPLUS_INCLUDE_PATH");

  /** Fields that each end in a zero byte, which no argument holds. */
  byte[] encode() {
    StringBuilder text = new StringBuilder(identity()).append(workingDirectory).append('\0');
    for (String argument : arguments) {
      text.append(argument).append('\0');
    }
    return text.toString().getBytes(UTF_8);
  }

  /** Null if another build made it, or one that sees other ignore rules or headers. */
  static @Nullable Request decode(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    String identity = identity();
    if (!text.startsWith(identity) || text.length() == identity.length()) {
      return null;
    }
    List<String> fields =
        List.of(text.substring(identity.length(), text.length() - 1).split("\0", -1));
    return new Request(fields.subList(1, fields.size()), Path.of(fields.get(0)));
  }

  private static String identity() {
    StringBuilder text = new StringBuilder(Build.id()).append('\0');
    for (String name : VARIABLES) {
      String value = System.getenv(name);
      text.append(value == null ? "" : "=" + value).append('\0');
    }
    return text.toString();
  }
}
