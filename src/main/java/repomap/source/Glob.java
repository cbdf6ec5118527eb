package repomap.source;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import repomap.model.InputException;

/**
 * A path or a pattern from the command line. It matches a file, or a folder and so all that is
 * under it. A pattern with a wildcard and no slash matches at any depth.
 */
public final class Glob {
  private static final int MAX_EXPANSIONS = 4096;

  private final String literal;
  private final List<Wildcard> alternatives = new ArrayList<>();

  private Glob(String literal) {
    this.literal = literal;
  }

  public static Glob compile(String pattern) {
    int start = 0;
    while (pattern.startsWith("./", start) || pattern.startsWith("/", start)) {
      start = pattern.indexOf('/', start) + 1;
    }
    int end = pattern.length();
    while (end > start && pattern.charAt(end - 1) == '/') {
      end--;
    }
    String text = pattern.substring(start, end);
    Glob glob = new Glob(text);
    if (text.equals(".") || (text.isEmpty() && start > 0)) {
      glob.add("**");
      return glob;
    }
    for (String alternative : expandBraces(text)) {
      boolean floats = start == 0 && alternative.indexOf('/') < 0 && hasWildcard(alternative);
      glob.add(floats ? "**/" + alternative : alternative);
    }
    return glob;
  }

  /** Whether the root-relative path, or a folder above it, matches. */
  public boolean matches(String path) {
    if (path.startsWith(literal)
        && (path.length() == literal.length() || path.charAt(literal.length()) == '/')) {
      return true;
    }
    for (Wildcard alternative : alternatives) {
      if (alternative.matches(path, 0)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public String toString() {
    return literal;
  }

  private void add(String pattern) {
    for (String form : List.of(pattern, pattern + "/**")) {
      Wildcard wildcard = Wildcard.compile(form, false);
      if (wildcard != null) {
        alternatives.add(wildcard);
      }
    }
  }

  private static boolean hasWildcard(String pattern) {
    return pattern.contains("*") || pattern.contains("?") || pattern.contains("[");
  }

  private static List<String> expandBraces(String pattern) {
    List<String> expanded = new ArrayList<>();
    Deque<String> pending = new ArrayDeque<>(List.of(pattern));
    while (!pending.isEmpty()) {
      String text = pending.pop();
      List<Integer> marks = innermostGroup(text);
      if (marks.isEmpty()) {
        expanded.add(text);
        continue;
      }
      String before = text.substring(0, marks.get(0));
      String after = text.substring(marks.get(marks.size() - 1) + 1);
      for (int i = 1; i < marks.size(); i++) {
        pending.push(before + text.substring(marks.get(i - 1) + 1, marks.get(i)) + after);
      }
      if (pending.size() + expanded.size() > MAX_EXPANSIONS) {
        throw new InputException(
            pattern + ": the braces give more than " + MAX_EXPANSIONS + " patterns");
      }
    }
    return expanded;
  }

  /** The positions of the braces and commas of the first group that closes and has a comma. */
  private static List<Integer> innermostGroup(String text) {
    Deque<List<Integer>> open = new ArrayDeque<>();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\\') {
        i++;
      } else if (c == '{') {
        open.push(new ArrayList<>(List.of(i)));
      } else if (c == ',' && !open.isEmpty()) {
        open.element().add(i);
      } else if (c == '}' && !open.isEmpty()) {
        List<Integer> marks = open.pop();
        if (marks.size() > 1) {
          marks.add(i);
          return marks;
        }
      }
    }
    return List.of();
  }
}
