package repomap.editor;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import repomap.model.FileFacts;
import repomap.model.Kind;
import repomap.model.Local;
import repomap.model.Parameter;
import repomap.model.Signature;
import repomap.model.Symbol;
import repomap.model.Texts;
import repomap.model.Trait;
import repomap.resolve.Explorer;

/** Says in one line what a symbol or a local is, with the types that the map leaves out. */
public final class Summaries {
  private static final int MAX_LENGTH = 1_000;

  private Summaries() {}

  /** For example {@code async method Store.save(key: str, force = False) -> bool}. */
  public static String of(FileFacts facts, int index) {
    Symbol symbol = facts.symbols().get(index);
    String name = symbol.isListed() ? facts.qualifiedName(index) : symbol.name();
    String kind = symbol.kind() == Kind.ALIAS ? "import" : word(symbol.kind());
    return line((symbol.has(Trait.ASYNC) ? "async " : "") + kind + " " + name + signature(symbol));
  }

  /** What follows the name: parameters and return type, bases, or a type. It may be empty. */
  public static String signature(Symbol symbol) {
    Signature signature = symbol.signature();
    StringJoiner list = new StringJoiner(", ", "(", ")");
    if (symbol.takesParameters()) {
      signature.parameters().forEach(parameter -> list.add(parameter(parameter)));
    } else {
      signature.bases().forEach(list.setEmptyValue("")::add);
    }
    String mark = symbol.takesParameters() ? " -> " : symbol.kind() == Kind.TYPE ? " = " : ": ";
    return line(list + (signature.typeText().isEmpty() ? "" : mark + signature.typeText()));
  }

  static String of(Draft draft, Local local) {
    List<Symbol> symbols = draft.facts().symbols();
    for (int index = symbols.size() - 1; index >= 0; index--) {
      Symbol symbol = symbols.get(index);
      if (symbol.position().equals(local.position())
          && symbol.name().equals(local.name())
          && !symbol.isListed()) {
        return of(draft.facts(), index);
      }
      for (Parameter parameter :
          symbol.range().equals(local.scope())
              ? symbol.signature().parameters()
              : List.<Parameter>of()) {
        if (parameter.name().replaceFirst("^[*.&]+", "").equals(local.name())) {
          return line("parameter " + parameter(parameter));
        }
      }
    }
    return line("variable " + local.name() + inferred(draft.explorer(), local.value()));
  }

  /** The type of a value as a colon and its classes, or empty. */
  static String inferred(Explorer explorer, int expression) {
    List<String> types = explorer.typeNames(expression);
    return types.isEmpty() ? "" : ": " + String.join(" | ", types);
  }

  private static String word(Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  private static String parameter(Parameter parameter) {
    boolean optional =
        parameter.form() == Parameter.Form.OPTIONAL && parameter.defaultText().isEmpty();
    String type = parameter.typeText();
    return parameter.name()
        + (optional ? "?" : "")
        + (type.isEmpty() || parameter.name().isEmpty() ? type : ": " + type)
        + (parameter.defaultText().isEmpty() ? "" : " = " + parameter.defaultText());
  }

  private static String line(String text) {
    return Texts.cut((text.startsWith(" ") ? " " : "") + Texts.oneLine(text), MAX_LENGTH);
  }
}
