package repomap.languages.c;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import repomap.model.RepoPaths;

/** Breaks a tie between the headers of a project's ports, such as those under {@code arch/}. */
final class Ports {
  private static final Pattern USUAL =
      Pattern.compile("(^|/)(x86(_64)?|amd64|linux|posix|unix)(/|$)");

  private enum Port {
    USUAL,
    OTHER,
    UNKNOWN
  }

  private final Map<String, Port> ofFolder = new ConcurrentHashMap<>();

  /**
   * Of paths that end in {@code suffix}, the topmost that is for Linux or x86. Null unless some
   * other is for another platform, and the including file is in no port.
   */
  @Nullable String usual(String from, String suffix, List<String> paths) {
    String found = null;
    boolean tied = false;
    boolean hasOthers = false;
    for (String path : paths) {
      Port port = port(path.substring(0, Math.max(0, path.length() - suffix.length())));
      hasOthers |= port == Port.OTHER;
      if (port == Port.USUAL && (found == null || depth(path) <= depth(found))) {
        tied = found != null && depth(path) == depth(found);
        found = path;
      }
    }
    return found == null || tied || !hasOthers || isInAPort(from, found) ? null : found;
  }

  private Port port(String folder) {
    return ofFolder.computeIfAbsent(
        folder,
        key ->
            !Platforms.of(key).isEmpty()
                ? Port.OTHER
                : USUAL.matcher(key).find() ? Port.USUAL : Port.UNKNOWN);
  }

  /** Each folder of {@code arch/} is a port, whether or not its name is known. */
  private boolean isInAPort(String from, String usual) {
    String home = RepoPaths.parent(usual);
    while (port(home) == Port.USUAL) {
      home = RepoPaths.parent(home);
    }
    boolean beside = RepoPaths.name(home).equals("arch") && from.startsWith(home + "/");
    return beside || port(RepoPaths.parent(from)) == Port.OTHER;
  }

  private static int depth(String path) {
    return RepoPaths.sharedFolders(path, path);
  }
}
