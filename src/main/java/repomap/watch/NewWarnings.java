package repomap.watch;

import java.util.HashSet;
import java.util.Set;
import repomap.index.Reporter;

/** Passes a warning on once, and again only after a whole round in which its cause was absent. */
public final class NewWarnings implements Reporter {
  private final Reporter reporter;
  private Set<String> previous = Set.of();
  private Set<String> current = new HashSet<>();

  public NewWarnings(Reporter reporter) {
    this.reporter = reporter;
  }

  @Override
  public synchronized void warn(String message) {
    if (current.add(message) && !previous.contains(message)) {
      reporter.warn(message);
    }
  }

  @Override
  public void progress(String stage, int done, int total) {
    reporter.progress(stage, done, total);
  }

  @Override
  public boolean isVerbose() {
    return reporter.isVerbose();
  }

  public synchronized void startRound() {
    previous = current;
    current = new HashSet<>();
  }
}
