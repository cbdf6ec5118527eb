package repomap.languages.rust;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import repomap.languages.Comments;
import repomap.syntax.Node;

/**
 * What stands above an item.
 *
 * @param written each attribute's text between its brackets, on one line
 */
record Attributes(List<String> written, String doc) {
  private static final Pattern TEST =
      Pattern.compile("(?:\\w++::)*+(?:test|bench|rstest|test_case|quickcheck|\\w+_test)(?:$|\\()");
  private static final Pattern ONLY_IN_TESTS =
      Pattern.compile("cfg\\((?:test\\)|all\\((?:[^()]*,)?test[,)])");
  private static final Pattern PATH = Pattern.compile("path ?= ?\"(.*)\"");

  static Attributes of(Node item) {
    List<String> written = new ArrayList<>(0);
    Deque<String> doc = new ArrayDeque<>(0);
    for (Node above = item.previous();
        above.isComment() || above.is("attribute_item");
        above = above.previous()) {
      if (above.is("attribute_item")) {
        written.add(Comments.code(above.child(0)));
      } else if (above.field("outer").exists()) {
        doc.addFirst(Comments.withoutMarkers(above.text().stripTrailing()));
      }
    }
    return new Attributes(written, String.join("\n", doc).strip());
  }

  boolean markTest() {
    return any(TEST);
  }

  boolean limitToTests() {
    return any(ONLY_IN_TESTS);
  }

  boolean exportMacro() {
    return written.stream().anyMatch(text -> text.startsWith("macro_export"));
  }

  /** The file that {@code #[path = "..."]} names, or empty. */
  String path() {
    return written.stream()
        .map(PATH::matcher)
        .filter(Matcher::matches)
        .map(path -> path.group(1))
        .findFirst()
        .orElse("");
  }

  private boolean any(Pattern pattern) {
    return written.stream().anyMatch(text -> pattern.matcher(text.replace(" ", "")).lookingAt());
  }
}
