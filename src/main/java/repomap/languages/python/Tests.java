package repomap.languages.python;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import repomap.languages.Definition;
import repomap.model.Kind;
import repomap.model.RepoPaths;
import repomap.model.TestSummary;

/** Counts what pytest and unittest would collect from a file, and says which files are tests. */
final class Tests {
  private static final Set<String> FOLDERS = Set.of("test", "tests", "testing", "unittests");

  private final Set<String> fixtures = new LinkedHashSet<>();
  private int classes;
  private int methods;
  private int functions;

  /** Its name or its folder must say so; a file of helpers that defines no test is mapped. */
  static boolean isTestFile(String path, TestSummary tests) {
    String stem = RepoPaths.stem(path);
    if (stem.equals("conftest")) {
      return true;
    }
    boolean named =
        stem.startsWith("test_")
            || stem.endsWith("_test")
            || stem.endsWith("_tests")
            || stem.equals("tests")
            || stem.equals("test");
    boolean inFolder = RepoPaths.isUnder(path, FOLDERS);
    boolean hasTests = tests.methods() + tests.functions() + tests.fixtures().size() > 0;
    // A `test_x.py` may hold only classes that inherit their tests.
    boolean inherits = stem.startsWith("test_") && tests.classes() > 0;
    return named ? inFolder || hasTests || inherits : inFolder && hasTests;
  }

  void noteFunction(Definition function, @Nullable String fixture, @Nullable ClassBody owner) {
    if (fixture != null) {
      fixtures.add(fixture);
    } else if (function.name().startsWith("test") && function.kind() != Kind.PROPERTY) {
      if (owner == null) {
        functions++;
      } else {
        owner.testMethods.add(function.name());
      }
    }
  }

  /** A class counts if it has tests of its own, or is named or derived as test classes are. */
  void noteClass(String name, List<String> bases, List<String> testMethods) {
    // A method called just `test` is common outside tests.
    boolean isTest =
        name.startsWith("Test") || testMethods.size() > (testMethods.contains("test") ? 1 : 0);
    for (String base : bases) {
      isTest |= base.endsWith("TestCase") || (base.contains("Test") && !testMethods.isEmpty());
    }
    classes += isTest ? 1 : 0;
    methods += isTest ? testMethods.size() : 0;
  }

  TestSummary summary() {
    return new TestSummary(classes, methods, functions, List.copyOf(fixtures));
  }
}
