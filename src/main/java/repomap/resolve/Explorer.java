package repomap.resolve;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import repomap.model.Expressions;
import repomap.model.Import;
import repomap.model.Op;
import repomap.model.Space;
import repomap.model.Symbol;
import repomap.source.Listing;

/**
 * Answers what an editor asks of one file and its links do not say: what any expression means, and
 * which names could stand at a place. Needs a stack of a few megabytes.
 */
public final class Explorer {
  private final Session session;
  private final OpenFile file;
  private final Listing listing;

  /** Submodules and neighbouring files are looked for in {@code listing}. */
  public Explorer(Project project, int id, Listing listing) {
    this.session = new Session(project, id);
    this.file = session.home;
    this.listing = listing;
  }

  /** All that a name, a member or the callee of a call may mean. */
  public List<Found> meaning(int expression) {
    Expressions table = file.expressions;
    int named = table.op(expression) == Op.CALL ? table.operand(expression, 0) : expression;
    return found(
        session.modules.unwrap(session.evaluator.meanings(file, named), table.space(named)));
  }

  /** The names of the classes of which an expression's value may be an instance. */
  public List<String> typeNames(int expression) {
    Set<String> names = new LinkedHashSet<>();
    for (Value value : Values.alternatives(session.evaluator.value(file, expression))) {
      if (session.evaluator.orBound(value) instanceof Value.Instance instance
          && !instance.type().symbol.name().isEmpty()) {
        names.add(instance.type().symbol.name());
      }
    }
    return List.copyOf(names);
  }

  /** The wanted members of an expression's value, inherited ones too. */
  public Map<String, Found> members(int receiver, Predicate<String> wanted) {
    return members(session.evaluator.value(file, receiver), wanted);
  }

  /** The wanted members of the class around a symbol, or of the one that it is a member of. */
  public Map<String, Found> ownMembers(int scope, Predicate<String> wanted) {
    for (Ref ref = scope == Symbol.FILE ? null : file.ref(scope); ref != null; ref = ref.parent()) {
      if (ref.kind().isClass() || ref.symbol.typing().owner() != Expressions.UNKNOWN) {
        return members(new Value.Variable(ref), wanted);
      }
    }
    return Map.of();
  }

  /** The wanted plain names, other than locals, inside a symbol or {@link Symbol#FILE}. */
  public Map<String, Found> visible(int scope, Predicate<String> wanted) {
    Reach reach = new Reach(session, listing);
    reach.addSurroundings(scope);
    return lookUp(reach, wanted, name -> session.names.find(file, scope, name, Space.ANY));
  }

  /**
   * The wanted extensions that could stand in place of an {@link Op#EXTENDED} expression's name.
   */
  public Map<String, Found> extensions(int expression, Predicate<String> wanted) {
    Reach reach = new Reach(session, listing);
    reach.addSurroundings(file.expressions.number(expression));
    return lookUp(reach, wanted, name -> session.extensions.named(file, expression, name));
  }

  /** The wanted names that the file's imports of one thing each give. */
  public Map<String, Found> imported(Predicate<String> wanted) {
    Map<String, Found> byName = new HashMap<>();
    for (Import imported : file.unit.facts().imports()) {
      if (imported.names().size() == 1 && imported.subjects().size() == 1) {
        String name = imported.alias().isEmpty() ? imported.names().get(0) : imported.alias();
        if (wanted.test(name)) {
          List<Found> found = meaning(imported.subjects().get(0));
          byName.put(name, found.isEmpty() ? new Found.Outside() : found.get(0));
        }
      }
    }
    return byName;
  }

  private Map<String, Found> members(Value receiver, Predicate<String> wanted) {
    Reach reach = new Reach(session, listing);
    reach.add(receiver);
    return lookUp(reach, wanted, name -> session.members.find(receiver, name, Space.ANY));
  }

  /** The resolver itself decides which of the names within reach can be used. */
  private Map<String, Found> lookUp(
      Reach reach, Predicate<String> wanted, Function<String, List<Meaning>> lookup) {
    Map<String, Found> byName = new HashMap<>();
    for (String name : reach.names()) {
      List<Found> found =
          wanted.test(name)
              ? found(session.modules.unwrap(lookup.apply(name), Space.ANY))
              : List.of();
      if (!found.isEmpty()) {
        byName.put(name, found.get(0));
      }
    }
    return byName;
  }

  private List<Found> found(List<Meaning> meanings) {
    Set<Found> found = new LinkedHashSet<>();
    for (Meaning meaning : meanings) {
      for (Ref ref : meaning.symbols()) {
        if (!ref.file.isPrelude()) {
          found.add(new Found.Definition(ref.file.id, ref.index));
        }
      }
      if (meaning.value() instanceof Value.Module module) {
        found.add(new Found.Module(module.target().files()));
      } else if (meaning.value() instanceof Value.Namespace namespace) {
        found.add(namespace(namespace.name()));
      } else if (meaning.symbols().isEmpty()) {
        found.add(new Found.Outside());
      }
    }
    return List.copyOf(found);
  }

  private Found namespace(String name) {
    for (int id : session.globals.declaring(Keys.namespace(file.semantics.family(), name))) {
      int opening = session.project.unit(id).namespaceScope(name);
      if (opening >= 0) {
        return new Found.Namespace(new Found.Definition(id, opening));
      }
    }
    return new Found.Outside();
  }
}
