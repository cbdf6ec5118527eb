package repomap.editor;

import repomap.model.Link;
import repomap.model.Position;
import repomap.model.Range;
import repomap.model.Symbol;
import repomap.model.Texts;
import repomap.render.Quoting;

/** A stretch of a mapped file: as a rule, one name. */
public record Span(int file, Range range) implements Comparable<Span> {
  private static final int MAX_QUOTED = 160;

  static Span ofName(int file, Position start, String name) {
    int end = start.column() + name.codePointCount(0, name.length());
    return new Span(file, new Range(start, new Position(start.line(), end)));
  }

  /** A symbol's name. */
  public static Span of(int file, Symbol symbol) {
    return ofName(file, symbol.position(), symbol.name());
  }

  static Span of(int file, Link link) {
    return ofName(file, new Position(link.line(), link.column()), link.name());
  }

  /** Stands for a file as a whole. */
  public static Span startOf(int file) {
    return ofName(file, new Position(1, 1), "");
  }

  /** As grep would print it: the path, line and column, and the line's text. */
  public String quoted(View view) {
    Position start = range.start();
    String line = Texts.cut(Texts.oneLine(view.text(file).line(start.line())), MAX_QUOTED);
    return Quoting.pathInList(view.index().path(file))
        + ":"
        + start.line()
        + ":"
        + start.column()
        + ": "
        + line;
  }

  @Override
  public int compareTo(Span other) {
    return file != other.file ? file - other.file : range.start().compareTo(other.range.start());
  }
}
