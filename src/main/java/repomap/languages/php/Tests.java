package repomap.languages.php;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import repomap.languages.Definition;
import repomap.model.RepoPaths;
import repomap.model.TestSummary;
import repomap.syntax.Node;

/** Counts a file's tests, in the styles of PHPUnit and Pest. */
final class Tests {
  private static final Set<String> FOLDERS = Set.of("test", "tests", "Test", "Tests");
  private static final Pattern TEST_ATTRIBUTE = Pattern.compile("[\\[,\\\\\\s]Test\\s*[\\],(]");

  private final Set<Definition> candidates = new HashSet<>();
  private final Set<Definition> classes = new HashSet<>();
  private int groups;
  private int methods;
  private int functions;

  /** A test's name or folder, and at least one test. */
  static boolean isTestFile(String path, TestSummary tests) {
    return !tests.isEmpty()
        && (RepoPaths.stem(path).endsWith("Test") || RepoPaths.isUnder(path, FOLDERS));
  }

  void type(Definition type, String parent) {
    if (type.name().endsWith("Test")
        || parent.endsWith("Test")
        || parent.contains("TestCase")
        || parent.endsWith("TestBase")) {
      candidates.add(type);
    }
  }

  void method(Definition method, Node node, DocBlock doc) {
    Definition type = method.parent();
    if (type != null
        && candidates.contains(type)
        && (method.name().startsWith("test")
            || doc.first("test") != null
            || TEST_ATTRIBUTE.matcher(node.field("attributes").text()).find())) {
      classes.add(type);
      methods++;
    }
  }

  /** Takes note of Pest's {@code describe}, {@code it} and {@code test}. */
  void call(String name, Node arguments, Place place) {
    if (place.type() != null
        || !arguments.child(0).child(0).kind().endsWith("string")
        || !arguments.child(1).child(0).kind().endsWith("_function")) {
      return;
    }
    boolean test = name.equals("it") || name.equals("test");
    groups += name.equals("describe") ? 1 : 0;
    methods += test && place.function() != null ? 1 : 0;
    functions += test && place.function() == null ? 1 : 0;
  }

  TestSummary summary() {
    return new TestSummary(classes.size() + groups, methods, functions, List.of());
  }
}
