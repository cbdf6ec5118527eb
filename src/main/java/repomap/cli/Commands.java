package repomap.cli;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import repomap.index.Build;
import repomap.model.InputException;
import repomap.syntax.Grammar;

/** The list of commands, and the reading of arguments. */
final class Commands {
  /** Class names, not classes: only the command that is run gets loaded. */
  private static final Map<String, String> CLASSES = new LinkedHashMap<>();

  static {
    // Looking for Groovy would open every jar.
    System.setProperty("picocli.disable.closures", "true");
    CLASSES.put("tree", "repomap.cli.TreeCommand");
    CLASSES.put("block", "repomap.cli.BlockCommand");
    CLASSES.put("hashes", "repomap.cli.HashesCommand");
    CLASSES.put("rank", "repomap.cli.RankCommand");
    CLASSES.put("callers", "repomap.cli.CallCommands$Callers");
    CLASSES.put("callees", "repomap.cli.CallCommands$Callees");
    CLASSES.put("dependencies", "repomap.cli.DependencyCommands$Outward");
    CLASSES.put("dependents", "repomap.cli.DependencyCommands$Inward");
    CLASSES.put("clusters", "repomap.cli.ClustersCommand");
    CLASSES.put("outline", "repomap.cli.EditorCommands$OutlineCommand");
    CLASSES.put("hover", "repomap.cli.EditorCommands$HoverCommand");
    CLASSES.put("definition", "repomap.cli.EditorCommands$DefinitionCommand");
    CLASSES.put("references", "repomap.cli.EditorCommands$ReferencesCommand");
    CLASSES.put("completions", "repomap.cli.EditorCommands$CompletionsCommand");
    CLASSES.put("lsp", "repomap.cli.ServerCommands$Lsp");
    CLASSES.put("mcp", "repomap.cli.ServerCommands$Mcp");
    CLASSES.put("export", "repomap.cli.ExportCommand");
    CLASSES.put("osy", "repomap.cli.cpp.OsyCommand");
    CLASSES.put("ccindex", "repomap.cli.cpp.CcIndexCommand");
    CLASSES.put("symdb", "repomap.cli.cpp.SymdbCommand");
    CLASSES.put("watch", "repomap.cli.WatchCommand");
    CLASSES.put("completion", "repomap.cli.CompletionCommand");
  }

  private Commands() {}

  static boolean isCommand(String word) {
    return CLASSES.containsKey(word);
  }

  /** The whole command line, for help and completions. */
  static CommandLine all() {
    return commandLine(CLASSES.keySet(), new CommonOptions());
  }

  /** Fills in {@code options} and returns what to do. */
  static Action parse(String[] args, CommonOptions options) {
    Set<String> named = new LinkedHashSet<>(Arrays.asList(args));
    named.retainAll(CLASSES.keySet());
    ParseResult result;
    try {
      result = commandLine(named, options).parseArgs(args);
    } catch (ParameterException e) {
      String command = e.getCommandLine().getCommandSpec().qualifiedName();
      throw new InputException(e.getMessage() + " (see '" + command + " --help')", e);
    }
    ParseResult first = result;
    while (result.hasSubcommand() && !result.isUsageHelpRequested()) {
      result = result.subcommand();
    }
    CommandLine command = result.commandSpec().commandLine();
    if (result.isUsageHelpRequested()) {
      return print((result == first ? all() : command).getUsageMessage(CommandLine.Help.Ansi.OFF));
    }
    if (first.isVersionHelpRequested()) {
      return print("repomap " + Build.version() + "\nparser: " + Grammar.backend() + "\n");
    }
    if (result != first) {
      refuseMapOptions(first, command.getCommandName());
    }
    if (command.getCommand() instanceof Action action) {
      return action;
    }
    throw new InputException(
        command.getCommandName()
            + " needs one of: "
            + String.join(", ", command.getSubcommands().keySet()));
  }

  /** An option of the map that stands before another command's name would be lost silently. */
  private static void refuseMapOptions(ParseResult map, String command) {
    for (OptionSpec option : map.matchedOptions()) {
      if (option.scopeType() != CommandLine.ScopeType.INHERIT) {
        throw new InputException(
            option.longestName() + " must follow '" + command + "', if that command takes it");
      }
    }
    if (!map.matchedPositionals().isEmpty()) {
      throw new InputException("with a command, give the folder as --root DIR");
    }
  }

  private static Action print(String text) {
    return context -> {
      context.out().print(text);
      return Action.SUCCESS;
    };
  }

  private static CommandLine commandLine(Set<String> names, CommonOptions options) {
    CommandLine line = new CommandLine(new MapCommand()).addMixin("common", options);
    line.getCommandSpec()
        .addOption(
            OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .scopeType(CommandLine.ScopeType.INHERIT)
                .description("Show this help.")
                .build())
        .addOption(
            OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version, and which parser is in use.")
                .build());
    for (String name : names) {
      try {
        line.addSubcommand(name, Class.forName(CLASSES.get(name)));
      } catch (ClassNotFoundException e) {
        throw new IllegalStateException(e);
      }
    }
    return line.setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(28);
  }
}
