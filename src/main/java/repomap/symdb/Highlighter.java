package repomap.symdb;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import repomap.symdb.preprocessor.Directive;
import repomap.symdb.preprocessor.LexedFile;
import repomap.symdb.preprocessor.LexedFile.Branch;
import repomap.symdb.preprocessor.Lexeme;
import repomap.symdb.preprocessor.TokenKind;

/** Cuts a file into lines of styled pieces, for the terminal and the HTML page alike. */
final class Highlighter {
  /** How a piece looks. */
  enum Style {
    PLAIN,
    KEYWORD,
    LITERAL,
    COMMENT,
    DIRECTIVE,
    MACRO,
    SYSTEM_MACRO
  }

  /** Who skips a line. */
  enum Skipped {
    NEVER,
    SOMETIMES,
    ALWAYS
  }

  /** Text within one line; {@code site} is set on a macro's name. */
  record Piece(String text, Style style, FileView.@Nullable Site site) {}

  /** One line, and the macro uses that start on it. */
  record Line(int number, Skipped skipped, List<Piece> pieces, List<FileView.Site> sites) {}

  private final StoredFile file;
  private final LexedFile source;
  private final List<Line> lines = new ArrayList<>();
  private int current;

  private Highlighter(StoredFile file) {
    this.file = file;
    this.source = file.source();
    Skipped[] skipped = new Skipped[source.lineCount() + 1];
    Arrays.fill(skipped, Skipped.NEVER);
    for (Branch branch : source.branches()) {
      int taken = file.taken(branch).total();
      if (taken < file.readings().total() && branch.firstLine() <= branch.lastLine()) {
        Skipped by = taken == 0 ? Skipped.ALWAYS : Skipped.SOMETIMES;
        Arrays.fill(skipped, branch.firstLine(), branch.lastLine() + 1, by);
      }
    }
    for (int number = 1; number < skipped.length; number++) {
      lines.add(new Line(number, skipped[number], new ArrayList<>(), new ArrayList<>()));
    }
  }

  static List<Line> lines(FileView view) {
    Map<Integer, FileView.Site> sites = new HashMap<>();
    view.sites().forEach(site -> sites.put(site.start(), site));
    Highlighter highlighter = new Highlighter(view.stored());
    highlighter.cut(sites);
    return highlighter.lines;
  }

  private void cut(Map<Integer, FileView.Site> sites) {
    int done = 0;
    for (int i = 0; i < source.lexemes().size(); i++) {
      Lexeme lexeme = source.lexemes().get(i);
      add(file.text(done, lexeme.offset()), Style.PLAIN, null);
      FileView.Site site = sites.get(lexeme.offset());
      if (site != null) {
        lines.get(current).sites().add(site);
      }
      Style style = site == null ? style(i) : site.system() ? Style.SYSTEM_MACRO : Style.MACRO;
      add(file.text(lexeme.offset(), lexeme.end()), style, site);
      done = lexeme.end();
    }
    add(file.text(done, source.text().length), Style.PLAIN, null);
  }

  private Style style(int index) {
    Directive directive = source.directiveAt(index);
    TokenKind kind = source.lexemes().get(index).kind();
    if (directive != null && index <= directive.first() + 1 && kind != TokenKind.COMMENT) {
      return Style.DIRECTIVE;
    }
    return switch (kind) {
      case KEYWORD -> Style.KEYWORD;
      case NUMBER, CHARACTER, STRING, HEADER_NAME -> Style.LITERAL;
      case COMMENT -> Style.COMMENT;
      case IDENTIFIER, PUNCTUATOR, OTHER -> Style.PLAIN;
    };
  }

  private void add(String text, Style style, FileView.@Nullable Site site) {
    String[] parts = text.split("\n", -1);
    for (int i = 0; i < parts.length; i++) {
      current += i > 0 ? 1 : 0;
      if (!parts[i].isEmpty()) {
        lines.get(current).pieces().add(new Piece(visible(parts[i]), style, site));
      }
    }
  }

  /** Control characters become their pictures, so that source cannot drive a terminal. */
  static String visible(String text) {
    StringBuilder shown = new StringBuilder(text);
    for (int i = 0; i < shown.length(); i++) {
      char c = shown.charAt(i);
      if (Character.isISOControl(c) && c != '\t') {
        shown.setCharAt(i, c < ' ' ? (char) ('\u2400' + c) : '\ufffd');
      }
    }
    return shown.toString();
  }
}
