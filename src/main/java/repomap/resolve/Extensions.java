package repomap.resolve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import repomap.languages.Semantics.Feature;
import repomap.model.Expressions;
import repomap.model.Kind;
import repomap.model.Op;
import repomap.model.Parameter;
import repomap.model.RepoPaths;
import repomap.model.Space;
import repomap.model.Symbol;
import repomap.model.Trait;

/** Finds the extension functions and properties that are in scope and take a receiver. */
final class Extensions {
  /**
   * A name that more files than this extend with is looked for among the project's members only.
   */
  private static final int MAX_FILES = 200;

  private static final int NO_FIT = -1;
  private static final int ANY_TYPE = 1_000;

  /** A lower distance is a nearer base of the receiver. */
  private record Candidate(Ref extension, int distance) {}

  private final Session session;
  private final Map<Ref, Ref> asMembers = new HashMap<>();

  Extensions(Session session) {
    this.session = session;
  }

  /** What an {@link repomap.model.Op#EXTENDED} expression means. */
  List<Meaning> find(OpenFile file, int expression, Space wanted) {
    Expressions table = file.expressions;
    String name = table.name(expression);
    List<Meaning> ordinary = session.evaluator.meanings(file, table.operand(expression, 0), wanted);
    Ref found =
        ordinary.size() == 1 && !ordinary.get(0).symbols().isEmpty()
            ? ordinary.get(0).symbols().get(0)
            : null;
    boolean overloaded = found != null && found.kind().isFunction();
    boolean foreignField =
        found != null
            && found.kind() == Kind.FIELD
            && found.file.unit.language() != file.unit.language();
    if (Meaning.isKnown(ordinary) && !overloaded && !foreignField) {
      return ordinary;
    }
    Space space = table.space(table.operand(expression, 0));
    if (found != null
        && found.kind() == Kind.METHOD
        && table.op(table.operand(expression, 0)) == Op.NAME) {
      ordinary = withFunctions(ordinary.get(0), file, table.number(expression), name);
    }
    List<Ref> declared =
        foreignField ? List.of() : declared(file, table.number(expression), name, space);
    int used = table.operand(expression, 0);
    if (table.operandCount(expression) == 1 && table.op(used) == Op.MEMBER && !overloaded) {
      Value container = session.evaluator.value(file, table.operand(used, 0));
      List<Ref> held =
          declared.stream()
              .filter(ref -> isHome(container, ref, ref.file.unit.namespaceOfUse(ref.symbol)))
              .toList();
      return held.isEmpty() ? ordinary : Meaning.of(held, Map.of());
    }
    boolean getters =
        !name.isEmpty() && space == Space.FIELD && file.semantics.has(Feature.GETTER_PROPERTIES);
    for (int i = 1; i < table.operandCount(expression) && (getters || !declared.isEmpty()); i++) {
      Value receiver = session.evaluator.value(file, table.operand(expression, i));
      List<Meaning> more = getters ? getter(file, receiver, name) : Meaning.NONE;
      more = more.isEmpty() ? taking(receiver, declared) : more;
      if (!more.isEmpty()) {
        return overloaded ? Members.withOverloads(ordinary.get(0), more) : more;
      }
    }
    return ordinary;
  }

  /** The extensions that an {@code EXTENDED} expression would mean under another name. */
  List<Meaning> named(OpenFile file, int expression, String name) {
    Expressions table = file.expressions;
    List<Ref> declared = declared(file, table.number(expression), name, Space.ANY);
    List<Meaning> found = Meaning.NONE;
    for (int i = 1; i < table.operandCount(expression) && found.isEmpty(); i++) {
      found = taking(session.evaluator.value(file, table.operand(expression, i)), declared);
    }
    return found;
  }

  /** A method does not hide the functions of its name that take other arguments. */
  private List<Meaning> withFunctions(Meaning methods, OpenFile file, int scope, String name) {
    int outer = scope;
    while (file.unit.namespaceName(outer) == null) {
      outer = file.ref(outer).symbol.parent();
    }
    return Members.withOverloads(methods, session.names.find(file, outer, name, Space.METHOD));
  }

  /** The extensions of this name that are in scope, whatever their receivers. */
  private List<Ref> declared(OpenFile file, int scope, String name, Space space) {
    List<OpenFile> files = new ArrayList<>();
    int[] ids = session.globals.declaring(Keys.extendingMember(file.semantics.family(), name));
    for (int id : ids) {
      if (id == file.id) {
        files.add(0, file);
      } else if (ids.length <= MAX_FILES) {
        files.add(session.open(id));
      }
    }
    files.sort(
        Comparator.comparingInt(
            other -> -RepoPaths.sharedFolders(file.unit.path(), other.unit.path())));
    OpenFile prelude = session.prelude(file);
    if (prelude != null) {
      files.add(prelude);
    }
    List<Ref> found = new ArrayList<>();
    for (OpenFile other : files) {
      for (Ref extension : Ref.having(other.named(name), Trait.EXTENDS, true)) {
        if (space.rank(extension.symbol) > 0
            && (other == prelude || isInScope(extension, file, scope))) {
          found.add(extension);
        }
      }
    }
    return found;
  }

  private boolean isInScope(Ref extension, OpenFile file, int innermost) {
    if (extension.has(Trait.FILE_PRIVATE) && extension.file != file) {
      return false;
    }
    Ref holder = extension.parent();
    String namespace = extension.file.unit.namespaceOfUse(extension.symbol);
    boolean inNamespace = false;
    for (int scope = innermost; ; scope = file.ref(scope).symbol.parent()) {
      String own = file.unit.namespaceName(scope);
      boolean seen =
          own == null
              ? scope == extension.symbol.parent() && file == extension.file
                  || holds(new Value.Variable(file.ref(scope)), holder)
              : own.equals(namespace)
                  && !(inNamespace && file.semantics.has(Feature.FLAT_NAMESPACES));
      inNamespace |= own != null;
      if (seen || isImported(extension, namespace, file, scope)) {
        return true;
      }
      if (scope == Symbol.FILE) {
        return false;
      }
    }
  }

  private boolean isImported(Ref extension, @Nullable String namespace, OpenFile file, int scope) {
    List<Ref> bindings = new ArrayList<>(file.members(scope, Symbol.WILDCARD));
    if (scope == Symbol.FILE) {
      bindings.addAll(session.globals.elsewhere(file, "", Symbol.WILDCARD));
    }
    for (Ref wildcard : bindings) {
      if (isHome(session.evaluator.value(wildcard), extension, namespace)) {
        return true;
      }
    }
    for (Ref alias : file.members(scope, extension.symbol.name())) {
      int named = alias.symbol.typing().value();
      named = file.expressions.op(named) == Op.FIRST ? file.expressions.operand(named, 0) : named;
      if (alias.kind() == Kind.ALIAS
          && file.expressions.op(named) == Op.MEMBER
          && isHome(
              session.evaluator.value(file, file.expressions.operand(named, 0)),
              extension,
              namespace)) {
        return true;
      }
    }
    return false;
  }

  private boolean isHome(Value container, Ref extension, @Nullable String namespace) {
    return container instanceof Value.Namespace named
        ? named.name().equals(namespace)
        : holds(container, extension.parent());
  }

  /** Whether the members of a class are among those of a value. */
  private boolean holds(Value value, @Nullable Ref holder) {
    if (holder == null
        || !holder.kind().isClass()
        || !(known(value) instanceof Value.Instance instance)) {
      return false;
    }
    Ref around = holder.has(Trait.OPEN) ? holder.parent() : null;
    return session.hierarchy.as(instance, holder) != null || holds(value, around);
  }

  private List<Meaning> taking(Value receiver, List<Ref> declared) {
    List<Candidate> candidates = new ArrayList<>();
    Map<Ref, Value> bindings = new LinkedHashMap<>();
    for (Ref extension : receiver == Value.UNKNOWN ? List.<Ref>of() : declared) {
      Value wanted =
          Unit.isOutOfLine(extension.symbol) || extension.parameters().isEmpty()
              ? session.evaluator.owner(extension)
              : session.evaluator.value(extension.file, extension.parameters().get(0).type());
      int distance = distance(wanted, receiver, 0);
      if (distance != NO_FIT) {
        candidates.add(new Candidate(extension, distance));
        session.inference.unify(wanted, receiver, bindings, 0);
      }
    }
    candidates.sort(Comparator.comparingInt(Candidate::distance));
    List<Ref> members = new ArrayList<>();
    for (Candidate candidate : candidates) {
      if (members.isEmpty() || candidate.extension().kind().isFunction()) {
        members.add(asMember(candidate.extension()));
      }
    }
    return members.isEmpty() ? Meaning.NONE : Meaning.of(members, bindings);
  }

  private int distance(Value wanted, Value given, int depth) {
    if (wanted instanceof Value.Variable variable) {
      Value bound = depth > 1 ? Value.UNKNOWN : session.evaluator.bound(variable);
      return bound == Value.UNKNOWN || distance(bound, given, depth + 1) != NO_FIT
          ? ANY_TYPE
          : NO_FIT;
    }
    if (!(wanted instanceof Value.Instance parameter)
        || !(known(given) instanceof Value.Instance receiver)) {
      return depth > 0 && known(given) == Value.UNKNOWN ? ANY_TYPE : NO_FIT;
    }
    Value.Instance seen = session.hierarchy.as(receiver, parameter.type());
    if (seen == null) {
      return Overloads.isAnyType(parameter.type()) ? ANY_TYPE : NO_FIT;
    }
    for (Ref variable :
        depth > 0 ? List.<Ref>of() : session.evaluator.typeParameters(parameter.type())) {
      Value argument = parameter.bindings().getOrDefault(variable, Value.UNKNOWN);
      if (argument instanceof Value.Instance
          && distance(argument, seen.bindings().getOrDefault(variable, Value.UNKNOWN), 1)
              == NO_FIT) {
        return NO_FIT;
      }
    }
    return session.hierarchy.ancestors(receiver).size() - session.hierarchy.ancestors(seen).size();
  }

  private Value known(Value value) {
    return session.evaluator.orBound(Values.orInstance(value));
  }

  /** An extension whose first parameter is its receiver, as a call on that receiver sees it. */
  private Ref asMember(Ref extension) {
    List<Parameter> parameters = extension.parameters();
    return Unit.isOutOfLine(extension.symbol) || parameters.isEmpty()
        ? extension
        : asMembers.computeIfAbsent(
            extension, key -> key.seenAs(key.kind(), parameters.subList(1, parameters.size())));
  }

  /** The method {@code getName()} or {@code isName()} of another language, as a property. */
  private List<Meaning> getter(OpenFile from, Value receiver, String name) {
    String method =
        name.startsWith("is")
            ? name
            : "get" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
    for (Meaning meaning : session.members.find(receiver, method, Space.METHOD)) {
      for (Ref getter : meaning.symbols()) {
        if (getter.parameters().isEmpty() && getter.file.unit.language() != from.unit.language()) {
          return Meaning.of(List.of(getter.seenAs(Kind.PROPERTY, List.of())), meaning.bindings());
        }
      }
    }
    return Meaning.NONE;
  }
}
