package repomap.ccindex;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A documentation comment without its markers, and the usage block inside it. */
record DocComment(String text, String usage) {
  private static final Pattern OPENING =
      Pattern.compile("^\\s*(/\\*[*!]+<?|//[/!]+<?|\\*+(?!/)) ?");
  private static final Pattern CLOSING = Pattern.compile("\\s*\\*+/\\s*$");
  private static final String USAGE = "Usage:";
  private static final String END_OF_USAGE = "-----";

  static DocComment of(String raw) {
    List<String> lines =
        raw.lines()
            .map(line -> OPENING.matcher(CLOSING.matcher(line).replaceFirst("")).replaceFirst(""))
            .map(String::stripTrailing)
            .toList();
    String usage =
        lines.stream()
            .map(String::strip)
            .dropWhile(line -> !line.startsWith(USAGE))
            .takeWhile(line -> !line.startsWith(END_OF_USAGE))
            .collect(Collectors.joining("\n"));
    return new DocComment(
        String.join("\n", lines).strip(),
        usage.isEmpty() ? "" : usage.substring(USAGE.length()).strip());
  }
}
