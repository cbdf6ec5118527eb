package repomap.languages.ruby;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import repomap.languages.ImportBuilder;
import repomap.syntax.Match;
import repomap.syntax.Node;

/** Reads {@code require} and its like, where the path is written out. */
final class Requires {
  private static final int MAX_LENGTH = 300;
  private static final String OWN_FOLDER = "(?:__dir__|File\\.dirname\\(__FILE__\\))";
  private static final String PATH = "([^'\"#\\\\]+)";

  /** The ways to write a path that starts from the file's own folder. */
  private static final Pattern BESIDE =
      Pattern.compile(
          "(?:File\\.expand_path\\()?(?:['\"]"
              + PATH
              + "['\"], *"
              + OWN_FOLDER
              + "|['\"]\\.\\./"
              + PATH
              + "['\"], *__FILE__"
              + "|\"#\\{"
              + OWN_FOLDER
              + "\\}/"
              + PATH
              + "\""
              + "|File\\.join\\("
              + OWN_FOLDER
              + ", *['\"]"
              + PATH
              + "['\"]\\)"
              + "|"
              + OWN_FOLDER
              + " *\\+ *['\"]/"
              + PATH
              + "['\"])\\)?");

  private final Extractor file;

  Requires(Extractor file) {
    this.file = file;
  }

  /** Returns false if the call names no path. */
  boolean read(Match match) {
    Node macro = match.get("macro");
    Node argument = match.node().field("arguments").child(macro.textIs("autoload") ? 1 : 0);
    String path = argument.is("string") ? Macros.nameOf(argument) : "";
    boolean relative = macro.textIs("require_relative") || path.startsWith(".");
    if (path.isEmpty() && argument.end() - argument.start() < MAX_LENGTH) {
      Matcher beside = BESIDE.matcher(argument.text());
      for (int group = beside.matches() ? beside.groupCount() : 0; group > 0; group--) {
        path = Objects.requireNonNullElse(beside.group(group), path);
      }
      relative = true;
    }
    if (path.isEmpty()
        || (macro.textIs("load") && !path.endsWith(".rb") && !path.endsWith(".rake"))) {
      return false;
    }
    ImportBuilder imported = file.facts.addImport(path, relative ? 1 : 0, argument);
    if (!macro.textIs("autoload")) {
      // A method outside any class is known where its file is required.
      file.facts.top().wildcard(imported.module(), match.node());
    }
    return true;
  }
}
