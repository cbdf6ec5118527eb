package repomap.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import repomap.model.InputException;

/** {@code repomap completion}. */
@Command(
    name = "completion",
    description = "Print the completion script for a shell.",
    footer = "%nExample:%n  source <(repomap completion bash)")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class CompletionCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "bash|zsh|fish", description = "The shell.")
  private String shell;

  @Override
  public Integer call() {
    ShellCompletions completions = new ShellCompletions(spec.root());
    PrintWriter out = spec.commandLine().getOut();
    out.print(
        switch (shell) {
          case "bash" -> completions.bash();
          case "zsh" -> completions.zsh();
          case "fish" -> completions.fish();
          default -> throw new InputException(shell + ": the shell must be bash, zsh or fish");
        });
    out.flush();
    return 0;
  }
}
