package repomap.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import repomap.languages.Semantics.Feature;
import repomap.model.FileFacts;
import repomap.model.Import;
import repomap.model.ImportTarget;
import repomap.model.Kind;
import repomap.model.Op;
import repomap.model.Role;
import repomap.model.Symbol;
import repomap.model.Trait;
import repomap.model.Uses;
import repomap.source.PathOrder;

/** Resolves one file: its uses, its definitions' prototypes, and its imports. */
public final class Resolver {
  private final Session session;
  private final OpenFile file;
  private final FileFacts facts;
  private final ResolutionBuilder result = new ResolutionBuilder();
  private final Map<Integer, List<Ref>> targetsOfExpression = new HashMap<>();

  /** The targets that are names in a namespace, and no class's members. */
  private final Set<Ref> namesUsed = new HashSet<>();

  private Resolver(Project project, int id) {
    session = new Session(project, id);
    file = session.home;
    facts = file.unit.facts();
  }

  /** A pure function of the project. Needs a stack of a few megabytes. */
  public static Resolution resolve(Project project, int id) {
    Resolver resolver = new Resolver(project, id);
    Barrel barrel = Barrel.of(resolver.session, resolver.file);
    for (int key : barrel == null ? new int[0] : barrel.asked.toArray()) {
      resolver.session.asked.add(key);
    }
    resolver.linkUses();
    resolver.linkDefinitions();
    return resolver.finishWithImports();
  }

  private void linkUses() {
    Uses uses = facts.uses();
    for (int use = 0; use < uses.size(); use++) {
      Role role = uses.role(use);
      for (Ref target : targets(uses.expression(use), role.isCall())) {
        if (!session.configurations.reaches(uses.line(use), target)) {
          continue;
        }
        result.link(
            uses.name(use),
            uses.line(use),
            uses.column(use),
            role,
            uses.enclosing(use),
            target.file.unit,
            target.index);
      }
    }
  }

  private List<Ref> targets(int expression, boolean isCall) {
    int key = isCall ? -expression : expression;
    List<Ref> targets = targetsOfExpression.get(key);
    if (targets == null) {
      targets = new ArrayList<>(1);
      boolean call = isCall && file.expressions.op(expression) == Op.CALL;
      int named = call ? file.expressions.operand(expression, 0) : expression;
      Arguments arguments = call ? new Arguments(session, file, expression) : null;
      List<Meaning> meanings = session.evaluator.meanings(file, named);
      int plain =
          file.expressions.op(named) == Op.OF_CONSTANT ? file.expressions.operand(named, 0) : named;
      if (meanings.isEmpty() && arguments != null && file.expressions.op(plain) == Op.NAME) {
        meanings = session.globals.besideArguments(file.expressions.name(plain), arguments);
      }
      for (Meaning meaning : session.modules.unwrap(meanings, file.expressions.space(named))) {
        Ref target = target(meaning, arguments);
        if (target != null
            && target.symbol.isListed()
            && !target.file.isPrelude()
            && !targets.contains(target)) {
          targets.add(target);
          if (target.file.unit.namespaceOfUse(target.symbol) != null) {
            namesUsed.add(target);
          }
        }
      }
      targetsOfExpression.put(key, targets);
    }
    return targets;
  }

  private @Nullable Ref target(Meaning meaning, @Nullable Arguments arguments) {
    List<Ref> candidates = meaning.symbols();
    if (candidates.isEmpty()) {
      return null;
    }
    if (arguments != null && candidates.size() > 1 && candidates.get(0).symbol.takesParameters()) {
      Value.Callable overloads =
          new Value.Callable(Overloads.callables(candidates), meaning.bindings());
      candidates = session.overloads.best(overloads, arguments);
    }
    Ref target = session.overloads.single(candidates);
    if (target == null || (arguments != null && session.overloads.rulesOut(target, arguments))) {
      return null;
    }
    // An accessor that the language implies stands for its field.
    Ref field = target.has(Trait.HIDDEN) ? target.parent() : null;
    boolean accessor =
        field != null
            && (field.kind() == Kind.FIELD || field.kind() == Kind.PROPERTY)
            && field.has(Trait.OPEN);
    return accessor
        ? field
        : session.prototypes.inPlaceOf(session.hierarchy.holder(target, meaning));
  }

  private void linkDefinitions() {
    for (int index = 0;
        file.semantics.has(Feature.PROTOTYPES) && index < facts.symbols().size();
        index++) {
      Symbol symbol = facts.symbols().get(index);
      boolean defines =
          symbol.kind().isFunction() || symbol.kind() == Kind.VARIABLE || Unit.isOutOfLine(symbol);
      Ref prototype =
          defines && symbol.isListed() && !symbol.has(Trait.PROTOTYPE)
              ? session.prototypes.prototypeOf(file.ref(index))
              : null;
      if (prototype != null && prototype.symbol.isListed() && !prototype.file.isPrelude()) {
        result.link(
            symbol.name(),
            symbol.line(),
            symbol.position().column(),
            Role.DEFINES,
            index,
            prototype.file.unit,
            prototype.index);
      }
    }
  }

  private Resolution finishWithImports() {
    Set<String> files = new TreeSet<>(PathOrder.CODE_POINTS);
    Set<String> packages = new TreeSet<>(PathOrder.CODE_POINTS);
    for (Import imported : facts.imports()) {
      if (imported.implicit()) {
        continue;
      }
      ImportTarget target = session.modules.target(file, imported);
      boolean explained = !imported.subjects().isEmpty();
      for (int subject : imported.subjects()) {
        explained &= addFilesOf(subject, target, files);
      }
      if (!explained && target instanceof ImportTarget.Inside inside) {
        files.addAll(inside.files());
      } else if (!explained
          && target instanceof ImportTarget.Outside outside
          && !outside.name().isEmpty()) {
        packages.add(outside.name());
      }
    }
    files.remove(file.unit.path());
    return result.finish(List.copyOf(files), List.copyOf(packages), session.asked);
  }

  /** Whether the subject stands for itself, so that the import's own target is not listed. */
  private boolean addFilesOf(int subject, ImportTarget target, Set<String> files) {
    boolean found = false;
    for (Meaning meaning : session.evaluator.meanings(file, subject)) {
      if (meaning.value() instanceof Value.Module module) {
        files.addAll(module.target().files());
        addUsed(
            files,
            used ->
                file.semantics.has(Feature.IMPORTED_MODULES)
                    && session.bounds.module(used.file.id).equals(module.target().id()));
        found = true;
      } else if (meaning.value() instanceof Value.Namespace namespace) {
        addUsed(files, used -> namespace.name().equals(used.file.unit.namespaceOfUse(used.symbol)));
        found |= !namespace.from().isPrelude();
      } else if ((target instanceof ImportTarget.Outside
              || file.semantics.has(Feature.FOLDER_PACKAGES)
              || file.semantics.has(Feature.MODULE_TREE))
          && !meaning.symbols().isEmpty()) {
        OpenFile home = meaning.symbols().get(0).file;
        found |= !home.isPrelude();
        files.addAll(home.isPrelude() ? List.of() : List.of(home.unit.path()));
      }
    }
    return found;
  }

  /** Of a namespace or a build module, only the files whose own names this file uses are listed. */
  private void addUsed(Set<String> files, Predicate<Ref> isInside) {
    for (Ref used : namesUsed) {
      if (isInside.test(used)) {
        files.add(used.file.unit.path());
      }
    }
  }
}
