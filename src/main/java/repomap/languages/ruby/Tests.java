package repomap.languages.ruby;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import repomap.languages.Definition;
import repomap.languages.Expr;
import repomap.model.RepoPaths;
import repomap.model.TestSummary;
import repomap.syntax.Node;

/**
 * Counts a file's tests, in the styles of RSpec, minitest and test-unit, and reads RSpec's names.
 */
final class Tests {
  static final Set<String> FOLDERS = Set.of("test", "tests", "spec", "specs");
  private static final Set<String> GROUPS =
      Set.of("describe", "context", "feature", "shared_examples", "shared_examples_for");
  private static final Set<String> EXAMPLES =
      Set.of("it", "specify", "example", "scenario", "test", "should");

  private final Set<Definition> candidates = new HashSet<>();
  private final Set<Definition> classes = new HashSet<>();
  private int groups;
  private int methods;

  /** A test's name or folder, and at least one test. */
  static boolean isTestFile(String path, TestSummary tests) {
    String stem = RepoPaths.stem(path);
    boolean named = stem.endsWith("_test") || stem.endsWith("_spec") || stem.startsWith("test_");
    // A library may have such names of its own: `lib/rack/test/`, `lib/gem_spec.rb`.
    boolean library = path.startsWith("lib/") || path.contains("/lib/");
    boolean inLibrary =
        library && !RepoPaths.isUnder(path.substring(0, path.indexOf("lib/")), FOLDERS);
    return !tests.isEmpty() && !inLibrary && (named || RepoPaths.isUnder(path, FOLDERS));
  }

  void type(Definition type, String superclass) {
    if (type.name().endsWith("Test")
        || type.name().startsWith("Test")
        || superclass.contains("Test")) {
      candidates.add(type);
    }
  }

  void method(Definition method) {
    Definition type = method.parent();
    if (type != null && method.name().startsWith("test_") && candidates.contains(type)) {
      classes.add(type);
      methods++;
    }
  }

  /** Takes note of a call with a block. A group that describes a class gets names for it. */
  void block(Node call, String name, List<Expr> arguments, Frame inside) {
    Node receiver = call.field("receiver");
    if (receiver.exists() && !receiver.textIs("RSpec")) {
      return;
    }
    Body body = inside.declaring();
    if (EXAMPLES.contains(name)) {
      methods++;
      if (body != null && candidates.contains(body.type)) {
        classes.add(body.type);
      }
    } else if (GROUPS.contains(name)) {
      groups++;
      Node described = call.field("arguments").child(0);
      if (Constants.isPath(described)) {
        inside.declare("described_class", described.start(), arguments.get(0), described.start());
        inside.declare(
            "subject", described.start(), arguments.get(0).instance(), described.start());
      }
    }
  }

  /** Makes a variable of what {@code let} or {@code subject} names. */
  void helper(Node call, String name, Expr value, Frame frame) {
    if (groups == 0 || !call.field("block").exists() || !name.matches("(let|subject)!?")) {
      return;
    }
    Node symbol = call.field("arguments").child(0);
    if (symbol.is("simple_symbol")) {
      frame.declare(Macros.nameOf(symbol), Macros.offsetOf(symbol), value, call.end());
    }
    if (name.startsWith("subject")) {
      frame.declare("subject", call.start(), value, call.end());
    }
  }

  TestSummary summary() {
    return new TestSummary(classes.size() + groups, methods, 0, List.of());
  }
}
