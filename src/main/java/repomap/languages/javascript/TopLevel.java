package repomap.languages.javascript;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import repomap.languages.Definition;
import repomap.languages.FactsBuilder;
import repomap.languages.Scope;
import repomap.model.Kind;
import repomap.model.Symbol;
import repomap.model.Trait;
import repomap.syntax.Node;

/**
 * A file's definitions outside functions and classes. Whether they are exported or global is known
 * only at the end: a file that imports and exports nothing is a script, whose names all files see.
 */
final class TopLevel {
  private final FactsBuilder facts;
  private final Map<String, List<Definition>> byName = new HashMap<>();
  private final List<Definition> all = new ArrayList<>();
  private final Set<String> exportedNames = new HashSet<>();
  private boolean module;
  private boolean esModule;
  private boolean exportsDefault;

  TopLevel(FactsBuilder facts) {
    this.facts = facts;
  }

  void markModule() {
    module = true;
  }

  void markEsModule() {
    module = true;
    esModule = true;
  }

  boolean isEsModule() {
    return esModule;
  }

  boolean exportsDefault() {
    return exportsDefault;
  }

  /** Defines a name in a scope, and remembers it unless that scope is local. */
  Definition define(Scope home, Kind kind, String name, int offset, Node whole) {
    Definition definition = home.define(kind, name, offset, whole);
    if (!home.isLocal()) {
      all.add(definition);
      if (home.owner() == null) {
        byName.computeIfAbsent(name, key -> new ArrayList<>(1)).add(definition);
      }
    }
    return definition;
  }

  Definition define(Scope home, Kind kind, Node name, Node whole) {
    return define(home, kind, facts.text(name), name.start(), whole);
  }

  /** Defines a member of the module, or of a namespace, that is no name inside the file. */
  Definition export(Scope home, Kind kind, String name, int offset, Node whole) {
    boolean entire = name.equals("default") || name.equals(Symbol.MODULE_VALUE);
    Definition owner = home.owner();
    module |= owner == null;
    exportsDefault |= entire && owner == null;
    return home.define(kind, name, offset, whole)
        .with(Trait.EXPORTED)
        .with(Trait.EXPORT_ONLY)
        .with(Trait.NO_WILDCARD, entire)
        .with(Trait.GLOBAL, owner != null && owner.has(Trait.GLOBAL));
  }

  /** Exports every definition of this name, wherever in the file it stands. */
  void exportName(String name) {
    exportedNames.add(name);
  }

  /** The latest definition of a name that exists at run time, if the file has one so far. */
  @Nullable Definition value(String name) {
    List<Definition> named = byName.getOrDefault(name, List.of());
    for (int i = named.size() - 1; i >= 0; i--) {
      Kind kind = named.get(i).kind();
      if (kind != Kind.TYPE && kind != Kind.INTERFACE) {
        return named.get(i);
      }
    }
    return null;
  }

  /** A mark for {@link #since}. */
  int mark() {
    return all.size();
  }

  List<Definition> since(int mark) {
    return List.copyOf(all.subList(mark, all.size()));
  }

  void finish() {
    for (Definition definition : all) {
      Definition parent = definition.parent();
      if (parent == null && exportedNames.contains(definition.name())) {
        definition.with(Trait.EXPORTED);
      }
      boolean global = parent == null ? !module : parent.has(Trait.GLOBAL);
      if (global && definition.kind() != Kind.ALIAS) {
        definition.with(Trait.GLOBAL);
      }
    }
  }
}
