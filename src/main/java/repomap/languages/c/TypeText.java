package repomap.languages.c;

import static java.nio.charset.StandardCharsets.UTF_8;

import repomap.syntax.Node;

/** Spells types and names for signatures: as written, less macros, and with one spacing. */
final class TypeText {
  private TypeText() {}

  /** The type that a declaration gives one declarator; for a function, its result. */
  static String of(Node declaration, Declarator declarator, byte[] text) {
    StringBuilder type = new StringBuilder();
    Node specifier = declaration.field("type");
    for (Node child = declaration.first(); child.exists(); child = child.next()) {
      if (child.equals(specifier)) {
        Node body = child.field("body");
        Node shown = body.exists() ? child.field("name").or(child.first()) : child;
        append(type.append(' '), text, child.start(), shown.end());
      } else if (child.is("type_qualifier") && (child.has("const") || child.has("volatile"))) {
        append(type.append(' '), text, child.start(), child.end());
      } else if (child.fieldName().equals("declarator")) {
        break;
      }
    }
    Node whole = declarator.whole();
    Node cut = declarator.function().or(declarator.name());
    if (!declarator.steps().isEmpty()) {
      append(type, text, whole.start(), cut.exists() ? cut.start() : whole.end());
      append(type, text, cut.exists() ? cut.end() : whole.end(), whole.end());
    }
    return tidy(type);
  }

  static String of(Node node) {
    return tidy(node.text());
  }

  private static void append(StringBuilder type, byte[] text, int from, int to) {
    type.append(new String(text, from, Math.max(0, to - from), UTF_8));
  }

  /** One space between words and after a comma, and none elsewhere. */
  static String tidy(CharSequence text) {
    StringBuilder tidy = new StringBuilder(text.length());
    boolean gap = false;
    char last = '(';
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c <= ' ') {
        gap = true;
        continue;
      }
      if (gap && isWordPart(c) && (isWordPart(last) || ",*&>".indexOf(last) >= 0)) {
        tidy.append(' ');
      }
      tidy.append(c);
      gap = false;
      last = c;
    }
    return tidy.toString();
  }

  private static boolean isWordPart(char c) {
    return c == '_' || Character.isLetterOrDigit(c);
  }
}
