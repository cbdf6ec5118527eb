package repomap.index;

import repomap.clang.UnitLog;

/** Where a refresh sends what is not its result. It is called from many threads. */
public interface Reporter {
  Reporter SILENT = message -> {};

  /** Something was left undone; the message names the file and the cause. */
  void warn(String message);

  /** One more file has passed a stage, such as {@code parsing}. */
  default void progress(String stage, int done, int total) {}

  /** Whether every case of a frequent problem is wanted, and not just their number. */
  default boolean isVerbose() {
    return false;
  }

  /** This reporter, for a run of libclang. */
  default UnitLog unitLog() {
    return new UnitLog(this::warn, (done, total) -> progress("libclang", done, total), isVerbose());
  }
}
