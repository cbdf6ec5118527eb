package repomap.model;

import java.util.List;

/** The tests that a file defines, which stand in for its symbols when it is a test file. */
public record TestSummary(int classes, int methods, int functions, List<String> fixtures) {
  public static final TestSummary NONE = new TestSummary(0, 0, 0, List.of());

  public boolean isEmpty() {
    return classes + methods + functions == 0 && fixtures.isEmpty();
  }
}
