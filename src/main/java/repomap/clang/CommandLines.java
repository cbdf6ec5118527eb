package repomap.clang;

import java.util.ArrayList;
import java.util.List;

/** Splits a command or a response file into words as a shell would, and expands nothing. */
final class CommandLines {
  private CommandLines() {}

  static List<String> split(String text) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean started = false;
    char quote = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\\' && i + 1 < text.length() && escapes(text.charAt(i + 1), quote)) {
        word.append(text.charAt(++i));
      } else if (quote != 0 && c == quote) {
        quote = 0;
      } else if (quote == 0 && (c == '"' || c == '\'')) {
        quote = c;
      } else if (quote == 0 && Character.isWhitespace(c)) {
        if (started) {
          words.add(word.toString());
        }
        word.setLength(0);
        started = false;
        continue;
      } else {
        word.append(c);
      }
      started = true;
    }
    if (started) {
      words.add(word.toString());
    }
    return words;
  }

  /** A backslash before a letter is kept, since it separates the folders of a Windows path. */
  private static boolean escapes(char next, char quote) {
    return switch (quote) {
      case '\'' -> false;
      case '"' -> "\"\\$`".indexOf(next) >= 0;
      default -> !Character.isLetterOrDigit(next) && next != '.' && next != '_';
    };
  }
}
