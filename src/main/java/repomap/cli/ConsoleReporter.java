package repomap.cli;

import repomap.index.Reporter;

/** Shows warnings on stderr, and the progress of a long run if that is a terminal. */
final class ConsoleReporter implements Reporter {
  private static final long FIRST_DRAWING_NANOS = 700_000_000;
  private static final long REDRAWING_NANOS = 100_000_000;
  private static final String CLEAR_LINE = "\r\033[K";

  private final Console console;
  private final CommonOptions options;
  private volatile long nextDrawing = System.nanoTime() + FIRST_DRAWING_NANOS;
  private boolean drawn;

  ConsoleReporter(Console console, CommonOptions options) {
    this.console = console;
    this.options = options;
  }

  @Override
  public boolean isVerbose() {
    return options.verbose;
  }

  @Override
  public synchronized void warn(String message) {
    clear();
    console.err().println("repomap: " + message);
  }

  @Override
  public void progress(String stage, int done, int total) {
    if (console.errIsTerminal() && (done == total || System.nanoTime() - nextDrawing > 0)) {
      draw(stage, done, total);
    }
  }

  private synchronized void draw(String stage, int done, int total) {
    if (done == total) {
      clear();
      return;
    }
    nextDrawing = System.nanoTime() + REDRAWING_NANOS;
    drawn = true;
    console.err().print(CLEAR_LINE + "repomap: " + stage + " " + done + "/" + total);
    console.err().flush();
  }

  private void clear() {
    if (drawn) {
      console.err().print(CLEAR_LINE);
      drawn = false;
    }
  }
}
