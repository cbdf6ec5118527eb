package repomap.cli.cpp;

import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import repomap.clang.ClangJob;
import repomap.clang.CompileCommand;
import repomap.clang.RealPaths;
import repomap.clang.SafeFlags;
import repomap.clang.WorkerLimits;
import repomap.clang.WorkerPool;
import repomap.cli.Context;
import repomap.index.ClangSettings;
import repomap.model.InputException;

/** What the three commands share on their way to libclang. */
final class Parsing {
  private Parsing() {}

  static WorkerLimits limits(Context context) {
    ClangSettings settings = context.indexSettings().clang();
    return WorkerLimits.of(settings.seconds(), settings.megabytes());
  }

  /** The file behind an argument, which must exist. */
  static Path existing(Context context, Path given) {
    Path file = context.console().workingDirectory().resolve(given);
    if (!Files.isRegularFile(file)) {
      throw new InputException(given + (Files.exists(file) ? ": not a file" : ": no such file"));
    }
    return file;
  }

  /** Runs a command's only job; if that fails, so does the command. */
  static <R extends Serializable> R runAlone(Context context, ClangJob<R> job, Path given) {
    try (WorkerPool workers = new WorkerPool(limits(context))) {
      return workers.run(job).orThrow(given.toString());
    }
  }

  /** The flags that the settings add to every unit, less those that are not safe. */
  static List<String> settingsFlags(Context context) {
    return SafeFlags.of(
        context.indexSettings().clang().flags(), context.root(), context.reporter()::warn);
  }

  /**
   * The command for a file that no build describes. A standard among its own flags wins over the
   * settings'.
   */
  static CompileCommand command(Context context, Path source, List<String> flags) {
    List<String> common = new ArrayList<>(settingsFlags(context));
    if (flags.stream().anyMatch(flag -> flag.matches("--?std=.*"))) {
      common.removeIf(flag -> flag.startsWith("-std="));
    }
    return CompileCommand.of(source, RealPaths.of(context.console().workingDirectory()), flags)
        .with(common);
  }
}
