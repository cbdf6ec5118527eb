package repomap.symdb;

import java.util.ArrayList;
import java.util.List;
import repomap.symdb.preprocessor.LexedFile;
import repomap.symdb.preprocessor.Lexeme;
import repomap.symdb.preprocessor.ResultToken;
import repomap.symdb.preprocessor.TokenKind;

/** Each macro use of a file with its definition and its result. */
final class ExpandQuery {
  private ExpandQuery() {}

  static List<String> run(FileView view, int line, boolean keepSystem) {
    LexedFile source = view.stored().source();
    List<String> lines = new ArrayList<>();
    for (FileView.Site site : view.sites()) {
      if (line == 0
          || (source.lineOf(site.start()) <= line && line <= source.lineOf(site.end() - 1))) {
        lines.add(
            view.path() + ":" + view.stored().position(site.start()) + ": " + written(view, site));
        describe(view, site, keepSystem).forEach(detail -> lines.add("  " + detail));
      }
    }
    return lines;
  }

  /** The use on one line, without comments. */
  static String written(FileView view, FileView.Site site) {
    LexedFile source = view.stored().source();
    StringBuilder text = new StringBuilder();
    for (Lexeme lexeme :
        source.lexemes().subList(source.indexAt(site.start()), source.indexAt(site.end()))) {
      if (lexeme.kind() != TokenKind.COMMENT) {
        text.append(lexeme.spaced() && !text.isEmpty() ? " " : "").append(lexeme.text());
      }
    }
    return text.toString();
  }

  /** The lines on one use. The units are named only where they disagree. */
  static List<String> describe(FileView view, FileView.Site site, boolean keepSystem) {
    boolean varies = site.results().size() > 1 || site.ordinary().total() > 0;
    List<String> lines = new ArrayList<>();
    for (FileView.Result result : site.results()) {
      String units = varies ? ", in " + view.units(result.readings(), true) : "";
      lines.add("defined at " + result.definition() + units);
      lines.add(("=> " + ResultToken.join(result.tokens(), keepSystem)).stripTrailing());
    }
    if (site.ordinary().total() > 0) {
      lines.add("not a macro use in " + view.units(site.ordinary(), true));
    }
    return lines;
  }
}
