package repomap.cli.cpp;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import repomap.clang.RealPaths;
import repomap.cli.Context;
import repomap.model.InputException;
import repomap.source.Failures;

/** A file that the user asked for. It is replaced only once it is complete. */
final class OutputFile {
  /** Fills a file that does not exist yet. */
  @FunctionalInterface
  interface Writer {
    void writeTo(Path file) throws IOException;
  }

  private final Path given;
  private final Path target;

  /** Refuses at once a place that cannot be written, before any long work is done. */
  OutputFile(Context context, Path given) {
    this.given = given;
    this.target = RealPaths.of(context.console().workingDirectory().resolve(given));
    if (Files.isDirectory(target)) {
      throw new InputException(given + ": is a folder");
    } else if (!Files.isDirectory(target.resolveSibling(""))) {
      throw new InputException(given + ": no such folder");
    }
  }

  /** Guards the file that the output is made from. */
  OutputFile otherThan(Path input) {
    if (RealPaths.of(input).equals(target)) {
      throw new InputException(given + ": the output would replace the input");
    }
    return this;
  }

  void write(String text) {
    write(file -> Files.write(file, text.getBytes(StandardCharsets.UTF_8)));
  }

  void write(Writer writer) {
    Path temporary =
        target.resolveSibling(
            ".repomap-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".tmp");
    try {
      if (Files.exists(target) && !Files.isRegularFile(target)) {
        writer.writeTo(target); // A pipe or a device, which renaming would destroy.
        return;
      }
      writer.writeTo(temporary);
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new InputException(given + ": " + Failures.cause(e), e);
    } finally {
      temporary.toFile().delete();
    }
  }
}
