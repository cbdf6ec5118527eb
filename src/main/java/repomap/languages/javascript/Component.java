package repomap.languages.javascript;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import repomap.languages.FactsBuilder;
import repomap.model.Kind;
import repomap.model.Space;
import repomap.model.Texts;
import repomap.syntax.Node;

/** A Vue or Svelte file: its scripts in their true places, and the components that it shows. */
final class Component {
  private static final Pattern LANGUAGE = Pattern.compile("\\blang\\s*=\\s*[\"']?(\\w+)");

  /** One character a byte, so that offsets are the file's. */
  private final String text;

  private final byte[] scripts;
  private final List<Integer> tags = new ArrayList<>();
  private String language = "js";

  Component(byte[] bytes) {
    text = new String(bytes, StandardCharsets.ISO_8859_1);
    scripts = new byte[bytes.length];
    for (int i = 0; i < bytes.length; i++) {
      scripts[i] = (byte) (bytes[i] == '\n' ? '\n' : ' ');
    }
    for (int at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at)) {
      String name = tagName(at + 1);
      if (text.startsWith("<!--", at)) {
        at = find("-->", at);
      } else if (name.equals("script")) {
        at = script(bytes, at);
      } else if (name.equals("style")) {
        at = find("</style", at);
      } else {
        tags.add(++at);
      }
    }
  }

  /** The extension that its scripts would have. */
  String language() {
    return language;
  }

  /** The file with everything but its scripts blanked out. */
  byte[] scripts() {
    return scripts;
  }

  /** Adds the uses that its markup makes, and the default export that every component has. */
  void describe(FactsBuilder facts, TopLevel topLevel, Node root) {
    for (int offset : tags) {
      String name = tagName(offset);
      if (Texts.isCapitalized(name)) {
        facts.top().use(name, offset, Space.VALUE);
      }
    }
    if (!topLevel.exportsDefault()) {
      topLevel.export(facts.top(), Kind.VARIABLE, "default", 0, root).range(0, 0);
    }
  }

  /** Copies one script, and returns the offset of its closing tag. */
  private int script(byte[] bytes, int open) {
    int start = open;
    for (char quote = 0; start < text.length() && (quote != 0 || text.charAt(start) != '>'); ) {
      char c = text.charAt(start++);
      if (c == quote) {
        quote = 0;
      } else if (quote == 0 && (c == '"' || c == '\'')) {
        quote = c;
      }
    }
    String attributes = text.substring(open, start);
    if (start == text.length() || attributes.endsWith("/")) {
      return start;
    }
    int end = find("</script", ++start);
    if (attributes.contains("json")) {
      return end;
    }
    Matcher named = LANGUAGE.matcher(attributes);
    if (named.find()) {
      language = named.group(1).equals("typescript") ? "ts" : named.group(1);
    }
    System.arraycopy(bytes, start, scripts, start, end - start);
    if (end < scripts.length) {
      scripts[end] = ';';
    }
    return end;
  }

  private int find(String closing, int from) {
    int at = text.indexOf(closing, from);
    return at < 0 ? text.length() : at;
  }

  private String tagName(int start) {
    int end = start;
    while (end < text.length() && isNamePart(text.charAt(end))) {
      end++;
    }
    return text.substring(start, end);
  }

  private static boolean isNamePart(char c) {
    return c < 0x80 && (Character.isLetterOrDigit(c) || c == '-' || c == '_');
  }
}
