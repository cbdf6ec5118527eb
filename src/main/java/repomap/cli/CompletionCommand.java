package repomap.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import repomap.model.InputException;

/** {@code repomap completion}. */
@Command(
    name = "completion",
    description = "Print the completion script for a shell.",
    footer = "%nExample:%n  source <(repomap completion bash)")
final class CompletionCommand implements Action {

  @Parameters(paramLabel = "bash|zsh|fish", description = "The shell.")
  private String shell = "";

  @Override
  public int run(Context context) {
    ShellCompletions completions = new ShellCompletions(Commands.all().getCommandSpec());
    context
        .out()
        .print(
            switch (shell) {
              case "bash" -> completions.bash();
              case "zsh" -> completions.zsh();
              case "fish" -> completions.fish();
              default -> throw new InputException(shell + ": the shell must be bash, zsh or fish");
            });
    return SUCCESS;
  }
}
