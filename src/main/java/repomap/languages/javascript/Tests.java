package repomap.languages.javascript;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import repomap.model.RepoPaths;
import repomap.model.TestSummary;
import repomap.syntax.Node;

/** Counts a file's suites and cases, in the style that Jest, Mocha, Vitest and others share. */
final class Tests {
  private static final Set<String> FOLDERS =
      Set.of("test", "tests", "__tests__", "__test__", "spec", "specs", "e2e", "cypress");
  private static final Pattern NAME =
      Pattern.compile("(^|[._-])(tests?|specs?|cy|e2e)([._-])|[a-z](Test|Spec)s?\\.");

  private final Set<String> fixtures = new LinkedHashSet<>();
  private int suites;
  private int methods;
  private int functions;
  private int depth;

  /** A file named {@code x.test.js} is a test; other conventions hold if it defines any. */
  static boolean isTestFile(String path, TestSummary tests) {
    String name = RepoPaths.name(path);
    if (tests.isEmpty()) {
      return name.contains(".test.");
    }
    return RepoPaths.isUnder(path, FOLDERS) || NAME.matcher(name).find();
  }

  /** Counts a call; true if it opens a suite, which {@link #leave} must close. */
  boolean enter(Node callee, Node arguments) {
    Node root = callee;
    while (root.is("member_expression") || root.is("call_expression")) {
      // Chains such as describe.skip.each(table) are short: a long one is something else.
      if (root.id() - callee.id() > 3) {
        return false;
      }
      root = root.first();
    }
    boolean suite = isSuite(root) || (isCase(root) && root.next().next().textIs("describe"));
    if (Syntax.isMember(callee, "extend") && (isCase(root) || root.textIs("base"))) {
      for (Node fixture : arguments.child(0).children()) {
        Node key = fixture.field("key").or(fixture.field("name"));
        if (key.is("property_identifier")) {
          fixtures.add(key.text());
        }
      }
    }
    if ((!suite && !isCase(root)) || !isPlainForm(callee) || !hasTitleAndBody(arguments)) {
      return false;
    }
    suites += suite ? 1 : 0;
    methods += !suite && depth > 0 ? 1 : 0;
    functions += !suite && depth == 0 ? 1 : 0;
    depth += suite ? 1 : 0;
    return suite;
  }

  void leave() {
    depth--;
  }

  TestSummary summary() {
    return new TestSummary(suites, methods, functions, List.copyOf(fixtures));
  }

  private static boolean isSuite(Node name) {
    return name.textIs("describe")
        || name.textIs("suite")
        || name.textIs("context")
        || name.textIs("xdescribe")
        || name.textIs("fdescribe");
  }

  private static boolean isCase(Node name) {
    return name.textIs("it")
        || name.textIs("test")
        || name.textIs("specify")
        || name.textIs("xit")
        || name.textIs("fit")
        || name.textIs("QUnit")
        || name.textIs("Deno");
  }

  /** Whether the callee is a test's own name or has a modifier, and is no hook or other method. */
  private static boolean isPlainForm(Node callee) {
    Node last = callee.is("call_expression") ? callee.first() : callee;
    return switch (last.field("property").text()) {
      case "",
          "only",
          "skip",
          "each",
          "for",
          "concurrent",
          "serial",
          "parallel",
          "sequential",
          "failing",
          "fails",
          "fixme",
          "skipIf",
          "runIf",
          "describe",
          "test" ->
          true;
      default -> false;
    };
  }

  private static boolean hasTitleAndBody(Node arguments) {
    Node second = arguments.child(1);
    return Syntax.isFunction(second)
        || Syntax.isFunction(arguments.child(2))
        || (second.exists() && arguments.child(0).kind().endsWith("string"));
  }
}
