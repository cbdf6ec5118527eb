package repomap.resolve;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import repomap.languages.Semantics;
import repomap.model.Import;
import repomap.model.ImportTarget;
import repomap.model.Space;
import repomap.model.Symbol;
import repomap.model.Trait;
import repomap.resolve.Value.Module;

/** Finds what a module exports. */
final class Modules {
  private final Session session;

  Modules(Session session) {
    this.session = session;
  }

  ImportTarget target(OpenFile file, Import imported) {
    if (file.isPrelude()) {
      return ImportTarget.MISSING;
    }
    session.asked.add(Keys.imported(file.unit.path(), imported.key()));
    return session
        .project
        .importTargets(file.id)
        .getOrDefault(imported.key(), ImportTarget.MISSING);
  }

  Value imported(OpenFile file, int importIndex) {
    if (!(target(file, file.unit.facts().imports().get(importIndex))
        instanceof ImportTarget.Inside inside)) {
      return Value.UNKNOWN;
    }
    return file.semantics.has(Semantics.Feature.FOLDER_PACKAGES)
        ? new Value.Namespace(Unit.inFolder(inside.id(), ""), file)
        : new Module(inside, file.unit.language());
  }

  /** In order: its exports, its submodules, the members of what it stands for as a whole. */
  List<Meaning> member(Module module, String name, Space space) {
    List<Meaning> found = exported(module, name, space);
    if (Meaning.isKnown(found)) {
      return found;
    }
    OpenFile root =
        space == Space.MACRO && !module.target().files().isEmpty()
            ? session.open(module.target().files().get(0))
            : null;
    if (root != null) {
      List<Ref> macros = session.globals.elsewhere(root, "", name);
      return session.names.choose(
          macros.stream().filter(macro -> session.bounds.together(root, macro.file)).toList(),
          Map.of(),
          space);
    }
    session.asked.add(Keys.stem(name));
    ImportTarget.Inside submodule =
        session.project.modules(module.language()).submodule(module.target(), name);
    if (submodule != null && found.isEmpty()) {
      return Meaning.of(new Module(submodule, module.language()));
    }
    Value whole = found.isEmpty() ? unwrap(module) : module;
    return whole == module ? found : session.members.find(whole, name, space);
  }

  List<Meaning> throughWildcard(Module module, String name, Space space) {
    for (String path : module.target().files()) {
      OpenFile file = session.open(path);
      if (file == null) {
        continue;
      }
      List<String> only = file.wildcardNames();
      if (only != null) {
        return only.contains(name) ? member(module, name, space) : Meaning.NONE;
      }
      List<Meaning> found = exported(file, name, space, true);
      if (!found.isEmpty()) {
        return found;
      }
    }
    Value whole = name.equals(Symbol.MODULE_VALUE) ? module : unwrap(module);
    return whole == module ? Meaning.NONE : session.members.find(whole, name, space);
  }

  /** What a module that stands for one value stands for. Anything else is returned as it is. */
  Value unwrap(Value value) {
    if (!(value instanceof Module)) {
      return value;
    }
    List<Meaning> whole = unwrap(Meaning.of(value), Space.ANY);
    return session.evaluator.value(whole);
  }

  List<Meaning> unwrap(List<Meaning> meanings, Space space) {
    List<Meaning> current = meanings;
    Set<List<String>> seen = new HashSet<>();
    while (current.size() == 1 && current.get(0).value() instanceof Module module) {
      List<Meaning> whole = exported(module, Symbol.MODULE_VALUE, space);
      if (whole.isEmpty()) {
        break;
      }
      current = seen.add(module.target().files()) ? whole : Meaning.OPAQUE;
    }
    return current;
  }

  private List<Meaning> exported(Module module, String name, Space space) {
    for (String path : module.target().files()) {
      OpenFile file = session.open(path);
      List<Meaning> found = file == null ? Meaning.NONE : exported(file, name, space, false);
      if (!found.isEmpty()) {
        return found;
      }
    }
    return Meaning.NONE;
  }

  private List<Meaning> exported(OpenFile file, String name, Space space, boolean toWildcard) {
    String key = space.ordinal() + (toWildcard ? "*" : " ") + name;
    List<Meaning> found = file.exports.get(key);
    if (found == null) {
      file.exports.put(key, Meaning.NONE);
      List<Ref> own = offered(file.members(Symbol.FILE, name), toWildcard);
      found = session.names.choose(own, Map.of(), space);
      if (found.isEmpty() && !name.equals(Symbol.MODULE_VALUE)) {
        Barrel barrel = Barrel.of(session, file);
        List<Ref> wildcards =
            offered(
                barrel == null
                    ? file.members(Symbol.FILE, Symbol.WILDCARD)
                    : barrel.wildcardsFor(session, file, name),
                toWildcard);
        found = session.names.throughWildcards(wildcards, name, space);
      }
      file.exports.put(key, found);
    }
    return found;
  }

  private static List<Ref> offered(List<Ref> symbols, boolean toWildcard) {
    List<Ref> exported = Ref.having(symbols, Trait.EXPORTED, true);
    return toWildcard ? Ref.having(exported, Trait.NO_WILDCARD, false) : exported;
  }
}
