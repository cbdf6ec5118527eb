package repomap.languages.swift;

import java.util.List;
import org.jspecify.annotations.Nullable;
import repomap.languages.Quoted;
import repomap.languages.Rewrite;
import repomap.languages.Rewrite.Rule;
import repomap.languages.SourceFile;

/** Rewrites the syntax that the grammar misreads. */
final class Repairs {
  private static final List<Rule> RULES =
      List.of(
          // Every branch of an "#if" is whole declarations or statements, so all are kept.
          new Rule("#", "^[ \\t]*+(#(?:if|elseif|else|endif|error|warning)\\b[^\\n]*+)", ""),
          // A macro reads as a function.
          new Rule(
              "#",
              "(#)(?!(?:if|elseif|else|endif|error|warning|available|unavailable|selector|keyPath)\\b)\\w",
              "x"),
          new Rule("throws(", "\\bthrows(\\([^()\\n]{1,80}+\\))", ""),
          new Rule("nonisolated(", "\\b(nonisolated\\(\\w++\\))", ""),
          new Rule("sending ", "\\b(sending) [A-Z@(\\[]", ""),
          new Rule("", "(?:^[ \\t]*+|[=(,] ?|return )(unsafe|consume) (?!in\\b)\\w", ""),
          // A composition of protocols must be on one line.
          new Rule("& ", "(\\n)[ \\t]*+& [A-Z]", ""),
          new Rule("isolated ", "(?:: |^[ \\t]*+)(isolated) [\\w(]", ""),
          new Rule("~", "(~)(?:Copyable|Escapable|Sendable|BitwiseCopyable)\\b", ""),
          new Rule("@", "(@(?:unchecked|retroactive|preconcurrency))\\b", ""),
          // After these, the body of an "if" or a "for" reads as a trailing closure.
          new Rule("", "(?<![.\\w])(try[?!]?|await)(?= ++[\\w(])", ""));

  private Repairs() {}

  static Rewrite of(SourceFile file) {
    Rewrite rewrite = new Rewrite(file, Repairs::opening, true);
    rewrite.dropOpenBrackets();
    rewrite.apply(RULES);
    return rewrite;
  }

  private static Quoted.@Nullable Opening opening(String text, int start) {
    char first = text.charAt(start);
    if (first == '`') {
      return new Quoted("`", "", "", false).from(start + 1);
    }
    if (first != '"' && (first != '#' || text.startsWith("#", start - 1))) {
      return null;
    }
    String marks = "#".repeat(Quoted.run(text, start, '#'));
    int at = start + marks.length();
    if (!text.startsWith("\"", at)) {
      return null;
    }
    String quotes =
        text.startsWith("\"\"\"", at) && !text.startsWith("#", at + 3) ? "\"\"\"" : "\"";
    return new Quoted(quotes + marks, "\\" + marks, "\\" + marks + "(", quotes.length() > 1)
        .from(at + quotes.length());
  }
}
