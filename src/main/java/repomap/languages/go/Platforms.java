package repomap.languages.go;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import repomap.model.RepoPaths;
import repomap.syntax.Node;

/** Tells the files of the usual build, for Linux on amd64 without tags, from the others. */
final class Platforms {
  private static final Set<String> SYSTEMS =
      Set.of(
          "aix",
          "android",
          "darwin",
          "dragonfly",
          "freebsd",
          "hurd",
          "illumos",
          "ios",
          "js",
          "linux",
          "netbsd",
          "openbsd",
          "plan9",
          "solaris",
          "wasip1",
          "windows",
          "zos");
  private static final Set<String> PROCESSORS =
      Set.of(
          "386",
          "amd64",
          "arm",
          "arm64",
          "loong64",
          "mips",
          "mips64",
          "mips64le",
          "mipsle",
          "ppc",
          "ppc64",
          "ppc64le",
          "riscv64",
          "s390x",
          "sparc64",
          "wasm");
  private static final Set<String> USUAL = Set.of("linux", "amd64", "unix", "gc", "cgo");
  private static final Pattern TOKEN = Pattern.compile("[\\w.]+|&&|\\|\\||[!()]");
  private static final String CONSTRAINT = "//go:build ";
  private static final String OLDER_CONSTRAINT = "// +build ";
  private static final int MAX_TOKENS = 200;

  private final Deque<String> tokens = new ArrayDeque<>();

  private Platforms(String constraint) {
    for (Matcher token = TOKEN.matcher(constraint); token.find() && tokens.size() < MAX_TOKENS; ) {
      tokens.add(token.group());
    }
  }

  /**
   * The other system, or else processor, that a name such as {@code file_windows_arm.go} ends in.
   */
  static String ofName(String path) {
    List<String> words = new ArrayList<>(List.of(RepoPaths.stem(path).split("_", -1)));
    takeLast(words, Set.of("test"));
    String processor = takeLast(words, PROCESSORS);
    String system = takeLast(words, SYSTEMS);
    return !system.isEmpty() && !USUAL.contains(system)
        ? system
        : USUAL.contains(processor) ? "" : processor;
  }

  private static String takeLast(List<String> words, Set<String> wanted) {
    return words.size() > 1 && wanted.contains(words.get(words.size() - 1))
        ? words.remove(words.size() - 1)
        : "";
  }

  /** The build constraint at the top of a file, in the syntax of {@code //go:build}; or empty. */
  static String constraint(Node root) {
    List<String> older = new ArrayList<>();
    for (Node comment = root.first(); comment.isComment(); comment = comment.next()) {
      String text = comment.text();
      if (text.startsWith(CONSTRAINT)) {
        return text.substring(CONSTRAINT.length()).strip();
      }
      if (text.startsWith(OLDER_CONSTRAINT)) {
        older.add(
            "("
                + text.substring(OLDER_CONSTRAINT.length())
                    .strip()
                    .replaceAll("\\s+", "||")
                    .replace(",", "&&")
                + ")");
      }
    }
    return String.join("&&", older);
  }

  /** Whether a constraint admits the usual build. */
  static boolean isUsual(String constraint) {
    return constraint.isEmpty() || new Platforms(constraint).anyOf();
  }

  private boolean anyOf() {
    boolean holds = allOf();
    while (take("||")) {
      holds |= allOf();
    }
    return holds;
  }

  private boolean allOf() {
    boolean holds = term();
    while (take("&&")) {
      holds &= term();
    }
    return holds;
  }

  private boolean term() {
    if (take("!")) {
      return !term();
    }
    if (take("(")) {
      boolean holds = anyOf();
      take(")");
      return holds;
    }
    String tag = tokens.isEmpty() ? "" : tokens.remove();
    return USUAL.contains(tag) || tag.startsWith("go1.");
  }

  private boolean take(String token) {
    return token.equals(tokens.peek()) && tokens.remove() != null;
  }
}
