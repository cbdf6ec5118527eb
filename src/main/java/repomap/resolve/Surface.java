package repomap.resolve;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import repomap.languages.Semantics;
import repomap.model.IntSet;
import repomap.model.Kind;
import repomap.model.Symbol;
import repomap.model.Trait;

/** What one file offers to others, and which of their questions an edit of it answers anew. */
public final class Surface {
  private Surface() {}

  /** The keys under which {@link Project#declaring} must find this file. */
  public static int[] globalKeys(Unit unit) {
    String family = unit.language().semantics().family();
    IntSet keys = new IntSet();
    List<Symbol> symbols = unit.facts().symbols();
    for (int index = 0; index < symbols.size(); index++) {
      Symbol symbol = symbols.get(index);
      String declared = symbol.kind() == Kind.NAMESPACE ? unit.namespaceName(index) : null;
      if (symbol.has(Trait.EXPORTED) && !symbol.has(Trait.NO_WILDCARD)) {
        keys.add(Keys.exported(symbol.name()));
      }
      if (symbol.has(Trait.EXTENDS)) {
        keys.add(Keys.extendingMember(family, symbol.name()));
      }
      if (symbol.parent() != Symbol.FILE
          && symbols.get(symbol.parent()).kind() == Kind.EXTENSION
          && unit.language().semantics().has(Semantics.Feature.FOLDER_PACKAGES)) {
        keys.add(Keys.addedMember(unit.path(), symbols.get(symbol.parent()).name(), symbol.name()));
      }
      if (declared != null) {
        keys.add(Keys.namespace(family, declared));
      } else if (symbol.kind() == Kind.EXTENSION) {
        keys.add(Keys.extension(family, symbol.name()));
      } else if (symbol.kind().isClass() && Unit.isOutOfLine(symbol)) {
        keys.add(Keys.nested(unit.facts().ownerName(index), symbol.name()));
      } else if (symbol.has(Trait.GLOBAL) && !Unit.isOutOfLine(symbol)) {
        String namespace = unit.namespaceAround(symbol);
        if (namespace != null) {
          keys.add(Keys.global(family, namespace, symbol.name()));
        }
      }
    }
    for (String name :
        Objects.requireNonNullElse(unit.facts().wildcardNames(), List.<String>of())) {
      keys.add(Keys.exported(name));
    }
    return keys.toArray();
  }

  /** Adds the keys whose answers differ between two versions of a file; null is no file. */
  public static void addDifference(
      String path, @Nullable Unit before, @Nullable Unit after, IntSet changed) {
    if (before == null || after == null) {
      changed.add(Keys.file(path));
    }
    Map<String, Long> old = before == null ? Map.of() : new Fingerprints(before.facts()).byName();
    Map<String, Long> now = after == null ? Map.of() : new Fingerprints(after.facts()).byName();
    for (Map<String, Long> version : List.of(old, now)) {
      for (String name : version.keySet()) {
        if (!Objects.equals(old.get(name), now.get(name))) {
          changed.add(Keys.name(path, name));
        }
      }
    }
    int[] oldKeys = before == null ? new int[0] : globalKeys(before);
    int[] newKeys = after == null ? new int[0] : globalKeys(after);
    addMissing(oldKeys, newKeys, changed);
    addMissing(newKeys, oldKeys, changed);
  }

  private static void addMissing(int[] keys, int[] others, IntSet changed) {
    Arrays.sort(others);
    for (int key : keys) {
      if (Arrays.binarySearch(others, key) < 0) {
        changed.add(key);
      }
    }
  }
}
