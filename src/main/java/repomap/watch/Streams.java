package repomap.watch;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/** A command's standard input, output and error. */
public record Streams(InputStream in, OutputStream out, PrintStream err) {}
