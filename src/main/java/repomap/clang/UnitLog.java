package repomap.clang;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import repomap.model.Texts;

/** Tells the user how a run over many units is going, and what went wrong, in a few lines. */
public final class UnitLog {
  private static final int MAX_FAILURES = 5;

  /** Told after each unit. */
  @FunctionalInterface
  public interface Progress {
    void reached(int done, int total);
  }

  private final Consumer<String> out;
  private final Progress progress;
  private final boolean verbose;
  private final List<String> failures = new ArrayList<>();
  private final List<String> withErrors = new ArrayList<>();
  private Optional<String> advice = Optional.empty();

  public UnitLog(Consumer<String> out, Progress progress, boolean verbose) {
    this.out = out;
    this.progress = progress;
    this.verbose = verbose;
  }

  public void progress(int done, int total) {
    progress.reached(done, total);
  }

  /** Prints a line at once. */
  public void warn(String message) {
    out.accept(message);
  }

  /** Notes a unit that gave nothing. */
  public void failed(String path, String reason) {
    failures.add(path + ": " + reason);
  }

  /** Notes a unit that was parsed, with or without errors. */
  public void parsed(String path, CompileErrors errors) {
    errors.summary().ifPresent(summary -> withErrors.add(path + ": " + summary));
    advice = advice.or(errors::advice);
  }

  /** Prints what was noted, and forgets it. */
  public void flush() {
    print(failures, MAX_FAILURES, "failed");
    print(withErrors, 1, "have compile errors");
    advice.ifPresent(out);
    advice = Optional.empty();
  }

  private void print(List<String> lines, int most, String what) {
    int shown = verbose ? lines.size() : Math.min(lines.size(), most);
    // A file's name and a compiler's message both come from the repository.
    lines.subList(0, shown).forEach(line -> out.accept(Texts.oneLine(line)));
    if (shown < lines.size()) {
      out.accept(lines.size() + " units " + what + " in all; --verbose names each");
    }
    lines.clear();
  }
}
