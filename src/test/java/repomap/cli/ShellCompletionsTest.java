package repomap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Asks each real shell, where it is installed, what it would offer. */
class ShellCompletionsTest {
  /** Zsh completes only on a terminal, so its two helpers are replaced by ones that print. */
  private static final String ZSH =
      """
      compdef() {}
      _describe() { print -l -- ${(M)${${(P)2}%%:*}:#$PREFIX*} }
      _files() { print -l -- $PREFIX*(N) }
      source ./.script; words=(${=1}); CURRENT=$#words; PREFIX=$words[-1]; _repomap
      """;

  private static final String BASH =
      """
      source ./.script; COMP_WORDS=($1); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _repomap
      printf '%s\\n' "${COMPREPLY[@]}"
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"bash", "zsh", "fish"})
  void offersSubcommandsOptionsValuesAndPaths(String shell) throws Exception {
    ShellCompletions completions = new ShellCompletions(model());
    String script = shell.equals("bash") ? completions.bash() : completions.zsh();
    Files.writeString(
        folder.resolve(".script"), shell.equals("fish") ? completions.fish() : script);
    Files.createFile(folder.resolve("sample.py"));

    assertThat(offers(shell, "repomap ex")).containsExactly("export");
    assertThat(offers(shell, "repomap --re")).containsExactly("--refs");
    assertThat(offers(shell, "repomap --refs s")).containsExactly("sites");
    assertThat(offers(shell, "repomap -C s")).containsExactly("sample.py");
    assertThat(offers(shell, "repomap -C x export s")).containsExactly("symbols");
    assertThat(offers(shell, "repomap export symbols --j")).containsExactly("--json");
    assertThat(offers(shell, "repomap --j")).isEmpty();
  }

  private static CommandSpec model() {
    CommandSpec symbols = CommandSpec.create().addOption(OptionSpec.builder("--json").build());
    return CommandSpec.create()
        .addOption(OptionSpec.builder("-C", "--root").type(Path.class).build())
        .addOption(
            OptionSpec.builder("--refs")
                .type(String.class)
                .paramLabel("sites|count")
                .description("A symbol's `uses`: $all \\")
                .build())
        .addSubcommand("export", CommandSpec.create().addSubcommand("symbols", symbols));
  }

  private List<String> offers(String shell, String line) throws Exception {
    List<String> command =
        shell.equals("fish")
            ? List.of(shell, "--no-config", "-c", "source .script; complete -C $argv[1]", line)
            : List.of(shell, "-c", shell.equals("bash") ? BASH : ZSH, shell, line);
    Process process;
    try {
      process =
          new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    } catch (IOException e) {
      return abort(shell + " is not installed");
    }
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return output.lines().filter(row -> !row.isEmpty()).map(row -> row.split("\t")[0]).toList();
  }
}
