package repomap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import repomap.index.Reporter;

/** A command's standard output, buffered. A failure to write ends the command. */
public final class Output extends OutputStream {
  /** Standard output cannot be written. */
  static final class Failed extends UncheckedIOException {
    Failed(IOException cause) {
      super(cause);
    }

    /** Says why, unless the reader just went away, which is no fault. */
    int exitCode(Reporter reporter) {
      if (String.valueOf(getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
        return Action.SUCCESS;
      }
      reporter.warn("cannot write the output: " + getMessage());
      return Action.ERROR;
    }
  }

  private final OutputStream out;
  private boolean used;

  Output(OutputStream out) {
    this.out = new BufferedOutputStream(out, 1 << 16);
  }

  public void print(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    write(bytes, 0, bytes.length);
  }

  public void println(String line) {
    print(line);
    write('\n');
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    used = true;
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      throw new Failed(e);
    }
  }

  @Override
  public void flush() {
    try {
      out.flush();
    } catch (IOException e) {
      throw new Failed(e);
    }
  }

  boolean isUsed() {
    return used;
  }
}
