package repomap.lsp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import repomap.serve.Envelope;
import repomap.serve.Envelope.Malformed;
import repomap.serve.Inbox;

/** The protocol's framing: headers, an empty line, a body. After a bad frame it finds the next. */
final class Frames implements Inbox.Source {
  private static final int MAX_LINE_BYTES = 1024;
  private static final Pattern LENGTH =
      Pattern.compile("(?i)content-length:[ \\t]*(\\d{1,18})[ \\t]*$");
  private static final Pattern HEADER = Pattern.compile("[\\w-]+:.*");

  private final InputStream in;
  private final OutputStream out;

  /** Whether what is being read is the rest of a frame that has had its error. */
  private boolean lost;

  Frames(InputStream in, OutputStream out) {
    this.in = new BufferedInputStream(in);
    this.out = out;
  }

  @Override
  public @Nullable String read(Consumer<Malformed> faults) throws IOException {
    long length = -1;
    boolean inHeaders = false;
    for (String line; (line = line()) != null; ) {
      Matcher declared = LENGTH.matcher(line);
      if (declared.find()) {
        if (declared.start() > 0) {
          refuse("bytes stand before a frame's headers", faults);
        }
        length = Long.parseLong(declared.group(1));
        lost = false;
      } else if (!line.isEmpty() && !HEADER.matcher(line).matches()) {
        refuse("a line of a frame is not a header", faults);
      } else if (line.isEmpty() && length > Envelope.MAX_BYTES) {
        refuse(Envelope.TOO_LONG, faults);
        length = -1;
      } else if (line.isEmpty() && length >= 0) {
        byte[] body = in.readNBytes((int) length);
        return body.length == length ? new String(body, UTF_8) : null;
      } else if (line.isEmpty() && inHeaders) {
        refuse("a frame has no valid Content-Length", faults);
      }
      inHeaders = !line.isEmpty();
    }
    return null;
  }

  void write(String json) {
    byte[] body = json.getBytes(UTF_8);
    try {
      out.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
      out.write(body);
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void refuse(String problem, Consumer<Malformed> faults) {
    if (!lost) {
      faults.accept(new Malformed(null, Envelope.PARSE_ERROR, problem));
    }
    lost = true;
  }

  /** Of a long line, only the end: that is where the next frame's header would be. */
  private @Nullable String line() throws IOException {
    byte[] line = new byte[2 * MAX_LINE_BYTES];
    int length = 0;
    for (int next; (next = in.read()) != '\n'; line[length++] = (byte) next) {
      if (next < 0) {
        return null;
      }
      if (length == line.length) {
        System.arraycopy(line, MAX_LINE_BYTES, line, 0, MAX_LINE_BYTES);
        length = MAX_LINE_BYTES;
      }
    }
    return new String(line, 0, length, ISO_8859_1).stripTrailing();
  }
}
