package repomap.languages;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import repomap.model.TestSummary;

/** Counts the tests of a file, and the classes that hold them. */
public final class TestCounter {
  private final Set<Definition> classes = new HashSet<>();
  private int methods;
  private int functions;

  /** Counts a test of this class, or a free one for null. */
  public void add(@Nullable Definition type) {
    if (type == null) {
      functions++;
    } else {
      classes.add(type);
      methods++;
    }
  }

  TestSummary summary() {
    return new TestSummary(classes.size(), methods, functions, List.of());
  }
}
