package repomap.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The syntax of a git configuration file. A line that it cannot read is passed over. */
final class GitConfigParser {
  /** The key is {@code section[.subsection].name}, in lower case but for the subsection. */
  record Setting(String key, String value) {}

  private final String text;
  private int at;

  private GitConfigParser(String text) {
    this.text = text + "\n\n";
  }

  static List<Setting> parse(String text) {
    return new GitConfigParser(text).settings();
  }

  private List<Setting> settings() {
    List<Setting> settings = new ArrayList<>();
    String section = "";
    while (at < text.length()) {
      char c = text.charAt(at);
      if (Character.isWhitespace(c)) {
        at++;
      } else if (c == '[') {
        section = section();
      } else if (Character.isLetter(c)) {
        String name = name();
        settings.add(new Setting(section + "." + name, skip('=') ? value() : "true"));
      } else {
        at = text.indexOf('\n', at);
      }
    }
    return settings;
  }

  private String section() {
    at++;
    StringBuilder section = new StringBuilder(name());
    if (skip('"')) {
      section.append('.');
      while (text.charAt(at) != '"' && text.charAt(at) != '\n') {
        at += text.charAt(at) == '\\' ? 1 : 0;
        section.append(text.charAt(at++));
      }
      skip('"');
    }
    skip(']');
    return section.toString();
  }

  private String name() {
    int start = at;
    while (Character.isLetterOrDigit(text.charAt(at)) || "-.".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return text.substring(start, at).toLowerCase(Locale.ROOT);
  }

  /** Passes blanks, and then the given character if it is next. */
  private boolean skip(char expected) {
    while (text.charAt(at) == ' ' || text.charAt(at) == '\t') {
      at++;
    }
    boolean found = text.charAt(at) == expected;
    at += found ? 1 : 0;
    return found;
  }

  private String value() {
    StringBuilder value = new StringBuilder();
    int kept = 0;
    boolean quoted = false;
    for (char c = text.charAt(at); c != '\n'; c = text.charAt(++at)) {
      if (!quoted && (c == '#' || c == ';')) {
        break;
      }
      if (!quoted && (c == ' ' || c == '\t')) {
        value.append(value.length() == 0 ? "" : " ");
        continue;
      }
      if (c == '"') {
        quoted = !quoted;
      } else {
        value.append(c == '\\' ? unescape(text.charAt(++at)) : String.valueOf(c));
      }
      kept = value.length();
    }
    return value.substring(0, kept);
  }

  private static String unescape(char c) {
    return switch (c) {
      case '\n' -> "";
      case 'n' -> "\n";
      case 't' -> "\t";
      case 'b' -> "\b";
      default -> String.valueOf(c);
    };
  }
}
