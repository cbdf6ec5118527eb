package repomap.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import repomap.index.IndexSettings;
import repomap.model.InputException;
import repomap.model.Limits;

/** The options that every command takes, before or after its name. */
final class CommonOptions {
  @Option(
      names = {"-C", "--root"},
      paramLabel = "DIR",
      scope = ScopeType.INHERIT,
      description = "The folder to map. Default: the enclosing git work tree, else this folder.")
  @Nullable Path root;

  @Option(
      names = {"-q", "--quiet"},
      scope = ScopeType.INHERIT,
      description = "Print no summary; without a command, only save the map.")
  boolean quiet;

  @Option(
      names = {"-v", "--verbose"},
      scope = ScopeType.INHERIT,
      description = "Name each file that is left out, with the reason.")
  boolean verbose;

  @Option(
      names = "--max-file-size",
      paramLabel = "SIZE",
      scope = ScopeType.INHERIT,
      description = "Leave out larger files. Bytes, or with K or M. Default: 10M.")
  @Nullable String maxFileSize;

  @Option(
      names = "--max-nesting",
      paramLabel = "N",
      scope = ScopeType.INHERIT,
      description = "Leave out files whose syntax tree is deeper. Default: 10000.")
  @Nullable Integer maxNesting;

  @Option(
      names = "--parse-timeout",
      paramLabel = "SECONDS",
      scope = ScopeType.INHERIT,
      description = "Leave out files that take longer to parse. Default: 30.")
  @Nullable Double parseTimeout;

  @Mixin private ClangOptions clang = new ClangOptions();

  /** Takes a command's positional folder, if one was given, as the root. */
  void setFolder(@Nullable Path folder) {
    if (folder != null && root != null && !folder.equals(root)) {
      throw new InputException("give the folder once, as DIR or as --root");
    }
    root = folder == null ? root : folder;
  }

  /** The settings with these flags applied. */
  IndexSettings applyTo(IndexSettings settings, Path workingFolder) {
    Limits limits = settings.limits();
    long bytes = maxFileSize == null ? limits.maxFileBytes() : Limits.parseSize(maxFileSize);
    int nesting = maxNesting == null ? limits.maxNesting() : maxNesting;
    long millis =
        parseTimeout == null
            ? limits.parseMillis()
            : (long) Math.ceil(Math.min(parseTimeout, Integer.MAX_VALUE) * 1000);
    if (bytes <= 0) {
      throw new InputException("--max-file-size must be " + Limits.SIZE_SYNTAX);
    }
    if (nesting <= 0 || millis <= 0) {
      throw new InputException(
          (nesting <= 0 ? "--max-nesting" : "--parse-timeout") + " must be positive");
    }
    return new IndexSettings(
        new Limits(bytes, nesting, millis),
        settings.ignoreRules(),
        clang.applyTo(settings.clang(), workingFolder));
  }
}
