package repomap.resolve;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import repomap.languages.Semantics;
import repomap.model.ImportTarget;
import repomap.model.Kind;
import repomap.model.RepoPaths;
import repomap.model.Symbol;
import repomap.model.Trait;
import repomap.source.Listing;

/**
 * Gathers the files in which a lookup could end, and so the names that are worth trying. It errs on
 * the generous side.
 */
final class Reach {
  /** The most files that are read for one namespace or folder. */
  private static final int MAX_FILES = 2_000;

  private final Session session;
  private final List<String> paths;
  private final Set<OpenFile> files = new HashSet<>();
  private final Set<String> names = new HashSet<>();

  Reach(Session session, Listing listing) {
    this.session = session;
    this.paths = listing.files().stream().map(Listing.Entry::path).toList();
  }

  Set<String> names() {
    return names;
  }

  /** What plain names can mean inside a symbol of the home file. */
  void addSurroundings(int scope) {
    OpenFile home = session.home;
    addFile(home);
    addNamespace("", home.unit.facts().symbols().stream().anyMatch(Reach::isShared));
    for (Ref ref = scope == Symbol.FILE ? null : home.ref(scope); ref != null; ref = ref.parent()) {
      String namespace = home.unit.namespaceName(ref.index);
      add(namespace == null ? new Value.Variable(ref) : new Value.Namespace(namespace, home));
    }
  }

  /** What a value's members can be. */
  void add(Value value) {
    if (!session.enter()) {
      return;
    }
    if (value instanceof Value.Instance instance) {
      addClass(instance.type());
      session.hierarchy.ancestors(instance).forEach(ancestor -> addClass(ancestor.type()));
    } else if (value instanceof Value.Variable variable) {
      add(session.evaluator.bound(variable));
    } else if (value instanceof Value.Super of) {
      add(new Value.Variable(of.type()));
    } else if (value instanceof Value.Type type) {
      add(type.instance());
    } else if (value instanceof Value.Callable callable) {
      addClass(callable.overloads().get(0));
    } else if (value instanceof Value.Union union) {
      union.alternatives().forEach(this::add);
    } else if (value instanceof Value.Namespace namespace) {
      addNamespace(namespace.name(), true);
    } else if (value instanceof Value.Module module) {
      addModule(module);
    }
    session.leave();
  }

  private void addClass(Ref type) {
    session.parts.of(type).forEach(part -> addFile(part.file));
  }

  private void addModule(Value.Module module) {
    for (String path : module.target().files()) {
      addFile(session.open(path));
    }
    String folder = module.target().id() + "/";
    for (String path : paths) {
      if (path.startsWith(folder) && !module.target().files().contains(path)) {
        int end = path.indexOf('/', folder.length());
        names.add(RepoPaths.stem(end < 0 ? path : path.substring(0, end)));
      }
    }
    Value whole = session.modules.unwrap(module);
    if (!(whole instanceof Value.Module)) {
      add(whole);
    }
  }

  private void addNamespace(String name, boolean far) {
    OpenFile home = session.home;
    if (home.semantics.has(Semantics.Feature.INCLUDES)) {
      session.includes.closure().stream().forEach(id -> addFile(session.open(id)));
    } else if (name.isEmpty()) {
      addTopLevel(home, far);
    } else {
      Arrays.stream(session.globals.declaring(Keys.namespace(home.semantics.family(), name)))
          .limit(MAX_FILES)
          .forEach(id -> addFile(session.open(id)));
    }
  }

  /** Whether a symbol shows that files of its language share one top level. */
  private static boolean isShared(Symbol symbol) {
    return symbol.parent() == Symbol.FILE
        && symbol.has(Trait.GLOBAL)
        && symbol.kind() != Kind.NAMESPACE;
  }

  /** Reads the imported files, and the nearest of this one's kind or only those beside it. */
  private void addTopLevel(OpenFile home, boolean far) {
    String own = home.unit.path();
    String folder = RepoPaths.parent(own);
    String extension = "." + RepoPaths.extension(own);
    paths.stream()
        .filter(
            path ->
                far
                    ? path.endsWith(extension)
                    : path.startsWith(folder) && RepoPaths.parent(path).equals(folder))
        .sorted(Comparator.comparingInt(path -> -RepoPaths.sharedFolders(own, path)))
        .limit(MAX_FILES)
        .forEach(path -> addFile(session.open(path)));
    for (ImportTarget target : session.project.importTargets(home.id).values()) {
      if (target instanceof ImportTarget.Inside inside) {
        inside.files().forEach(path -> addFile(session.open(path)));
      }
    }
  }

  private void addFile(@Nullable OpenFile file) {
    if (file == null || file.isPrelude() || !files.add(file)) {
      return;
    }
    List<String> listed = file.wildcardNames();
    names.addAll(listed == null ? List.of() : listed);
    for (Symbol symbol : file.unit.facts().symbols()) {
      names.add(symbol.name());
    }
    for (Ref wildcard : file.named(Symbol.WILDCARD)) {
      add(session.evaluator.value(wildcard));
    }
  }
}
