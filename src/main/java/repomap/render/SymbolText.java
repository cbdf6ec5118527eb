package repomap.render;

import java.util.ArrayList;
import java.util.List;
import repomap.model.Kind;
import repomap.model.Parameter;
import repomap.model.Signature;
import repomap.model.Symbol;
import repomap.model.Texts;
import repomap.model.Trait;

/** How a symbol reads in its row. */
public final class SymbolText {
  private static final int MAX_TYPE_LENGTH = 60;
  private static final List<String> NULL_TYPES = List.of("None", "undefined", "null");

  private SymbolText() {}

  public static String prefix(Symbol symbol) {
    return switch (symbol.kind()) {
      case CLASS, INTERFACE, ENUM, NAMESPACE, EXTENSION -> "c";
      case FUNCTION -> symbol.has(Trait.ASYNC) ? "af" : "f";
      case METHOD -> symbol.has(Trait.ASYNC) ? "am" : "m";
      case PROPERTY -> "p";
      case VARIABLE, FIELD, ALIAS, WILDCARD -> "v";
      case TYPE, TYPE_PARAMETER -> "t";
      case MACRO -> "d";
    };
  }

  /** The name with its parameters and return type, or its bases. */
  public static String text(Symbol symbol) {
    Signature signature = symbol.signature();
    StringBuilder text =
        new StringBuilder(Quoting.text(signature.qualifier())).append(Quoting.name(symbol.name()));
    if (symbol.takesParameters()) {
      text.append('(');
      for (int i = 0; i < signature.parameters().size(); i++) {
        Parameter parameter = signature.parameters().get(i);
        text.append(i == 0 ? "" : ",").append(shorten(parameter.name()));
        text.append(parameter.form() == Parameter.Form.OPTIONAL ? "?" : "");
      }
      text.append(')');
    } else if (!signature.bases().isEmpty()) {
      for (int i = 0; i < signature.bases().size(); i++) {
        text.append(i == 0 ? '(' : ',').append(shorten(signature.bases().get(i)));
      }
      text.append(')');
    }
    if ((symbol.kind().isFunction() || symbol.kind() == Kind.PROPERTY)
        && !signature.typeText().isEmpty()) {
      text.append("->").append(shorten(optional(signature.typeText())));
    }
    return text.toString();
  }

  private static String shorten(String text) {
    return Quoting.text(Texts.cut(text, MAX_TYPE_LENGTH));
  }

  /** Writes a type that may be null as {@code ?T}. */
  static String optional(String type) {
    List<String> alternatives = split(type, '|');
    if (alternatives.size() == 1) {
      // After an arrow the mark belongs to the function's result.
      if (type.endsWith(")?") || (type.endsWith("?") && !type.contains("->"))) {
        return "?" + type.substring(0, type.length() - 1);
      }
      int open = type.indexOf('[');
      String head = open < 0 ? "" : type.substring(0, open);
      String name = head.substring(head.lastIndexOf('.') + 1);
      if (!type.endsWith("]") || !(name.equals("Optional") || name.equals("Union"))) {
        return type;
      }
      String inner = type.substring(open + 1, type.length() - 1);
      if (name.equals("Optional")) {
        return "?" + inner;
      }
      List<String> members = new ArrayList<>(split(inner, ','));
      if (!members.removeAll(NULL_TYPES) || members.isEmpty()) {
        return type;
      }
      return "?"
          + (members.size() == 1 ? members.get(0) : head + "[" + String.join(", ", members) + "]");
    }
    boolean nullable = alternatives.removeAll(NULL_TYPES);
    return nullable && !alternatives.isEmpty() ? "?" + String.join(" | ", alternatives) : type;
  }

  /**
   * Splits at each separator outside brackets and quotes; a function or conditional type is one.
   */
  private static List<String> split(String type, char separator) {
    List<String> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    char quote = 0;
    for (int i = 0; i < type.length(); i++) {
      char c = type.charAt(i);
      boolean arrow = c == '>' && i > 0 && (type.charAt(i - 1) == '=' || type.charAt(i - 1) == '-');
      if (quote != 0 || c == '"' || c == '\'' || c == '`') {
        quote = quote == 0 ? c : quote == c ? 0 : quote;
      } else if (depth == 0 && (arrow || c == '?')) {
        return List.of(type);
      } else if (depth == 0 && c == separator) {
        parts.add(type.substring(start, i).strip());
        start = i + 1;
      } else {
        depth += "([{<".indexOf(c) >= 0 ? 1 : ")]}>".indexOf(c) >= 0 && !arrow ? -1 : 0;
      }
    }
    parts.add(type.substring(start).strip());
    parts.remove("");
    return parts.isEmpty() ? List.of(type) : parts;
  }
}
