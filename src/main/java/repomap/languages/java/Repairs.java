package repomap.languages.java;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import repomap.languages.Quoted;
import repomap.languages.Rewrite;
import repomap.languages.SourceFile;
import repomap.model.UnmappableException;
import repomap.syntax.Grammar;
import repomap.syntax.Tree;

/** Parses Java, overwriting the few forms that the grammar lacks. */
final class Repairs {
  private static final Grammar GRAMMAR = new Grammar("java");
  private static final Quoted TEXT_BLOCK = new Quoted("\"\"\"", "\\", "", true);

  private static final List<Rewrite.Rule> RULES =
      List.of(
          new Rewrite.Rule("...", "(@[\\w.]++)\\s*+\\.\\.\\.", ""),
          new Rewrite.Rule("case final", "\\bcase (final)\\b", ""));

  /** The qualifier in {@code case Shape.Circle(var r)}, or in a pattern inside such a one. */
  private static final Pattern QUALIFIED_RECORD =
      Pattern.compile(
          "(?:\\bcase\\s|\\binstanceof\\s|[(,])\\s*+((?:\\w++\\.){1,9})[A-Z]\\w*+\\s*+\\(");

  private Repairs() {}

  static Tree parse(SourceFile file) throws UnmappableException {
    Tree tree = file.parse(GRAMMAR);
    if (tree.isClean()) {
      return tree;
    }
    Rewrite rewrite = new Rewrite(file, Repairs::literal, false);
    rewrite.dropOpenBrackets();
    rewrite.apply(RULES);
    // The whole name becomes one identifier, whose text keeps its dots.
    Matcher name = QUALIFIED_RECORD.matcher(rewrite.code());
    for (int from = 0; name.find(from); from = name.end(1)) {
      rewrite.replace(name.start(1), name.end(1), "_".repeat(name.group(1).length()));
    }
    return rewrite.parse(GRAMMAR);
  }

  private static Quoted.@Nullable Opening literal(String text, int at) {
    if (text.startsWith(TEXT_BLOCK.closing(), at)) {
      return TEXT_BLOCK.from(at + TEXT_BLOCK.closing().length());
    }
    char quote = text.charAt(at);
    return quote == '"' || quote == '\''
        ? new Quoted(String.valueOf(quote), "\\", "", false).from(at + 1)
        : null;
  }
}
