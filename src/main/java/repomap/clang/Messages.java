package repomap.clang;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;

/**
 * Objects over the pipes between repomap and a worker; nothing on disk uses this form. Each follows
 * a marker, because the JVM and libclang also print on a worker's standard output.
 */
final class Messages {
  /** Its first byte occurs in it only once, so a failed match never has to step back. */
  private static final byte[] MARKER = "\1repomap-message\n".getBytes(StandardCharsets.US_ASCII);

  private static final ObjectInputFilter OURS =
      ObjectInputFilter.Config.createFilter("repomap.**;java.lang.*;java.math.*;java.util.*;!*");

  private Messages() {}

  static void write(OutputStream out, Serializable message) throws IOException {
    out.write(MARKER);
    ObjectOutputStream objects = new ObjectOutputStream(out);
    objects.writeObject(message);
    objects.flush();
  }

  /** The next message; an {@link EOFException} says that the other side has gone. */
  static Object read(InputStream in) throws IOException {
    for (int matched = 0; matched < MARKER.length; ) {
      int next = in.read();
      if (next < 0) {
        throw new EOFException();
      }
      matched = next == MARKER[matched] ? matched + 1 : next == MARKER[0] ? 1 : 0;
    }
    ObjectInputStream objects = new ObjectInputStream(in);
    objects.setObjectInputFilter(OURS);
    try {
      return objects.readObject();
    } catch (ClassNotFoundException e) {
      throw new IOException(e);
    }
  }
}
