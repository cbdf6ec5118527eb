package repomap.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import repomap.languages.Semantics.Feature;
import repomap.model.ImportTarget;
import repomap.model.Symbol;
import repomap.model.Trait;

/** Keeps global names within the module that a compiler builds them in, and its importers. */
final class ModuleBounds {
  private static final String OWN_MODULE = "0:";

  private final Session session;
  private final Map<OpenFile, Set<String>> visible = new HashMap<>();

  ModuleBounds(Session session) {
    this.session = session;
  }

  /** Whether the global names of a mapped file are visible from another. */
  boolean sees(OpenFile from, int id) {
    return !from.semantics.has(Feature.IMPORTED_MODULES)
        || visible.computeIfAbsent(from, this::imported).contains(module(id));
  }

  /** True also where the language has no such modules. */
  boolean together(OpenFile first, OpenFile second) {
    return !first.semantics.has(Feature.BUILD_MODULES)
        || first.isPrelude()
        || second.isPrelude()
        || module(first.id).equals(module(second.id));
  }

  /** Drops the global imports of other modules, and the globals that those keep private. */
  List<Ref> withoutForeignBindings(OpenFile from, List<Ref> symbols) {
    if (!from.semantics.has(Feature.BUILD_MODULES)) {
      return symbols;
    }
    List<Ref> kept = new ArrayList<>(symbols);
    kept.removeIf(
        ref -> (ref.kind().isBinding() || ref.has(Trait.NO_WILDCARD)) && !together(from, ref.file));
    return kept;
  }

  String module(int id) {
    session.asked.add(Keys.imported(session.project.path(id), OWN_MODULE));
    return session.project.importTargets(id).get(OWN_MODULE) instanceof ImportTarget.Inside own
        ? own.id()
        : "";
  }

  private Set<String> imported(OpenFile file) {
    Set<String> modules = new HashSet<>();

    for (Ref binding : file.members(Symbol.FILE, Symbol.MODULE_VALUE)) {
      add(binding, modules);
    }
    modules.add(module(file.id));
    int[] exporters =
        session.globals.declaring(Keys.global(file.semantics.family(), "", Symbol.MODULE_VALUE));
    for (int known = 0; known < modules.size(); ) {
      known = modules.size();
      for (int id : exporters) {
        if (modules.contains(module(id))) {
          for (Ref binding :
              Ref.having(
                  session.open(id).members(Symbol.FILE, Symbol.MODULE_VALUE), Trait.GLOBAL, true)) {
            add(binding, modules);
          }
        }
      }
    }
    return modules;
  }

  private void add(Ref binding, Set<String> modules) {
    if (session.evaluator.value(binding) instanceof Value.Module module) {
      modules.add(module.target().id());
    }
  }
}
