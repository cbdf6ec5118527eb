package repomap.editor;

import java.util.stream.IntStream;
import repomap.model.Position;
import repomap.model.Range;

/**
 * A file's clean text, addressed as the index addresses it: by line, and by column in code points.
 */
public final class Text {
  private final String text;
  private final int[] starts;

  /** The text has line feeds only. */
  Text(String text) {
    this.text = text;
    this.starts =
        IntStream.rangeClosed(0, text.length())
            .filter(at -> at == 0 || text.charAt(at - 1) == '\n')
            .toArray();
  }

  String whole() {
    return text;
  }

  /** What follows the last line feed counts as a line, since a cursor can stand there. */
  public int lineCount() {
    return starts.length;
  }

  /** Without its line feed; empty past the end. */
  public String line(int line) {
    return line > starts.length ? "" : text.substring(starts[line - 1], end(line));
  }

  /** The index of a position in {@link #whole}. Past a line's end is its end. */
  int offset(Position position) {
    return position.line() > starts.length
        ? text.length()
        : starts[position.line() - 1] + units(position);
  }

  /** How many UTF-16 units stand before a position on its line. */
  public int units(Position position) {
    String line = line(position.line());
    int characters = line.codePointCount(0, line.length());
    return line.offsetByCodePoints(0, Math.min(position.column() - 1, characters));
  }

  /** The position after so many UTF-16 units of a line, or its end. */
  public Position position(int line, int units) {
    String content = line(line);
    return new Position(line, content.codePointCount(0, Math.min(units, content.length())) + 1);
  }

  /** The identifier that ends at a position or holds it; it may be empty. */
  Range word(Position position) {
    String line = line(position.line());
    int start = units(position);
    int end = start;
    while (start > 0 && isWordPart(line.codePointBefore(start))) {
      start = line.offsetByCodePoints(start, -1);
    }
    while (end < line.length() && isWordPart(line.codePointAt(end))) {
      end = line.offsetByCodePoints(end, 1);
    }
    return new Range(position(position.line(), start), position(position.line(), end));
  }

  String between(Position start, Position end) {
    return text.substring(offset(start), offset(end));
  }

  static boolean isWordPart(int character) {
    return character == '$' || Character.isUnicodeIdentifierPart(character);
  }

  private int end(int line) {
    return line == starts.length ? text.length() : starts[line] - 1;
  }
}
