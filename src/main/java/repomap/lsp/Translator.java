package repomap.lsp;

import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import repomap.editor.Cursor;
import repomap.editor.Span;
import repomap.editor.Text;
import repomap.editor.View;
import repomap.model.InputException;

/** Translates places for one answer: the protocol counts from 0, and columns in UTF-16 units. */
record Translator(View view, Uris uris, Map<String, String> unsaved) {
  Cursor cursor(int file, Position position) {
    if (position.getLine() < 0 || position.getCharacter() < 0) {
      throw new InputException("a position cannot be negative");
    }
    Text text = view.text(file);
    boolean pastEnd = position.getLine() >= text.lineCount();
    int line = pastEnd ? text.lineCount() : position.getLine() + 1;
    int units =
        pastEnd ? Integer.MAX_VALUE : Math.max(0, position.getCharacter() - mark(file, line));
    return new Cursor(file, text.position(line, units));
  }

  Range range(Span span) {
    return new Range(
        position(span.file(), span.range().start()), position(span.file(), span.range().end()));
  }

  String uri(int file) {
    return uris.uri(view.index().path(file));
  }

  Location location(Span span) {
    return new Location(uri(span.file()), range(span));
  }

  List<Location> locations(List<Span> spans) {
    return spans.stream().map(this::location).toList();
  }

  Position position(int file, repomap.model.Position position) {
    return new Position(
        position.line() - 1, view.text(file).units(position) + mark(file, position.line()));
  }

  /** A byte-order mark that an editor sends takes a unit, though the index drops it. */
  private int mark(int file, int line) {
    return line == 1 && unsaved.getOrDefault(view.index().path(file), "").startsWith("\uFEFF")
        ? 1
        : 0;
  }
}
