package repomap.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The encoding that a comment in a file's first two lines declares, as in PEP 263. */
final class CodingLine {
  private static final int SAMPLE_BYTES = 1024;

  private static final Pattern DECLARATION =
      Pattern.compile(
          "(?:[ \\t\\f]*+(?:#[^\\r\\n]*+)?(?:\\r\\n?|\\n))??"
              + "[ \\t\\f]*+#[^\\r\\n]*?coding[:=][ \\t]*+([A-Za-z0-9][-\\w.]*)");

  /** Codec names that Java lacks, or gives to another encoding. */
  private static final Map<String, String> ALIASES =
      Map.of(
          "cp932", "windows-31j",
          "cp949", "x-windows-949",
          "uhc", "x-windows-949",
          "cp950", "x-windows-950",
          "cp874", "x-windows-874",
          "latin", "ISO-8859-1",
          "latin8", "ISO-8859-14",
          "macgreek", "x-MacGreek",
          "shiftjis", "Shift_JIS",
          "ujis", "EUC-JP");

  private CodingLine() {}

  /** Null if there is no declaration, or it names nothing that the line itself could be in. */
  static @Nullable Charset charsetOf(byte[] raw) {
    Matcher matcher =
        DECLARATION.matcher(new String(raw, 0, Math.min(raw.length, SAMPLE_BYTES), ISO_8859_1));
    if (!matcher.lookingAt()) {
      return null;
    }
    String name = matcher.group(1).toLowerCase(Locale.ROOT).replaceFirst("-(unix|dos|mac)$", "");
    String dashed = name.replace('_', '-');
    String joined = dashed.replace("-", "");
    for (String candidate : List.of(ALIASES.getOrDefault(joined, name), dashed, joined)) {
      if (Charset.isSupported(candidate)) {
        Charset charset = Charset.forName(candidate);
        boolean extendsAscii = new String(new byte[] {'#', 'c'}, charset).equals("#c");
        return extendsAscii && !charset.name().equals("US-ASCII") ? charset : null;
      }
    }
    return null;
  }
}
