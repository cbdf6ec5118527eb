package repomap.source;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The three git settings that bear on which files are listed. All others are never looked at. */
final class GitConfig {
  private static final int MAX_INCLUDE_DEPTH = 10;
  private static final int MAX_FILES = 100;

  private final Path folder;
  private final @Nullable GitRepository repository;
  private final WalkLog log;
  private final String home;
  private int filesRead;
  private String excludesFile;
  private boolean ignoreCase;
  private boolean sha256;

  /** Reads the system's, the user's and the repository's settings, for a walk from a folder. */
  GitConfig(
      Path folder,
      @Nullable GitRepository repository,
      Map<String, String> environment,
      WalkLog log) {
    this.folder = folder;
    this.repository = repository;
    this.log = log;
    home = environment.getOrDefault("HOME", System.getProperty("user.home", ""));
    String xdg = environment.getOrDefault("XDG_CONFIG_HOME", "");
    String userFolder = (xdg.isEmpty() ? "~/.config" : xdg) + "/git/";
    excludesFile = userFolder + "ignore";
    if (!isTrue(environment.getOrDefault("GIT_CONFIG_NOSYSTEM", ""))) {
      read(locate(folder, environment.getOrDefault("GIT_CONFIG_SYSTEM", "/etc/gitconfig")), 0);
    }
    String global = environment.get("GIT_CONFIG_GLOBAL");
    for (String file :
        global == null ? List.of(userFolder + "config", "~/.gitconfig") : List.of(global)) {
      read(locate(folder, file), 0);
    }
    if (repository != null) {
      read(repository.commonFolder().resolve("config"), 0);
      read(repository.gitFolder().resolve("config.worktree"), 0);
    }
  }

  /** The global ignore file, which need not exist. */
  @Nullable Path excludesFile() {
    return locate(folder, excludesFile);
  }

  boolean ignoreCase() {
    return ignoreCase;
  }

  /** The length of an object's name, in bytes. */
  int hashLength() {
    return sha256 ? 32 : 20;
  }

  private void read(@Nullable Path file, int depth) {
    if (file == null || depth > MAX_INCLUDE_DEPTH || (depth > 0 && ++filesRead > MAX_FILES)) {
      return;
    }
    Path beside = file.resolveSibling("");
    for (GitConfigParser.Setting setting : GitConfigParser.parse(SmallFiles.read(file, log))) {
      switch (setting.key()) {
        case "core.excludesfile" -> excludesFile = setting.value();
        case "core.ignorecase" -> ignoreCase = isTrue(setting.value());
        case "extensions.objectformat" -> sha256 = setting.value().equals("sha256");
        default -> {
          if (includes(setting.key(), beside)) {
            read(locate(beside, setting.value()), depth + 1);
          }
        }
      }
    }
  }

  private boolean includes(String key, Path beside) {
    if (key.equals("include.path")) {
      return true;
    }
    int colon = key.indexOf(':');
    if (repository == null || colon < 0 || !key.endsWith(".path")) {
      return false;
    }
    String pattern = key.substring(colon + 1, key.length() - ".path".length());
    pattern += pattern.endsWith("/") ? "**" : "";
    Path git = repository.gitFolder();
    return switch (key.substring(0, colon)) {
      case "includeif.gitdir" -> matches(folderPattern(pattern, beside), slashed(git), false);
      case "includeif.gitdir/i" -> matches(folderPattern(pattern, beside), slashed(git), true);
      case "includeif.onbranch" ->
          matches(
              "ref: refs/heads/" + pattern,
              SmallFiles.read(git.resolve("HEAD"), log).strip(),
              false);
      default -> false;
    };
  }

  private String folderPattern(String pattern, Path beside) {
    if (pattern.startsWith("~/") || pattern.startsWith("./")) {
      Path base = pattern.startsWith("~") ? locate(folder, home) : beside;
      return base == null ? pattern : slashed(base) + pattern.substring(1);
    }
    return pattern.startsWith("/") ? pattern : "**/" + pattern;
  }

  private static String slashed(Path path) {
    Path real;
    try {
      real = path.toRealPath();
    } catch (IOException e) {
      real = path.normalize();
    }
    return real.toString().replace(File.separatorChar, '/');
  }

  private static boolean matches(String pattern, String text, boolean ignoreCase) {
    Wildcard wildcard = Wildcard.compile(pattern, ignoreCase);
    return wildcard != null && wildcard.matches(text, 0);
  }

  private @Nullable Path locate(Path base, String path) {
    return SmallFiles.resolve(base, path.startsWith("~/") ? home + path.substring(1) : path);
  }

  private static boolean isTrue(String value) {
    return !List.of("", "0", "false", "no", "off").contains(value.toLowerCase(Locale.ROOT));
  }
}
