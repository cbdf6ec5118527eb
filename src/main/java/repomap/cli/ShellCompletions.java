package repomap.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Writes completion scripts from the command line's own model, so they cannot fall behind it. Each
 * script finds the subcommand typed so far and then looks up what may follow. (Picocli's generator
 * has no script for fish, and for zsh only an emulation of bash.)
 */
final class ShellCompletions {
  /** A word that may come next, with its line of help. */
  private record Word(String text, String help) {}

  /** An option that takes a value: one of the choices, a path, or else free text. */
  private record Valued(List<String> names, List<String> choices, boolean path) {}

  /** What may follow one command, which is named by its words joined with slashes. */
  private record Level(String name, List<Word> words, List<Word> options, List<Valued> valued) {}

  private final List<Level> levels = new ArrayList<>();

  ShellCompletions(CommandSpec root) {
    add("repomap", root);
  }

  String bash() {
    StringBuilder cases = new StringBuilder();
    for (Level level : levels) {
      for (Valued option : level.valued()) {
        cases.append(
            "    %s) words=%s paths=%s ;;\n"
                .formatted(
                    pattern(level, option),
                    quote(String.join(" ", option.choices())),
                    option.path() ? "1" : ""));
      }
      cases.append(
          "    %s:*) words=%s options=%s ;;\n"
              .formatted(level.name(), quote(texts(level.words())), quote(texts(level.options()))));
    }
    return """
        _repomap() {
          local command=repomap word words= options= paths=1 found
          local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD-1]}
          [[ $previous == = ]] && previous=${COMP_WORDS[COMP_CWORD-2]}
          [[ $current == = ]] && current=
          for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
            case $command/$word in %s) command=$command/$word ;; esac
          done
          case $command:$previous in
        %s  esac
          [[ $current == -* ]] && words=$options paths=
          COMPREPLY=($(compgen -W "$words" -- "$current"))
          if [[ $paths && ( ! $words || $command == repomap ) ]]; then
            compopt -o filenames 2>/dev/null
            while IFS= read -r found; do COMPREPLY+=("$found"); done < <(compgen -f -- "$current")
          fi
        }
        complete -F _repomap repomap
        """
        .formatted(names("|"), cases);
  }

  String zsh() {
    StringBuilder cases = new StringBuilder();
    for (Level level : levels) {
      for (Valued option : level.valued()) {
        cases.append(
            "    %s) next=(%s) paths=%s ;;\n"
                .formatted(
                    pattern(level, option),
                    String.join(" ", option.choices()),
                    option.path() ? "1" : ""));
      }
      cases.append(
          "    %s:*) next=(%s)\n      flags=(%s) ;;\n"
              .formatted(level.name(), described(level.words()), described(level.options())));
    }
    return """
        #compdef repomap
        _repomap() {
          local command=repomap word paths=1 previous=$words[CURRENT-1]
          local -a next flags
          for word in ${words[2,CURRENT-1]}; do
            case $command/$word in %s) command=$command/$word ;; esac
          done
          [[ $PREFIX == --*=* ]] && previous=${PREFIX%%%%=*} && compset -P 1 '*='
          case $command:$previous in
        %s  esac
          [[ $PREFIX == -* ]] && next=($flags) paths=
          (( $#next )) && _describe argument next
          [[ -n $paths && ( $#next == 0 || $command == repomap ) ]] && _files
          return 0
        }
        if [[ $zsh_eval_context[-1] == loadautofunc ]]; then _repomap; else compdef _repomap repomap; fi
        """
        .formatted(names("|"), cases);
  }

  String fish() {
    StringBuilder rules = new StringBuilder();
    for (Level level : levels) {
      String rule = "complete -c repomap -n '__repomap_in " + level.name() + "'";
      String noFiles = level == levels.get(0) ? "" : " -f";
      for (Word word : level.words()) {
        rules.append(rule + noFiles + " -a " + word.text() + fishHelp(word));
      }
      for (Word option : level.options()) {
        String name = option.text();
        String flag =
            name.startsWith("--") ? " -l " + name.substring(2) : " -o " + name.substring(1);
        rules.append(rule + flag + fishValue(level, name) + fishHelp(option));
      }
    }
    return """
        function __repomap_in
            set -l command repomap
            for word in (commandline -opc)[2..-1]
                contains -- $command/$word %s; and set command $command/$word
            end
            test $command = $argv[1]
        end
        %s"""
        .formatted(names(" "), rules);
  }

  private void add(String name, CommandSpec command) {
    Level level = new Level(name, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    levels.add(level);
    for (OptionSpec option : command.options()) {
      if (option.hidden()) {
        continue;
      }
      for (String text : option.names()) {
        level.options().add(new Word(text, help(option.description())));
      }
      if (option.arity().min() > 0) {
        level.valued().add(new Valued(List.of(option.names()), choices(option), isPath(option)));
      }
    }
    for (ArgSpec parameter : command.positionalParameters()) {
      choices(parameter).forEach(choice -> level.words().add(new Word(choice, "")));
    }
    for (CommandLine line : command.subcommands().values()) {
      CommandSpec subcommand = line.getCommandSpec();
      if (!subcommand.usageMessage().hidden()) {
        level
            .words()
            .add(new Word(subcommand.name(), help(subcommand.usageMessage().description())));
        add(name + "/" + subcommand.name(), subcommand);
      }
    }
  }

  /** The declared candidates, or else those in a label such as {@code sites|count|none}. */
  private static List<String> choices(ArgSpec argument) {
    List<String> choices = new ArrayList<>();
    if (argument.completionCandidates() != null) {
      argument.completionCandidates().forEach(name -> choices.add(name.toLowerCase(Locale.ROOT)));
    } else if (argument.paramLabel().matches("[a-z0-9_]+(\\|[a-z0-9_]+)+")) {
      choices.addAll(List.of(argument.paramLabel().split("\\|")));
    }
    return choices;
  }

  private static boolean isPath(OptionSpec option) {
    return List.of(option.auxiliaryTypes()).contains(Path.class)
        || option.paramLabel().matches("PATH|FILE|F|DIR|GLOB|SAVED");
  }

  /** The first sentence. */
  private static String help(String[] description) {
    return String.join(" ", description).replaceFirst("(?s)(\\.(\\s|$)|%n|\n).*", "");
  }

  private String names(String separator) {
    return levels.stream().map(Level::name).collect(Collectors.joining(separator));
  }

  private static String pattern(Level level, Valued option) {
    return option.names().stream()
        .map(name -> level.name() + ":" + name)
        .collect(Collectors.joining("|"));
  }

  private static String texts(List<Word> words) {
    return words.stream().map(Word::text).collect(Collectors.joining(" "));
  }

  private static String described(List<Word> words) {
    return words.stream()
        .map(word -> quote(word.text() + (word.help().isEmpty() ? "" : ":" + word.help())))
        .collect(Collectors.joining(" "));
  }

  private static String quote(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }

  private static String fishValue(Level level, String name) {
    for (Valued option : level.valued()) {
      if (option.names().contains(name)) {
        return option.path() ? " -r" : " -x -a " + quote(String.join(" ", option.choices()));
      }
    }
    return "";
  }

  private static String fishHelp(Word word) {
    return " -d " + quote(word.help().replace("\\", "\\\\")) + "\n";
  }
}
