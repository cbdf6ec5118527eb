package repomap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import repomap.model.InputException;
import repomap.source.AtomicFile;
import repomap.source.Failures;

/** The folder of {@code --out-dir}, which holds this run's chunks and none of an earlier one. */
final class ChunkFolder {
  private static final Pattern NAME = Pattern.compile("chunk-\\d{3,}\\.txt");

  private ChunkFolder() {}

  /** Each file is replaced in one step. Files of other names are left alone. */
  static void write(Path folder, Path shown, List<String> contents) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException(shown + ": not a folder");
    }
    try {
      Files.createDirectories(folder);
      // As wide as the last number, so that names sort in the chunks' order.
      String pattern =
          "chunk-%0" + Math.max(3, Integer.toString(contents.size()).length()) + "d.txt";
      Set<String> written = new HashSet<>();
      for (String content : contents) {
        String name = String.format(Locale.ROOT, pattern, written.size() + 1);
        AtomicFile.replace(folder.resolve(name), out -> out.write(content.getBytes(UTF_8)));
        written.add(name);
      }
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          String name = String.valueOf(file.getFileName());
          if (NAME.matcher(name).matches() && !written.contains(name)) {
            Files.deleteIfExists(file);
          }
        }
      }
    } catch (IOException e) {
      throw new InputException(shown + ": cannot write the chunks: " + Failures.cause(e), e);
    }
  }
}
