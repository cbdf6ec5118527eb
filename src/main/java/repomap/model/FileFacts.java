package repomap.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that later stages know of one file: a pure function of its extension and its bytes, which
 * knows no other file.
 *
 * @param dialect the language as users call it, such as {@code typescript} or {@code cpp}
 * @param wildcardNames the only names that a wildcard takes from this module, if it says so
 * @param locals empty unless the file was extracted for an editor; never stored
 */
public record FileFacts(
    String dialect,
    List<Symbol> symbols,
    List<Import> imports,
    Expressions expressions,
    Uses uses,
    @Nullable List<String> wildcardNames,
    TestSummary tests,
    List<Local> locals) {

  /** The names of the listed symbols around this one and its own, joined by dots. */
  public String qualifiedName(int symbol) {
    Symbol own = symbols.get(symbol);
    StringBuilder name = new StringBuilder(own.signature().qualifier().replace("::", "."));
    name.append(own.name());
    for (int outer = own.parent(); outer != Symbol.FILE; outer = symbols.get(outer).parent()) {
      if (symbols.get(outer).isListed()) {
        name.insert(0, symbols.get(outer).name() + ".");
      }
    }
    return name.toString();
  }
}
