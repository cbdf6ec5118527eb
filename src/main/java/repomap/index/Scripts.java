package repomap.index;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import repomap.languages.Language;
import repomap.languages.Languages;
import repomap.model.RepoPaths;
import repomap.source.SourceText;
import repomap.source.Stamp;

/** Tells the language of a file without an extension from its {@code #!} line. */
final class Scripts {
  private static final int MAX_LINE_BYTES = 256;

  private Scripts() {}

  static boolean mayBeScript(String path) {
    return path.lastIndexOf('.') <= path.lastIndexOf('/');
  }

  /** The extension that it would have, or empty. */
  static String extension(Path root, String path) {
    Path file = root.resolve(path);
    if (Stamp.of(file) == null) {
      return "";
    }
    try (InputStream in = Files.newInputStream(file)) {
      return extension(SourceText.text(in.readNBytes(MAX_LINE_BYTES)));
    } catch (IOException e) {
      return "";
    }
  }

  static String extension(String head) {
    if (!head.startsWith("#!")) {
      return "";
    }
    int end = head.indexOf('\n');
    for (String word : head.substring(2, end < 0 ? head.length() : end).strip().split("\\s+", -1)) {
      String program = RepoPaths.name(word);
      if (program.equals("env") || word.startsWith("-") || word.contains("=")) {
        continue;
      }
      for (Language language : Languages.all()) {
        String extension = language.extensionOfScript(program);
        if (extension != null) {
          return extension;
        }
      }
      break;
    }
    return "";
  }
}
