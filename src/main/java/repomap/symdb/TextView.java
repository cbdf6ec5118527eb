package repomap.symdb;

import java.util.ArrayList;
import java.util.List;
import repomap.symdb.Highlighter.Line;
import repomap.symdb.Highlighter.Skipped;
import repomap.symdb.Highlighter.Style;
import repomap.symdb.preprocessor.ResultToken;

/**
 * A file for the terminal, each macro result under its line. The gutter has {@code -} where every
 * unit skips the line and {@code ~} where some do, so the view also reads without colour.
 */
final class TextView {
  private static final String DIM = "2";

  private final FileView view;
  private final boolean colour;

  TextView(FileView view, boolean colour) {
    this.view = view;
    this.colour = colour;
  }

  List<String> lines() {
    List<Line> lines = Highlighter.lines(view);
    int width = Integer.toString(lines.size()).length();
    List<String> out = new ArrayList<>();
    for (Line line : lines) {
      String number = Integer.toString(line.number());
      String mark =
          line.skipped() == Skipped.ALWAYS ? "-" : line.skipped() == Skipped.SOMETIMES ? "~" : "|";
      StringBuilder text =
          new StringBuilder(paint(" ".repeat(width - number.length()) + number + " " + mark, DIM));
      text.append(line.pieces().isEmpty() ? "" : " ");
      for (Highlighter.Piece piece : line.pieces()) {
        text.append(
            paint(piece.text(), line.skipped() == Skipped.ALWAYS ? DIM : code(piece.style())));
      }
      out.add(text.toString());
      line.sites().forEach(site -> addResults(site, " ".repeat(width) + " > ", out));
    }
    return out;
  }

  private void addResults(FileView.Site site, String gutter, List<String> out) {
    site.results().stream()
        .map(
            result ->
                ExpandQuery.written(view, site) + " => " + ResultToken.join(result.tokens(), false))
        .distinct()
        .forEach(text -> out.add(paint(gutter + Highlighter.visible(text).stripTrailing(), "36")));
  }

  private String paint(String text, String code) {
    return colour && !code.isEmpty() ? "\033[" + code + "m" + text + "\033[0m" : text;
  }

  private static String code(Style style) {
    return switch (style) {
      case PLAIN -> "";
      case KEYWORD -> "34";
      case LITERAL -> "32";
      case COMMENT -> "90";
      case DIRECTIVE -> "35";
      case MACRO -> "1;33";
      case SYSTEM_MACRO -> "33";
    };
  }
}
