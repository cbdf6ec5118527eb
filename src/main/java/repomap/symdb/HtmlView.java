package repomap.symdb;

import java.util.List;
import java.util.Locale;
import repomap.source.Resources;
import repomap.symdb.Highlighter.Line;
import repomap.symdb.Highlighter.Piece;
import repomap.symdb.Highlighter.Style;

/**
 * A file as one self-contained page. A macro's name is the label of a hidden checkbox that shows
 * its expansion, so the page needs no script, and its policy allows none.
 */
final class HtmlView {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>%1$s</title>
      <style>
      %2$s</style>
      </head>
      <body>
      <h1>%1$s</h1>
      <p>Click a <span class="macro">macro</span> or a <span class="system_macro">system macro</span> \
      for its expansion. Lines are skipped in <span class="always">every unit</span> or in \
      <span class="sometimes">some units</span>.</p>
      <main>
      """;

  private final FileView view;
  private final StringBuilder page = new StringBuilder();

  HtmlView(FileView view) {
    this.view = view;
  }

  String page() {
    page.append(HEAD.formatted(escape(view.path()), Resources.text(HtmlView.class, "view.css")));
    for (Line line : Highlighter.lines(view)) {
      page.append("<div class=\"line ").append(name(line.skipped())).append("\" id=\"L");
      page.append(line.number())
          .append("\" data-line=\"")
          .append(line.number())
          .append("\"><code>");
      line.pieces().forEach(this::add);
      page.append("</code>");
      line.sites().forEach(this::addPanel);
      page.append("</div>\n");
    }
    return page.append("</main>\n</body>\n</html>\n").toString();
  }

  private void add(Piece piece) {
    String text = escape(piece.text());
    String style = " class=\"" + name(piece.style()) + "\">";
    if (piece.site() != null) {
      page.append("<label for=\"m" + piece.site().start() + "\"" + style + text + "</label>");
    } else {
      page.append(piece.style() == Style.PLAIN ? text : "<span" + style + text + "</span>");
    }
  }

  private void addPanel(FileView.Site site) {
    String written = escape(ExpandQuery.written(view, site));
    page.append("<input type=\"checkbox\" id=\"m" + site.start() + "\" aria-label=\"" + written);
    page.append("\"><div class=\"expansion\"><b>").append(written).append("</b>");
    List<String> full = ExpandQuery.describe(view, site, false);
    List<String> kept = ExpandQuery.describe(view, site, true);
    for (int i = 0; i < full.size(); i++) {
      boolean isResult = full.get(i).startsWith("=>");
      addRow(isResult ? "result" : "note", full.get(i));
      if (!kept.get(i).equals(full.get(i)) && !escape(kept.get(i)).equals("=&gt; " + written)) {
        addRow("note", "keeping system macros");
        addRow("result", kept.get(i));
      }
    }
    page.append("</div>");
  }

  private void addRow(String style, String text) {
    page.append("<div class=\"" + style + "\">" + escape(text) + "</div>");
  }

  private static String name(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }

  private static String escape(String text) {
    return Highlighter.visible(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
