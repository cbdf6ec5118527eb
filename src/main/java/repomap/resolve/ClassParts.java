package repomap.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import repomap.languages.Semantics.Feature;
import repomap.model.Kind;
import repomap.model.RepoPaths;
import repomap.model.Trait;
import repomap.resolve.Value.Instance;

/** Knows which definitions make up a class: its partial or reopened ones, and its extensions. */
final class ClassParts {
  /** The most files that are read for extending one class name. */
  private static final int MAX_FILES = 200;

  private final Session session;
  private final Map<Ref, List<Ref>> parts = new HashMap<>();

  ClassParts(Session session) {
    this.session = session;
  }

  /** The class first, then the declarations that merge with it and its extensions. */
  List<Ref> of(Ref type) {
    List<Ref> known = parts.get(type);
    if (known == null) {
      parts.put(type, List.of(type));
      known = new ArrayList<>(List.of(type));
      if (type.file.semantics.has(Feature.OPEN_CLASSES)) {
        known.addAll(session.reopenings.others(type));
      } else if (!type.symbol.name().isEmpty()) {
        addNamesakes(type, known);
        addExtensions(type, known);
      }
      parts.put(type, known);
    }
    return known;
  }

  /** The parts that may declare a member. Thousands of files may each add one method to a class. */
  List<Ref> withMember(Ref type, String member) {
    if (!type.file.semantics.has(Feature.FOLDER_PACKAGES)) {
      return of(type);
    }
    List<Ref> found = new ArrayList<>(List.of(type));
    if (type.has(Trait.GLOBAL)) {
      String name = type.symbol.name();
      String namespace = type.file.unit.namespaceAround(type.symbol);
      for (int id :
          session.globals.declaring(Keys.addedMember(type.file.unit.path(), name, member))) {
        OpenFile file = session.open(id);
        for (Ref extension : file.named(name)) {
          if (extension.kind() == Kind.EXTENSION
              && Objects.equals(namespace, file.unit.namespaceAround(extension.symbol))) {
            found.add(extension);
          }
        }
      }
    }
    return found;
  }

  private void addNamesakes(Ref type, List<Ref> found) {
    String name = type.symbol.name();
    List<Ref> namesakes = new ArrayList<>(type.file.members(type.symbol.parent(), name));
    String namespace = type.file.unit.namespaceAround(type.symbol);
    if (namespace != null
        && type.has(Trait.GLOBAL)
        && type.file.semantics.has(Feature.PARTIAL_CLASSES)) {
      namesakes.addAll(session.globals.elsewhere(type.file, namespace, name));
    }
    for (Ref namesake : namesakes) {
      boolean apart =
          type.file.semantics.has(Feature.PARTIAL_CLASSES)
              && (Homonyms.arity(namesake) != Homonyms.arity(type)
                  || !session.bounds.together(type.file, namesake.file));
      if (namesake != type
          && !apart
          && namesake.kind().isClassLike()
          && namesake.kind() != Kind.EXTENSION) {
        found.add(namesake);
      }
    }
  }

  private void addExtensions(Ref type, List<Ref> found) {
    if (!type.file.semantics.has(Feature.EXTENSIONS)) {
      return;
    }
    int[] ids =
        session.globals.declaring(Keys.extension(type.file.semantics.family(), type.symbol.name()));
    List<Ref> namesakes = List.copyOf(found);
    for (int id : ids) {
      String path = session.project.path(id);
      // Where very many classes share a name, only the class's own folder is searched.
      if (ids.length > MAX_FILES
          && !RepoPaths.parent(path).equals(RepoPaths.parent(type.file.unit.path()))) {
        continue;
      }
      for (Ref extension :
          session.bounds.sees(session.home, id)
              ? session.open(id).named(type.symbol.name())
              : List.<Ref>of()) {
        if (extension.kind() == Kind.EXTENSION
            && extension != type
            && session.evaluator.owner(extension) instanceof Instance owner
            && namesakes.contains(owner.type())) {
          found.add(extension);
        }
      }
    }
  }

  /** An instance's bindings, with those of one part's own type parameters, matched by position. */
  Map<Ref, Value> bindings(Instance instance, Ref part) {
    if (part == instance.type() || part.symbol.typing().typeParameters().isEmpty()) {
      return instance.bindings();
    }
    List<Value> arguments = new ArrayList<>();
    for (Ref parameter : session.evaluator.typeParameters(instance.type())) {
      arguments.add(instance.bindings().getOrDefault(parameter, Value.UNKNOWN));
    }
    return Values.merge(
        instance.bindings(),
        session.evaluator.bind(session.evaluator.typeParameters(part), arguments));
  }
}
