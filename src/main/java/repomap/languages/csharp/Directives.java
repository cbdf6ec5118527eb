package repomap.languages.csharp;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import repomap.languages.Rewrite;

/**
 * Blanks the preprocessor's lines. All branches of an {@code #if} are kept where each is whole
 * declarations or statements; where they are parts of one, only the first is.
 */
final class Directives {
  private static final Pattern LINE =
      Pattern.compile("^[ \\t]*+#[ \\t]*+(\\w*+)(.*+)", Pattern.MULTILINE | Pattern.UNIX_LINES);
  private static final Pattern CONTINUATION = Pattern.compile("\\s*+(else|catch|finally)\\b");

  /** An open {@code #if}: whether a branch has been kept, and whether the next may be too. */
  private static final class Group {

    int depthAtStart;
    boolean dropping;
    boolean kept;
    boolean whole = true;
  }

  private final Rewrite rewrite;
  private final String code;
  private final Deque<Group> open = new ArrayDeque<>();
  private int depth;
  private char last = ';';

  private Directives(Rewrite rewrite) {
    this.rewrite = rewrite;
    code = rewrite.code();
  }

  static void resolve(Rewrite rewrite) {
    if (rewrite.code().indexOf('#') >= 0) {
      new Directives(rewrite).run();
    }
  }

  private void run() {
    int from = 0;
    for (Matcher line = LINE.matcher(code); line.find(); from = line.end()) {
      Group group = open.peek();
      if (group != null && group.dropping) {
        rewrite.blank(from, line.start());
      } else {
        read(from, line.start());
      }
      rewrite.blank(line.start(), line.end());
      String word = line.group(1);
      boolean never = line.group(2).strip().equals("false");
      if (word.equals("if")) {
        Group inner = new Group();
        inner.kept = group != null && group.dropping;
        inner.whole = !inner.kept && endsWhole();
        open.push(inner);
        startBranch(inner, line.end(), never);
      } else if (group != null && (word.equals("elif") || word.equals("else"))) {
        group.whole &= depth == group.depthAtStart && endsWhole();
        startBranch(group, line.end(), never);
      } else if (word.equals("endif")) {
        open.poll();
      }
    }
  }

  private void startBranch(Group group, int start, boolean never) {
    group.whole &= !CONTINUATION.matcher(code).region(start, code.length()).lookingAt();
    group.dropping = never || (group.kept && !group.whole);
    group.kept |= !group.dropping;
    group.depthAtStart = depth;
  }

  private boolean endsWhole() {
    return ";{}]:".indexOf(last) >= 0;
  }

  private void read(int from, int to) {
    for (int at = from; at < to; at++) {
      char c = code.charAt(at);
      depth += Rewrite.nesting(c);
      last = c <= ' ' ? last : c;
    }
  }
}
