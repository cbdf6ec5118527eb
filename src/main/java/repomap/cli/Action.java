package repomap.cli;

import java.io.IOException;

/** A command, once picocli has filled in its options. */
public interface Action {
  int SUCCESS = 0;

  /** The exit code for "differs" or "not found". */
  int NEGATIVE = 1;

  /** The exit code for a usage or input error. */
  int ERROR = 2;

  /** Returns the exit code. An {@link repomap.model.InputException} is reported by the caller. */
  int run(Context context) throws IOException;
}
