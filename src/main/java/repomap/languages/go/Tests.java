package repomap.languages.go;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import repomap.model.TestSummary;

/** Counts what {@code go test} would run, and the test methods of suites. */
final class Tests {
  private static final Pattern NAME = Pattern.compile("(?:Test|Benchmark|Fuzz|Example)(?!\\p{Ll})");

  private final Set<String> suites = new HashSet<>();
  private int methods;
  private int functions;

  /** {@code receiver} is empty for a function. */
  void note(String name, String receiver) {
    if (name.equals("TestMain") || !NAME.matcher(name).lookingAt()) {
      return;
    }
    if (receiver.isEmpty()) {
      functions++;
    } else {
      suites.add(receiver);
      methods++;
    }
  }

  TestSummary summary() {
    return new TestSummary(suites.size(), methods, functions, List.of());
  }
}
