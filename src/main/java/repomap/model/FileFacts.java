package repomap.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

  /** The name of the class that a symbol is a member of, in line or not; else empty. */
  public String ownerName(int symbol) {
    Symbol member = symbols.get(symbol);
    String qualifier = member.signature().qualifier();
    if (!qualifier.isEmpty() && member.kind() != Kind.FUNCTION) {
      String[] steps = qualifier.replaceAll("<.*>", "").split("::|\\.", 0);
      return steps.length == 0 ? "" : steps[steps.length - 1];
    }
    Symbol parent = member.parent() == Symbol.FILE ? null : symbols.get(member.parent());
    if (parent != null && parent.kind() == Kind.EXTENSION && parent.has(Trait.TRANSPARENT)) {
      return parent.name();
    }
    return parent == null || !parent.isListed() || parent.kind() == Kind.NAMESPACE
        ? ""
        : parent.name();
  }

  /**
   * The listed symbols directly under each listed symbol and {@link Symbol#FILE}, in source order.
   */
  public Map<Integer, List<Integer>> listedChildren() {
    Map<Integer, List<Integer>> children = new HashMap<>();
    int[] listedAround = new int[symbols.size()];
    for (int index = 0; index < listedAround.length; index++) {
      int parent = symbols.get(index).parent();
      listedAround[index] =
          parent == Symbol.FILE || symbols.get(parent).isListed() ? parent : listedAround[parent];
      if (symbols.get(index).isListed()) {
        children.computeIfAbsent(listedAround[index], key -> new ArrayList<>()).add(index);
      }
    }
    for (List<Integer> siblings : children.values()) {
      siblings.sort(
          (first, second) ->
              symbols.get(first).position().compareTo(symbols.get(second).position()));
    }
    return children;
  }
}
