package repomap.languages.java;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import repomap.languages.Definition;
import repomap.model.RepoPaths;
import repomap.model.TestSummary;
import repomap.model.Trait;
import repomap.syntax.Node;

/** Counts what JUnit, TestNG and their like would run, and says which files are tests. */
final class Tests {
  private static final Set<String> ANNOTATIONS =
      Set.of(
          "Test",
          "ParameterizedTest",
          "RepeatedTest",
          "TestFactory",
          "TestTemplate",
          "Theory",
          "ArchTest",
          "FuzzTest");
  private static final Set<String> FOLDERS =
      Set.of(
          "test", "tests", "javatests", "it", "androidTest", "integrationTest", "functionalTest");
  private static final Pattern CLASS_NAME = Pattern.compile("(Tests?|TestCase|[a-z0-9]IT)$");
  private static final Pattern METHOD_NAME = Pattern.compile("^test($|[^a-z])");

  private final Set<Definition> classes = new HashSet<>();
  private int methods;

  /** It must define a test, so a file of helpers is mapped wherever it lies. */
  static boolean isTestFile(String path, TestSummary tests) {
    String stem = RepoPaths.stem(path);
    boolean named = stem.startsWith("Test") || CLASS_NAME.matcher(stem).find();
    boolean shipped = path.startsWith("src/main/") || path.contains("/src/main/");
    boolean inFolder = RepoPaths.isUnder(path, FOLDERS);
    return !shipped && (tests.methods() > 0 ? named || inFolder : tests.classes() > 0 && inFolder);
  }

  void noteMethod(Definition method, Node node, List<String> annotations, Definition owner) {
    boolean annotated = !Collections.disjoint(annotations, ANNOTATIONS);
    if (annotated || isTestByName(method, node)) {
      methods++;
      classes.add(owner);
    }
  }

  /** JUnit 3 runs the public {@code testX()} methods of a subclass of its {@code TestCase}. */
  private static boolean isTestByName(Definition method, Node node) {
    return METHOD_NAME.matcher(method.name()).find()
        && node.child("modifiers").has("public")
        && node.field("type").is("void_type")
        && !node.field("parameters").child(0).exists()
        && node.parent().parent().has("superclass");
  }

  /** A class that is named like a test may inherit all its tests. */
  void noteClass(Definition type, boolean extendsAnother) {
    if (extendsAnother && type.has(Trait.GLOBAL) && CLASS_NAME.matcher(type.name()).find()) {
      classes.add(type);
    }
  }

  TestSummary summary() {
    return new TestSummary(classes.size(), methods, 0, List.of());
  }
}
