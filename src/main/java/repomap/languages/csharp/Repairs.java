package repomap.languages.csharp;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import repomap.languages.Quoted;
import repomap.languages.Rewrite;
import repomap.languages.SourceFile;

/** Rewrites what the grammar cannot read: directives in the middle of code, and newer syntax. */
final class Repairs {
  private static final List<Rewrite.Rule> RULES =
      List.of(
          new Rewrite.Rule("extern alias", "\\b(extern alias \\w++;)", ""),
          new Rewrite.Rule("allows", "(,\\s*+allows\\s++ref\\s++struct)\\b", ""));
  private static final Pattern EXTENSION_BLOCK =
      Pattern.compile("^[ \\t]*+(extension\\s*+[<(][^{};]{0,400}+)\\{", Pattern.MULTILINE);
  private static final Pattern BODILESS =
      Pattern.compile(
          "^[ \\t]*+(?:\\[[^\\n]{0,200}\\] *+)?(?:(?:public|internal|private|protected|file|sealed|abstract|static|partial|readonly) ++){0,5}+(?:class|struct|interface)\\s++\\w[^{};]{0,400}+;",
          Pattern.MULTILINE);

  private Repairs() {}

  static Rewrite of(SourceFile file) {
    Rewrite rewrite = new Rewrite(file, Repairs::opening, false);
    Directives.resolve(rewrite);
    rewrite.dropOpenBrackets();
    rewrite.apply(RULES);
    String code = rewrite.code();
    // The grammar knows a type without a body only as a record. The braces take the line break too.
    for (Matcher type = BODILESS.matcher(code); type.find(); ) {
      if (type.end() < code.length() && code.charAt(type.end()) <= ' ') {
        rewrite.replace(type.end() - 1, type.end() + 1, "{}");
      }
    }
    // The members of an extension block are listed as those of its class.
    for (Matcher block = EXTENSION_BLOCK.matcher(code.contains("extension") ? code : "");
        block.find(); ) {
      int end = rewrite.closing(block.end() - 1);
      rewrite.blank(block.start(1), block.end());
      rewrite.blank(end - 1, end);
      block.region(end, code.length());
    }
    return rewrite;
  }

  private static Quoted.@Nullable Opening opening(String text, int start) {
    char first = text.charAt(start);
    if (first == '\'') {
      return new Quoted("'", "\\", "", false).from(start + 1);
    }
    if (first != '"' && first != '@' && first != '$') {
      return null;
    }
    int at = start;
    while (at < text.length()
        && at < start + 4
        && (text.charAt(at) == '@' || text.charAt(at) == '$')) {
      at++;
    }
    String prefix = text.substring(start, at);
    int quotes = Quoted.run(text, at, '"');
    String hole = prefix.contains("$") ? "{" : "";
    if (quotes == 0) {
      return null;
    }
    if (prefix.contains("@")) {
      return new Quoted("\"", "\"", hole, true).from(at + 1);
    }
    return quotes < 3
        ? new Quoted("\"", "\\", hole, false).from(at + 1)
        : new Quoted("\"".repeat(quotes), "", "", true).from(at + quotes);
  }
}
