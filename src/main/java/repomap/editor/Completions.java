package repomap.editor;

import java.util.List;
import java.util.Objects;
import repomap.model.Kind;
import repomap.model.Position;

/**
 * The names that can stand at a cursor: after a receiver its members, and else the locals, the
 * file's own and imported names, and the members of the class around it.
 *
 * @param prefix what has been typed of the name
 * @param items those that start with the prefix, then those that do but for case; each in
 *     alphabetical order
 */
public record Completions(String prefix, boolean afterReceiver, List<Item> items) {
  /** A large file is tried with fewer finishings of the line. */
  private static final int MAX_PARSED_CHARACTERS = 4 << 20;

  /**
   * One name.
   *
   * @param kind {@link Kind#ALIAS} for a module or an outside import
   * @param detail one line that says what it is
   */
  public record Item(String label, Kind kind, String detail) {}

  public static Completions at(View view, Cursor cursor) {
    Text text = view.text(cursor.file());
    int line = cursor.position().line();
    Position start = new Position(line, 1);
    String before = text.between(start, cursor.position());
    HalfLine half = new HalfLine(before, text.line(line).substring(before.length()));
    String above = text.whole().substring(0, text.offset(start));
    String below = text.whole().substring(above.length() + text.line(line).length());
    Offers offers = new Offers(half);
    boolean marked = false;
    int drafts = Math.max(1, MAX_PARSED_CHARACTERS / (text.whole().length() + 1));
    for (String finished : half.finishings().stream().limit(drafts).toList()) {
      int mark = Objects.requireNonNull(HalfLine.beforeMark(finished)).length();
      Position at = new Position(line, finished.codePointCount(0, mark) + 1);
      marked |= offers.addMarked(Draft.of(view, cursor.file(), above + finished + below), at);
      // An open bracket can cost a draft the scopes around the line, so then all are asked.
      if (marked && (half.isMember() ? !offers.isEmpty() : !half.leavesOpen())) {
        break;
      }
    }
    if (!marked && !half.isMember()) {
      // No name can be used here, as where a class's next member is to be declared.
      Draft draft = Draft.of(view, cursor.file(), text.whole());
      offers.addPlain(draft, draft.symbolAround(cursor.position()), cursor.position());
    }
    return new Completions(offers.prefix(), half.isMember(), offers.sorted());
  }
}
