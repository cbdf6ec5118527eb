package repomap.source;

import java.util.List;

/**
 * Recognises minified scripts. Long lines alone prove nothing, since people embed data in code: it
 * takes long lines full of statements, with the spaces squeezed out, making up most of the file.
 */
final class Minification {
  /** The kinds of file that are shipped to browsers, and so get minified. */
  private static final List<String> SHIPPED = List.of(".js", ".mjs", ".cjs", ".jsx", ".ts", ".css");

  private static final int LONG_LINE = 400;
  private static final int MAX_REGEX_BYTES = 40;
  private static final int MIN_BYTES = 500;
  private static final int BYTES_PER_STATEMENT = 200;
  private static final int BYTES_PER_SPACE = 12;

  /** Whether the last line judged ended inside a template string. */
  private boolean inTemplate;

  private Minification() {}

  static boolean isMinified(String path, byte[] text) {
    String extension = path.substring(Math.max(0, path.lastIndexOf('.')));
    if (!SHIPPED.contains(extension)) {
      return false;
    }
    if (path.endsWith(".min" + extension)) {
      return true;
    }
    return new Minification().isMostlySqueezed(text);
  }

  private boolean isMostlySqueezed(byte[] text) {
    long squeezed = 0;
    int start = 0;
    for (int end = 0; end <= text.length; end++) {
      if (end == text.length || text[end] == '\n') {
        if ((inTemplate || end - start >= LONG_LINE) && isSqueezedCode(text, start, end)) {
          squeezed += end - start;
        }
        start = end + 1;
      }
    }
    return squeezed >= MIN_BYTES && squeezed > text.length / 2;
  }

  /** A quote inside a regular expression, as in {@code /["']/}, opens none. */
  private static boolean opensString(byte[] text, int start, int at) {
    for (int i = at - 1; i > start && i >= at - MAX_REGEX_BYTES; i--) {
      if (text[i] == '/') {
        return "(=,:".indexOf(text[i - 1]) < 0;
      }
    }
    return true;
  }

  /** Judges a line by what stands outside its strings. */
  private boolean isSqueezedCode(byte[] text, int start, int end) {
    int code = 0;
    int spaces = 0;
    int statements = 0;
    byte quote = (byte) (inTemplate ? '`' : 0);
    for (int i = start; i < end; i++) {
      byte b = text[i];
      if (b == '\\') {
        i++;
      } else if (quote != 0) {
        quote = b == quote ? 0 : quote;
      } else if (b == '"' || b == '\'' || b == '`') {
        quote = opensString(text, start, i) ? b : 0;
      } else {
        code++;
        spaces += b == ' ' ? 1 : 0;
        statements += b == ';' || b == '(' || b == '=' ? 1 : 0;
      }
    }
    inTemplate = quote == '`';
    return end - start >= LONG_LINE
        && statements > (end - start) / BYTES_PER_STATEMENT + 4
        && spaces < code / BYTES_PER_SPACE;
  }
}
