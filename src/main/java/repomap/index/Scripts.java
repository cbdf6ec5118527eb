package repomap.index;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import repomap.languages.Language;
import repomap.languages.Languages;
import repomap.model.RepoPaths;
import repomap.source.SourceText;
import repomap.source.Stamp;

/** Tells the language of a file without an extension from its {@code #!} line. */
final class Scripts {
  static final String UNREAD = "#!";

  private static final int MAX_LINE_BYTES = 256;

  /** Programs that start the one named after them, which may follow options and their values. */
  private static final Set<String> LAUNCHERS =
      Set.of("env", "npx", "pnpm", "yarn", "bundle", "poetry", "pipenv", "xcrun");

  /** Launchers whose {@code run} takes a Python script. */
  private static final Set<String> PYTHON_RUNNERS = Set.of("uv", "pipx", "pdm", "hatch");

  private Scripts() {}

  static boolean mayBeScript(String path) {
    // The digits of a version, as in "tool-1.2", are no extension.
    String extension = RepoPaths.extension(path);
    for (int i = 0; i < extension.length(); i++) {
      if (!Character.isDigit(extension.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** The extension that it would have, {@link #UNREAD} for another language, or empty. */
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
    boolean launched = false;
    for (String word : head.substring(2, end < 0 ? head.length() : end).strip().split("\\s+", -1)) {
      String program = RepoPaths.name(word);
      for (Language language : Languages.all()) {
        String extension =
            language.extensionOfScript(PYTHON_RUNNERS.contains(program) ? "python" : program);
        if (extension != null) {
          return extension;
        }
      }
      launched |= LAUNCHERS.contains(program);
      if (!launched || program.endsWith("sh")) {
        break;
      }
    }
    return UNREAD;
  }
}
