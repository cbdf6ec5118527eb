package repomap.languages.c;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import repomap.model.RepoPaths;
import repomap.model.TestSummary;

/** Counts a file's tests, in the styles of GoogleTest, Catch2, Boost.Test, Check and Unity. */
final class Tests {
  private static final Set<String> FOLDERS =
      Set.of("test", "tests", "testing", "unittest", "unittests", "testsuite");

  private static final List<String> ENDINGS =
      List.of("_test", "_tests", "_unittest", "-test", "-tests", "-unittest", "Test", "Tests");

  private static final Set<String> WITH_FIXTURE =
      Set.of("TEST_F", "TEST_P", "TYPED_TEST", "TYPED_TEST_P", "GTEST_TEST_F");

  private static final Set<String> WITH_SUITE = Set.of("TEST", "GTEST_TEST", "Test", "CTEST");

  private final Set<String> suites = new HashSet<>();
  private final Set<String> fixtures = new LinkedHashSet<>();
  private int methods;
  private int functions;

  /** A test's name or folder, and at least one test. */
  static boolean isTestFile(String path, TestSummary tests) {
    String stem = RepoPaths.stem(path);
    String name = RepoPaths.name(path);
    boolean named = stem.startsWith("test_") || stem.startsWith("test-") || name.contains(".test.");
    for (String ending : ENDINGS) {
      named |= stem.endsWith(ending);
    }
    named |= FOLDERS.contains(stem);
    return !tests.isEmpty() && (named || RepoPaths.isUnder(path, FOLDERS));
  }

  /** Whether the macro's arguments are a suite and the name of a test. */
  static boolean namesSuite(String macro) {
    return WITH_SUITE.contains(macro) || hasFixture(macro);
  }

  /** Whether that suite is a class, which the test derives from. */
  static boolean hasFixture(String macro) {
    return WITH_FIXTURE.contains(macro);
  }

  void method(String macro, String suite) {
    methods++;
    suites.add(suite);
    if (hasFixture(macro)) {
      fixtures.add(suite);
    }
  }

  /** Takes note of any other macro that heads a body. */
  void macro(String name) {
    boolean test =
        name.endsWith("TEST") || name.contains("TEST_CASE") || name.startsWith("SCENARIO");
    functions += test ? 1 : 0;
  }

  void function(String name) {
    boolean prefixed =
        (name.startsWith("test") || name.startsWith("Test"))
            && name.length() > 4
            && !Character.isLowerCase(name.charAt(4));
    functions += prefixed || name.endsWith("_test") ? 1 : 0;
  }

  TestSummary summary() {
    if (methods > 0) {
      return new TestSummary(suites.size(), methods, 0, List.copyOf(fixtures));
    }
    return functions == 0 ? TestSummary.NONE : new TestSummary(0, 0, functions, List.of());
  }
}
