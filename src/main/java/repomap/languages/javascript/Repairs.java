package repomap.languages.javascript;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import repomap.model.Limits;
import repomap.model.UnmappableException;
import repomap.syntax.Node;
import repomap.syntax.Tree;

/**
 * Rewrites valid code that the grammars cannot read into code that they can. No byte moves, so
 * positions stay true and names are still read from the source as written.
 */
final class Repairs {
  /** What an {@code import("module")} type is turned into, padded to its length. */
  private static final String IMPORT_TYPE = "$mport_";

  private static final Pattern GENERIC_IMPORT =
      Pattern.compile("(import\\([\"'][^\"'\\n]{1,200}[\"']\\))\\.[\\w.$]{1,200}[<\\[]");
  private static final Pattern VARIANCE = Pattern.compile("[<,]\\s{0,40}(in out|in|out) [A-Z]");
  private static final Pattern ATTRIBUTES =
      Pattern.compile("from [\"'][^\"'\\n]{1,200}[\"'] ((?:with|assert) ?\\{[^{}\\n]{0,200}})");
  private static final Pattern CLAUSE = Pattern.compile("(?:import|export)\\s*\\{[^{}]*}");
  private static final Pattern RESERVED =
      Pattern.compile(
          "\\b(?:break|case|catch|class|const|continue|debugger|delete|do|else|export|extends|false"
              + "|finally|for|function|if|import|in|instanceof|new|null|return|super|switch|this"
              + "|throw|true|try|typeof|var|void|while|with)\\b(?=\\s*[,}]|\\s+as\\b)");

  private final String text;
  private final byte[] repaired;

  private Repairs(byte[] code) {
    text = new String(code, StandardCharsets.ISO_8859_1);
    repaired = code.clone();
  }

  /** The tree of the repaired code if that has fewer errors, or else the tree as it is. */
  static Tree retry(Tree tree, byte[] code, Dialect dialect, Limits limits)
      throws UnmappableException {
    int errors = tree.errorBytes();
    if (errors == 0) {
      return tree;
    }
    Repairs repairs = new Repairs(code);
    repairs.blank(ATTRIBUTES);
    if (dialect == Dialect.JAVASCRIPT) {
      repairs.renameReservedWords();
    } else {
      repairs.blank(VARIANCE);
      repairs.renameImportTypes();
      repairs.separateSignatures(tree);
    }
    if (Arrays.equals(code, repairs.repaired)) {
      return tree;
    }
    Tree again = dialect.grammar().parse(repairs.repaired, limits);
    return again.errorBytes() < errors ? again : tree;
  }

  private void blank(Pattern pattern) {
    for (Matcher found = pattern.matcher(text); found.find(); ) {
      Arrays.fill(repaired, found.start(1), found.end(1), (byte) ' ');
    }
  }

  /** {@code export {a as const}}. */
  private void renameReservedWords() {
    Matcher word = RESERVED.matcher(text);
    for (Matcher clause = CLAUSE.matcher(text); clause.find(); ) {
      for (word.region(clause.start(), clause.end()); word.find(); ) {
        repaired[word.start()] = '$';
      }
    }
  }

  /** {@code import("module").List<T>}. */
  private void renameImportTypes() {
    byte[] name = IMPORT_TYPE.getBytes(StandardCharsets.ISO_8859_1);
    for (Matcher found = GENERIC_IMPORT.matcher(text); found.find(); ) {
      Arrays.fill(repaired, found.start(1), found.end(1), (byte) '_');
      System.arraycopy(name, 0, repaired, found.start(1), name.length);
    }
  }

  /** Without a semicolon, a generic call signature is read as the line above's type arguments. */
  private void separateSignatures(Tree tree) {
    int previousEnd = 0;
    for (int id = 0; id < tree.size(); id++) {
      Node token = tree.node(id);
      if (token.first().exists() || token.isComment() || token.start() == token.end()) {
        continue;
      }
      int start = token.start();
      if (token.is("<") && previousEnd > 1 && endsType(previousEnd) && opensSignature(start)) {
        repaired[start - 1] = ';';
      }
      previousEnd = token.end();
    }
  }

  private boolean endsType(int end) {
    char last = text.charAt(end - 1);
    return JsDocScanner.isNamePart(last)
        || last == ']'
        || last == '}'
        || (last == '>' && text.charAt(end - 2) != '=');
  }

  /** Whether an indented line begins here, and has type parameters and then a parenthesis. */
  private boolean opensSignature(int start) {
    int margin = start;
    while (margin > 0 && (text.charAt(margin - 1) == ' ' || text.charAt(margin - 1) == '\t')) {
      margin--;
    }
    if (margin == start || margin == 0 || text.charAt(margin - 1) != '\n') {
      return false;
    }
    int end = text.indexOf('\n', start);
    String line = text.substring(start, end < 0 ? text.length() : end);
    return line.contains(">(") || line.equals("<");
  }
}
