package repomap.languages;

import org.jspecify.annotations.Nullable;

/**
 * The form of one string literal, for finding where it ends.
 *
 * @param closing its closing quotes
 * @param escape what makes the next character plain text, or empty
 * @param hole what opens interpolated code, ending in its bracket; or empty
 * @param multiline whether it goes on past the end of a line
 */
public record Quoted(String closing, String escape, String hole, boolean multiline) {
  /** How deeply literals in holes in literals are followed. */
  private static final int MAX_DEPTH = 8;

  /** Finds the literal that opens at an offset. */
  public interface Opener {
    /** Null if none opens there. */
    @Nullable Opening at(String text, int offset);
  }

  /** A literal whose content starts at an offset. */
  public record Opening(Quoted form, int content) {}

  public Opening from(int content) {
    return new Opening(this, content);
  }

  /** How many times a character stands in a row from an offset on. */
  public static int run(String text, int at, char c) {
    int end = at;
    while (end < text.length() && text.charAt(end) == c) {
      end++;
    }
    return end - at;
  }

  /** The offset past the literal that starts here, or {@code start} itself if none does. */
  static int end(Opener opener, String text, int start) {
    return end(opener, text, start, 0);
  }

  private static int end(Opener opener, String text, int start, int depth) {
    Opening opening = depth > MAX_DEPTH ? null : opener.at(text, start);
    if (opening == null) {
      return start;
    }
    Quoted form = opening.form();
    int at = opening.content();
    while (at < text.length() && (form.multiline || text.charAt(at) != '\n')) {
      if (!form.hole.isEmpty() && text.startsWith(form.hole, at)) {
        // A doubled brace is a brace.
        at =
            form.hole.equals("{") && text.startsWith("{{", at)
                ? at + 2
                : holeEnd(opener, text, at + form.hole.length(), depth, form.multiline);
      } else if (!form.escape.isEmpty()
          && text.startsWith(form.escape, at)
          && (!form.escape.equals(form.closing) || text.startsWith(form.escape, at + 1))) {
        at += form.escape.length() + 1;
      } else if (text.startsWith(form.closing, at)) {
        boolean triple = form.closing.startsWith("\"\"\"");
        return at + Math.max(form.closing.length(), triple ? run(text, at, '"') : 0);
      } else {
        at++;
      }
    }
    return at;
  }

  private static int holeEnd(Opener opener, String text, int start, int depth, boolean multiline) {
    int at = start;
    for (int open = 1; open > 0 && at < text.length(); ) {
      // A hole that was left open must not swallow the file.
      if (!multiline && text.startsWith("\n\n", at)) {
        break;
      }
      open += Rewrite.nesting(text.charAt(at));
      at = Math.max(at + 1, end(opener, text, at, depth + 1));
    }
    return at;
  }
}
