package repomap.editor;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A line that is being typed, and the ways to finish it so that it parses. Each puts a mark at the
 * cursor, by which the name there is found again among the file's expressions.
 *
 * @param prefix the end of {@code before} that is a part of the name
 */
record HalfLine(String before, String prefix, String after) {
  /** It follows one letter, whose case may decide what sort of name it makes. */
  private static final String MARK = "epomapCursor";

  private static final Pattern ACCESSOR =
      Pattern.compile("((?<!\\.)\\.|->|(?<=[\\w>)])::|\\\\)#?$");
  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";

  HalfLine(String before, String after) {
    this(before, prefixOf(before), after);
  }

  /** What stands before the mark in a text; null if it has none. */
  static @Nullable String beforeMark(String text) {
    int mark = text.lastIndexOf(MARK);
    return mark < 1 ? null : text.substring(0, mark - 1);
  }

  private static String prefixOf(String before) {
    int start = before.length();
    while (start > 0 && Text.isWordPart(before.codePointBefore(start))) {
      start = before.offsetByCodePoints(start, -1);
    }
    return before.substring(start);
  }

  /** Whether the name follows a dot, an arrow, a receiver's two colons or a backslash. */
  boolean isMember() {
    return ACCESSOR.matcher(before.substring(0, before.length() - prefix().length())).find();
  }

  /**
   * From the line as it is, to its receiver alone. A member that ends its line is first made a
   * call, or it might be read as the type of a declaration that the next line goes on with.
   */
  Set<String> finishings() {
    String marked = before + (before.endsWith("::") ? "R" : "r") + MARK;
    String closers = closers(before);
    String indentation = before.substring(0, before.length() - before.stripLeading().length());
    String alone = indentation + marked.substring(receiverStart());
    return new LinkedHashSet<>(
        List.of(
            isMember() && after.isBlank() ? marked + "()" + closers + ";" : marked + after,
            marked + after,
            marked + closers + ";",
            marked + closers.replaceFirst("}|$", ";$0"),
            marked + closers + " {}",
            marked + closers + " {",
            marked + closers + ":",
            alone + ";",
            alone + "();"));
  }

  /** Whether the line leaves a bracket open, other than a brace at its end. */
  boolean leavesOpen() {
    return !closers((before + after).replaceFirst("\\{\\s*$", "")).isEmpty();
  }

  private static String closers(String code) {
    StringBuilder open = new StringBuilder();
    for (int i = 0; i < code.length(); i++) {
      char c = code.charAt(i);
      if (OPENING.indexOf(c) >= 0) {
        open.append(CLOSING.charAt(OPENING.indexOf(c)));
      } else if (!open.isEmpty() && open.charAt(open.length() - 1) == c) {
        open.setLength(open.length() - 1);
      }
    }
    return open.reverse().toString();
  }

  /** Where the chain of names, calls and subscripts that ends at the cursor begins. */
  private int receiverStart() {
    int start = before.length();
    for (int depth = 0; start > 0; start--) {
      char c = before.charAt(start - 1);
      if (before.startsWith("->", start - 2)
          || before.startsWith("::", start - 2)
          || before.startsWith("?.", start - 2)) {
        start--;
      } else if (CLOSING.indexOf(c) >= 0) {
        depth++;
      } else if (OPENING.indexOf(c) >= 0 && depth > 0) {
        depth--;
      } else if (depth == 0 && c != '.' && c != '@' && !Text.isWordPart(c)) {
        break;
      }
    }
    return start;
  }
}
