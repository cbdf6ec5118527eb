package repomap.ccindex;

import org.jspecify.annotations.Nullable;
import repomap.clang.Cursor;

/** A parameter as a prototype shows it: {@code T* p}, and the default apart. */
record ParameterText(String declarator, @Nullable String defaultExpression) {
  static ParameterText of(Cursor parameter) {
    String text = parameter.isFromMacro() ? parameter.printed() : parameter.text();
    int equals = defaultSign(text);
    String declarator =
        (equals < 0 ? text : text.substring(0, equals))
            .strip()
            .replaceAll(" +([*&\\[])", "$1")
            .replaceAll("([*&])([\\p{L}_])", "$1 $2");
    return new ParameterText(declarator, equals < 0 ? null : text.substring(equals + 1).strip());
  }

  /** The first {@code =} that is outside brackets and no part of a comparison. */
  private static int defaultSign(String text) {
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
      boolean compares =
          text.startsWith("==", i) || (i > 0 && "=!<>".indexOf(text.charAt(i - 1)) >= 0);
      if (c == '=' && depth == 0 && !compares) {
        return i;
      }
    }
    return -1;
  }

  String full() {
    return defaultExpression == null ? declarator : declarator + " = " + defaultExpression;
  }
}
