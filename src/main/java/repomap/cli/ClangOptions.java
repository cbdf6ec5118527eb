package repomap.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import repomap.index.ClangSettings;
import repomap.index.ClangSettings.Mode;
import repomap.model.InputException;

/** The options, taken by every command, that say whether and how libclang runs. */
final class ClangOptions {
  @Option(
      names = "--clang",
      scope = ScopeType.INHERIT,
      description =
          "Read C and C++ with libclang too. Default where a compile_commands.json is found.")
  private boolean on;

  @Option(
      names = "--no-clang",
      scope = ScopeType.INHERIT,
      description = "Make the map without libclang.")
  private boolean off;

  @Option(
      names = "--compile-commands",
      paramLabel = "FILE",
      scope = ScopeType.INHERIT,
      description = "The compilation database, or its folder.")
  private @Nullable Path compileCommands;

  @Option(
      names = "--clang-flag",
      parameterConsumer = AnyWord.class,
      paramLabel = "FLAG",
      scope = ScopeType.INHERIT,
      description = "Add a compiler flag to every unit, as in --clang-flag=-DNDEBUG. Repeatable.")
  private List<String> flags = new ArrayList<>();

  @Option(
      names = "--clang-timeout",
      paramLabel = "SECONDS",
      scope = ScopeType.INHERIT,
      description = "Give up on a unit that takes libclang longer. Default: 120.")
  private @Nullable Integer seconds;

  @Option(
      names = "--clang-memory",
      paramLabel = "MB",
      scope = ScopeType.INHERIT,
      description = "Give up on a unit that needs more memory. Default: 4096.")
  private @Nullable Integer megabytes;

  /** Takes a value even if it looks like an option of the command, as {@code -DNAME} can. */
  static final class AnyWord implements IParameterConsumer {
    @Override
    public void consumeParameters(Stack<String> arguments, ArgSpec option, CommandSpec command) {
      if (arguments.isEmpty()) {
        throw new ParameterException(command.commandLine(), "--clang-flag needs a value");
      }
      option.<List<String>>getValue().add(arguments.pop());
    }
  }

  ClangSettings applyTo(ClangSettings settings, Path workingFolder) {
    if (on && off) {
      throw new InputException("give --clang or --no-clang, not both");
    }
    if (seconds != null && seconds < 1) {
      throw new InputException("--clang-timeout must be positive");
    }
    if (megabytes != null && megabytes < ClangSettings.MIN_MEGABYTES) {
      throw new InputException("--clang-memory must be at least " + ClangSettings.MIN_MEGABYTES);
    }
    List<String> all = new ArrayList<>(settings.flags());
    all.addAll(flags);
    return new ClangSettings(
        off ? Mode.OFF : on || compileCommands != null ? Mode.ON : settings.mode(),
        compileCommands == null
            ? settings.compileCommands()
            : workingFolder.resolve(compileCommands).normalize(),
        List.copyOf(all),
        seconds == null ? settings.seconds() : seconds,
        megabytes == null ? settings.megabytes() : megabytes);
  }
}
