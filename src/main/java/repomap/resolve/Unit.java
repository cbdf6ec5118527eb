package repomap.resolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import repomap.languages.Language;
import repomap.languages.Semantics;
import repomap.model.Expressions;
import repomap.model.FileFacts;
import repomap.model.Kind;
import repomap.model.RepoPaths;
import repomap.model.Symbol;
import repomap.model.SymbolIds;
import repomap.model.Trait;

/** One file's facts with the table that finds its symbols by scope and name. Thread-safe. */
public final class Unit {
  /** The scope of a namespace that this file does not declare. */
  static final int NO_SCOPE = -2;

  private final String path;
  private final Language language;
  private final FileFacts facts;
  private int wildcardCount;

  /** Each global namespace's qualified name; an open one has that of the scope around it. */
  private final Map<Integer, String> namespaceNames = new HashMap<>();

  /** The first symbol that opens each global namespace, which stands for all that do. */
  private final Map<String, Integer> namespaceScopes = new HashMap<>();

  /** Sorted; each holds the hash of a scope and a name, then a symbol's index. */
  private volatile long @Nullable [] table;

  private volatile @Nullable SymbolIds ids;

  /** A prelude's path is empty. */
  public Unit(String path, Language language, FileFacts facts) {
    this.path = path;
    this.language = language;
    this.facts = facts;
    namespaceNames.put(Symbol.FILE, "");
    namespaceScopes.put("", Symbol.FILE);
    for (int index = 0; index < facts.symbols().size(); index++) {
      Symbol symbol = symbol(index);
      wildcardCount += symbol.kind() == Kind.WILDCARD ? 1 : 0;
      String outer = symbol.kind() == Kind.NAMESPACE ? namespaceNames.get(symbol.parent()) : null;
      if (outer != null && (symbol.has(Trait.GLOBAL) || symbol.has(Trait.OPEN))) {
        boolean ofFolder =
            outer.isEmpty() && language.semantics().has(Semantics.Feature.FOLDER_PACKAGES);
        String name =
            ofFolder
                ? inFolder(RepoPaths.parent(path), symbol.name())
                : symbol.has(Trait.OPEN) ? outer : qualify(outer, symbol.name());
        namespaceNames.put(index, name);
        namespaceScopes.putIfAbsent(name, index);
      }
    }
  }

  static String qualify(String namespace, String name) {
    return namespace.isEmpty() ? name : namespace + "." + name;
  }

  /** The qualified name of a namespace that belongs to a folder. */
  static String inFolder(String folder, String name) {
    return folder + "/" + name;
  }

  public String path() {
    return path;
  }

  public Language language() {
    return language;
  }

  public FileFacts facts() {
    return facts;
  }

  public SymbolIds ids() {
    SymbolIds known = ids;
    if (known == null) {
      known = new SymbolIds(facts.symbols());
      ids = known;
    }
    return known;
  }

  int wildcardCount() {
    return wildcardCount;
  }

  Symbol symbol(int index) {
    return facts.symbols().get(index);
  }

  /** The qualified name of a scope that is a global namespace or the file; else null. */
  @Nullable String namespaceName(int scope) {
    return namespaceNames.get(scope);
  }

  int namespaceScope(String qualifiedName) {
    return namespaceScopes.getOrDefault(qualifiedName, NO_SCOPE);
  }

  /** The global namespace in which a symbol is a name, or null if it is a class's member. */
  @Nullable String namespaceAround(Symbol symbol) {
    int scope = symbol.parent();
    while (!namespaceNames.containsKey(scope) && symbol(scope).has(Trait.OPEN)) {
      scope = symbol(scope).parent();
    }
    return namespaceNames.get(scope);
  }

  /** As {@link #namespaceAround}, but a static class's extensions are names beside the class. */
  @Nullable String namespaceOfUse(Symbol symbol) {
    boolean beside =
        symbol.has(Trait.EXTENDS)
            && symbol.parent() != Symbol.FILE
            && symbol(symbol.parent()).has(Trait.STATIC);
    return namespaceAround(beside ? symbol(symbol.parent()) : symbol);
  }

  /** Whether a symbol stands outside the class or namespace that it is a member of. */
  static boolean isOutOfLine(Symbol symbol) {
    return symbol.typing().owner() != Expressions.UNKNOWN && symbol.kind() != Kind.EXTENSION;
  }

  /** The indexes, in order, of the symbols that have this name in this scope. */
  List<Integer> members(int scope, String name) {
    long[] entries = table;
    if (entries == null) {
      entries = buildTable();
      table = entries;
    }
    int canonical = canonical(scope);
    int hash = Keys.mix(0, canonical, name.hashCode());
    int at = Arrays.binarySearch(entries, (long) hash << 32);
    List<Integer> found = List.of();
    for (at = at < 0 ? -at - 1 : at; at < entries.length && entries[at] >> 32 == hash; at++) {
      int index = (int) entries[at];
      if (lookupName(symbol(index), name) && isIn(symbol(index), canonical)) {
        found = found.isEmpty() ? new ArrayList<>(2) : found;
        if (found.isEmpty() || found.get(found.size() - 1) != index) {
          found.add(index);
        }
      }
    }
    return found;
  }

  /** A constructor that is named after its class must not hide the class. */
  private boolean lookupName(Symbol symbol, String name) {
    if (!symbol.has(Trait.CONSTRUCTOR)) {
      return symbol.name().equals(name);
    }
    return name.equals(Keys.CONSTRUCTOR)
        || (symbol.name().equals(name)
            && (symbol.parent() == Symbol.FILE || !symbol(symbol.parent()).name().equals(name)));
  }

  private boolean isIn(Symbol symbol, int canonicalScope) {
    int scope = symbol.parent();
    while (canonical(scope) != canonicalScope && isOpen(scope, symbol)) {
      scope = symbol(scope).parent();
    }
    return canonical(scope) == canonicalScope;
  }

  private boolean isOpen(int scope, Symbol member) {
    return scope != Symbol.FILE
        && symbol(scope).has(Trait.OPEN)
        && member.kind() != Kind.TYPE_PARAMETER;
  }

  private int canonical(int scope) {
    String namespace =
        scope < 0 || symbol(scope).kind() != Kind.NAMESPACE ? null : namespaceName(scope);
    return namespace == null ? scope : namespaceScope(namespace);
  }

  private long[] buildTable() {
    long[] entries = new long[facts.symbols().size() + 8];
    int count = 0;
    for (int index = 0; index < facts.symbols().size(); index++) {
      Symbol symbol = symbol(index);
      boolean more = !symbol.name().isEmpty() && !isOutOfLine(symbol);
      for (int scope = symbol.parent(); more; scope = more ? symbol(scope).parent() : scope) {
        entries = count + 2 > entries.length ? Arrays.copyOf(entries, count * 2) : entries;
        entries[count++] = entry(scope, symbol.name(), index);
        if (symbol.has(Trait.CONSTRUCTOR)) {
          entries[count++] = entry(scope, Keys.CONSTRUCTOR, index);
        }
        more = isOpen(scope, symbol);
      }
    }
    entries = Arrays.copyOf(entries, count);
    Arrays.sort(entries);
    return entries;
  }

  private long entry(int scope, String name, int index) {
    return (long) Keys.mix(0, canonical(scope), name.hashCode()) << 32 | index;
  }
}
