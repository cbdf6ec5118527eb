package repomap.clang;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import repomap.source.SourceText;

/** Clang reads only UTF-8. A file in UTF-16 or a legacy code page is given to it as a copy. */
final class ForeignEncodings {
  private static final Pattern REFUSED =
      Pattern.compile(".* byte order mark detected in '(.+)',.*");

  private ForeignEncodings() {}

  /** Adds the UTF-8 text of the file, if it is in another encoding. */
  static void convert(String path, Map<String, byte[]> converted) {
    try {
      byte[] raw = Files.readAllBytes(Path.of(path));
      if (!isUtf8(raw)) {
        converted.put(path, toUtf8(raw));
      }
    } catch (IOException e) {
      converted.remove(path); // Clang will meet the same fault, and report it.
    }
  }

  /** Adds the headers that this parse showed to need it, and says whether there were any. */
  static boolean convertMore(TranslationUnit unit, Map<String, byte[]> converted) {
    int before = converted.size();
    for (Diagnostic diagnostic : unit.diagnostics()) {
      Matcher refused = REFUSED.matcher(diagnostic.message());
      if (refused.matches()) {
        convert(
            Path.of(unit.command().directory()).resolve(refused.group(1)).toString(), converted);
      }
    }
    for (InputFile file : unit.files()) {
      if (!file.system() && !isUtf8(unit.contents(file))) {
        convert(file.path(), converted);
      }
    }
    return converted.size() > before;
  }

  static byte[] toUtf8(byte[] raw) {
    return SourceText.text(raw).getBytes(StandardCharsets.UTF_8);
  }

  private static boolean isUtf8(byte[] raw) {
    boolean wideWithoutMark = raw.length > 1 && (raw[0] == 0 || raw[1] == 0);
    try {
      StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(raw));
      return !wideWithoutMark;
    } catch (CharacterCodingException e) {
      return false;
    }
  }
}
