package repomap.languages.kotlin;

import java.util.List;
import org.jspecify.annotations.Nullable;
import repomap.languages.Quoted;
import repomap.languages.Rewrite;
import repomap.languages.Rewrite.Rule;
import repomap.languages.SourceFile;

/** Rewrites the syntax that the grammar misreads. */
final class Repairs {
  private static final String MODIFIERS =
      "open|inline|data|value|inner|sealed|final|abstract|external|suspend|operator|infix|override|const|enum|annotation|expect|actual|public|private|internal|protected|lateinit|tailrec|vararg|companion|init|constructor|import";
  private static final List<Rule> RULES =
      List.of(
          new Rule("fun interface", "\\b(fun) interface\\b", ""),
          new Rule("0b", "\\b(0b[01_]++)", "0"),
          new Rule("..<", "\\.\\.(<)", ""),
          new Rule("$$", "(?<!\\$)(\\$++)\"", ""),
          // Names that begin like a keyword, and modifiers used as names.
          new Rule(
              "",
              "\\b(?=(?:in|is|as)[\\d_]|(?:"
                  + MODIFIERS
                  + ") ?(?:[=.,)\\[]|\\?[.:]|!!|[-+]=))(\\w)",
              "x"),
          // The receiver of a function type must be one plain name.
          new Rule(".(", "(\\.)(?=(?:\\w++\\.){0,5}\\w++(?:<[^()\\n]{0,80}>)?\\??\\.\\()", "_"),
          new Rule("?.(", "(\\?)\\.\\(", ""),
          // A primary constructor must be on the line of its class.
          new Rule(
              "constructor",
              "\\bclass \\w++(?:<[^{}()]{0,200}>)?+ *+(\\n(?:\\s++|@[\\w:.]++(?:\\([^()]*+\\))?|private|internal|public|protected|actual){0,24}+)constructor\\b",
              ""),
          // A member needs an end before the brace that closes its class, and before the next one.
          new Rule(
              "} ",
              "\\}( )(?=(?:(?:" + MODIFIERS + ") ){0,4}+(?:class|object|interface|fun|va[lr]) \\w)",
              ";"),
          new Rule(
              " }",
              "(?:\\b(?:class|object|interface)\\b[^\\n{]{0,200}+\\{|\\G(?=\\}))[^\\n]{0,400}?[^\\s{;,](?<!->)( )(?=\\})",
              ";"),
          new Rule("context(", "^[ \\t]*+(context\\([^\\n\"]{0,400}\\))\\s++[@\\w]", ""),
          // In "when": a guard, an entry that reads as the end of the one above, a last comma.
          new Rule(
              " if ",
              "^[ \\t]*+(?:!?is [\\w.<>*]++|else|[A-Z][\\w.]*+)( if [^\\n{]{1,200}) ->",
              ""),
          new Rule("->", "[^\\s{,;]\\s+( )(?:!?in [^\\n]{1,200}|else )->", ";"),
          new Rule("->", "(,\\s++)->", ""),
          // The body of a class reads as a lambda of the delegate before it.
          new Rule(
              " by ",
              "(?:,|:(?<!va[lr] [\\w.]{1,60} ?:))\\s++[\\w.]++(?:<(?:[^<>\\n]++|<[^<>\\n]*+>){0,9}+>)?( by (?:[^\\n{,(]++|\\([^\\n{]{0,120}\\)){1,4})\\{",
              ""),
          new Rule("actual ", "\\b(actual) constructor\\b", ""),
          new Rule("actual va", "[(,]\\s*+(?:@[\\w:]++\\s++|\\w++ ){0,4}?(actual) va[lr] ", ""),
          new Rule(" as", "(\\n)[ \\t]*+as\\?? [A-Z]", ""),
          new Rule("{;", "\\{(;)", ""),
          new Rule("::", "\\w(<[^\\n()]{1,60}>|\\?)::", ""),
          // An assignment to a member of a call's result.
          new Rule(").", "\\)(?:[?!]{0,2}\\.\\w++|\\[[^\\]\\n]{0,80}+\\]){1,8}+ ([-+]?=) ", "+"));

  private Repairs() {}

  static Rewrite of(SourceFile file) {
    Rewrite rewrite = new Rewrite(file, Repairs::opening, true);
    rewrite.dropOpenBrackets();
    rewrite.apply(RULES);
    return rewrite;
  }

  private static Quoted.@Nullable Opening opening(String text, int at) {
    char first = text.charAt(at);
    if (first == '\'' || first == '`') {
      return new Quoted(String.valueOf(first), first == '`' ? "" : "\\", "", false).from(at + 1);
    }
    if (first != '"') {
      return null;
    }
    String hole = text.startsWith("$$", at - 2) ? "" : "${";
    return text.startsWith("\"\"\"", at)
        ? new Quoted("\"\"\"", "", hole, true).from(at + 3)
        : new Quoted("\"", "\\", hole, false).from(at + 1);
  }
}
