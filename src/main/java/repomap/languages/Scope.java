package repomap.languages;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import repomap.languages.Variable.Assignment;
import repomap.languages.Variable.Sort;
import repomap.model.Kind;
import repomap.model.Op;
import repomap.model.Role;
import repomap.model.Space;
import repomap.model.Symbol;
import repomap.model.Trait;
import repomap.syntax.Node;

/**
 * A place in a file from which names are defined and used: what an extractor passes down its walk.
 *
 * <p>Locals never reach the resolver. When the file is finished, each use of a local is replaced by
 * the expression that the local holds there, so the order of declarations and uses does not matter.
 * Members of files, namespaces and classes are symbols, which the resolver looks up.
 */
public final class Scope {
  private final FactsBuilder facts;
  private final @Nullable Scope outer;
  private final @Nullable Definition owner;
  private final boolean local;
  final int start;
  final int end;
  private @Nullable Map<String, Variable> variables;
  private @Nullable Map<String, List<Assignment>> narrowings;

  Scope(
      FactsBuilder facts,
      @Nullable Scope outer,
      @Nullable Definition owner,
      boolean local,
      int start,
      int end) {
    this.facts = facts;
    this.outer = outer;
    this.owner = owner;
    this.local = local;
    this.start = start;
    this.end = end;
  }

  /** The inside of a definition. It is local unless the definition is class-like. */
  public Scope enter(Definition definition) {
    boolean isLocal = !definition.kind().isClassLike();
    return new Scope(facts, this, definition, isLocal, definition.start, definition.end);
  }

  /** A local scope inside this one. */
  public Scope block(Node node) {
    return new Scope(facts, this, owner, true, node.start(), node.end());
  }

  /** Whether what is defined here is a local, and so not listed. */
  public boolean isLocal() {
    return local;
  }

  /** The definition that this scope is inside, or null at the top of the file. */
  public @Nullable Definition owner() {
    return owner;
  }

  /** The innermost class or extension around this scope, or null. */
  public @Nullable Definition enclosingType() {
    Definition type = owner;
    while (type != null && !type.isType()) {
      type = type.parent();
    }
    return type;
  }

  /** The scope around this one, or null at the top of the file. */
  public @Nullable Scope outer() {
    return outer;
  }

  /** Defines a symbol here. In a local scope it is hidden, and its name becomes a local. */
  public Definition define(Kind kind, Node name, Node whole) {
    return define(kind, facts.text(name), name.start(), whole);
  }

  /** As {@link #define(Kind, Node, Node)}, for a name that is not one node's text. */
  public Definition define(Kind kind, String name, int nameOffset, Node whole) {
    Definition definition = facts.define(owner, kind, name, nameOffset, whole);
    if (local && kind != Kind.WILDCARD) {
      definition.with(Trait.HIDDEN);
      boolean type = kind.isClassLike() || kind == Kind.TYPE;
      Sort sort =
          kind == Kind.ALIAS ? Sort.ALIAS : type || kind == Kind.MACRO ? Sort.TYPE : Sort.VALUE;
      Variable variable = variable(name, nameOffset, sort);
      variable.visibleFrom = Math.min(variable.visibleFrom, whole.start());
      variable.assignments.add(new Assignment(whole.start(), end, definition.reference()));
    }
    return definition;
  }

  /** Defines a hidden, nameless symbol: a lambda, an object literal, a function type. */
  public Definition anonymous(Kind kind, Node whole) {
    return facts.define(owner, kind, "", whole.start(), whole).with(Trait.HIDDEN);
  }

  /** Makes every member of a module, namespace or class a name here. */
  public Definition wildcard(Expr container, Node whole) {
    return define(Kind.WILDCARD, Symbol.WILDCARD, whole.start(), whole).value(container);
  }

  /** Declares a local of this scope that holds a value from an offset on. It may be repeated. */
  public void declare(Node name, Expr value, int from) {
    declare(facts.text(name), name.start(), value, from);
  }

  public void declare(String name, int nameOffset, Expr value, int from) {
    variable(name, nameOffset, Sort.VALUE).assignments.add(new Assignment(from, end, value));
  }

  /** As {@link #declare}, but before {@code from} the name still means what it did. */
  public void declareFrom(String name, int nameOffset, Expr value, int from) {
    Variable variable = variable(name, nameOffset, Sort.VALUE);
    variable.visibleFrom = variable.assignments.isEmpty() ? from : variable.visibleFrom;
    variable.assignments.add(new Assignment(from, end, value));
  }

  /** Declares a local whose written type holds whatever is assigned later. */
  public void declareTyped(Node name, Expr type) {
    variable(facts.text(name), name.start(), Sort.VALUE).declaredType = type;
  }

  /** Gives the nearest local of this name a new value; false if none is declared so far. */
  public boolean assign(String name, Expr value, int from) {
    Variable variable = find(name, from, Space.ANY);
    return variable != null && variable.assignments.add(new Assignment(from, end, value));
  }

  /** Whether a local of this name is declared so far, here or further out. */
  public boolean hasLocal(String name) {
    return find(name, Integer.MAX_VALUE, Space.ANY) != null;
  }

  /** Whether a name at an offset means a local that is declared so far. */
  public boolean isShadowed(String name, int offset) {
    return find(name, offset, Space.ANY) != null;
  }

  /** Says that a local holds this value between two offsets, as after an instance test. */
  public void narrow(String name, Expr value, int from, int to) {
    narrowings = narrowings == null ? new HashMap<>() : narrowings;
    narrowings.computeIfAbsent(name, key -> new ArrayList<>()).add(new Assignment(from, to, value));
  }

  /** What a name means at an offset in this scope, without recording a use. */
  public Expr name(String name, int offset, Space space) {
    Expr expr = new Expr(Op.NAME, space, name, offset);
    expr.scope = this;
    return expr;
  }

  /** Records a use of a plain name. */
  public Expr use(Node name, Space space) {
    return use(facts.text(name), name.start(), space);
  }

  public Expr use(String name, int offset, Space space) {
    return record(name, offset, name(name, offset, space), Role.REFERENCE);
  }

  /** Records a use of a member. */
  public Expr member(Expr receiver, Node name, Space space) {
    return member(receiver, facts.text(name), name.start(), space);
  }

  public Expr member(Expr receiver, String name, int offset, Space space) {
    Expr member = new Expr(Op.MEMBER, space, name, 0, receiver);
    return record(name, offset, member, Role.REFERENCE);
  }

  /** Records a use of a name that means {@code subject}, a new name, member or choice of them. */
  public Expr refer(Node name, Expr subject) {
    return refer(facts.text(name), name.start(), subject);
  }

  public Expr refer(String name, int offset, Expr subject) {
    return subject.isUnknown() ? subject : record(name, offset, subject, Role.REFERENCE);
  }

  /** Records a name in an import or re-export statement, which means {@code subject}. */
  public Expr imported(Node name, Expr subject) {
    facts.uses.add(new PendingUse(facts.text(name), name.start(), this, subject, Role.IMPORT));
    return subject;
  }

  /**
   * The result of a call or construction. Where the callee came from {@link #use} or {@link
   * #member}, with or without {@link Expr#instance} and {@link Expr#typeOf} around it for explicit
   * type arguments, that use becomes a call site.
   */
  public Expr call(Expr callee, List<Expr> arguments) {
    Expr call = callee.call(arguments);
    Expr named = callee;
    while (named.op == Op.INSTANCE || named.op == Op.TYPE_OF) {
      named = named.operands[0];
    }
    if (named.use != null) {
      named.use.role = Role.CALL;
      named.use.whole = named == callee ? call : named.call(arguments);
    }
    return call;
  }

  /** Lets a use also mean an extension of one of these receivers; see {@link Op#EXTENDED}. */
  public Expr extended(Expr used, List<Expr> receivers) {
    List<Expr> operands = new ArrayList<>(receivers);
    operands.add(0, used);
    int place = owner == null ? Symbol.FILE : owner.index;
    return refined(
        used, new Expr(Op.EXTENDED, Space.ANY, used.name, place, operands.toArray(new Expr[0])));
  }

  /** Limits a use to what has this many type parameters. */
  public Expr withArity(Expr used, int arity) {
    return refined(used, new Expr(Op.ARITY, Space.ANY, used.name, arity, used));
  }

  /** Says which member follows a use; see {@link Op#QUALIFIER}. */
  public Expr qualifying(Expr used, String member) {
    return refined(used, new Expr(Op.QUALIFIER, Space.ANY, member, 0, used));
  }

  /** Says that a use's receiver is constant; see {@link Op#OF_CONSTANT}. */
  public Expr ofConstant(Expr used) {
    return refined(used, new Expr(Op.OF_CONSTANT, Space.ANY, used.name, 0, used));
  }

  private static Expr refined(Expr used, Expr refined) {
    refined.use = used.use;
    if (used.use != null) {
      used.use.whole = refined;
    }
    return refined;
  }

  private Expr record(String name, int offset, Expr subject, Role role) {
    if (!name.isEmpty()) {
      subject.use = new PendingUse(name, offset, this, subject, role);
      facts.uses.add(subject.use);
    }
    return subject;
  }

  private Variable variable(String name, int offset, Sort sort) {
    variables = variables == null ? new HashMap<>() : variables;
    Variable variable = variables.get(name);
    if (variable == null) {
      variable = new Variable(name, this, sort, offset);
      variables.put(name, variable);
      facts.variables.add(variable);
    } else if (facts.keepsLocals() && offset != variable.offset) {
      variable.uses.add(offset);
    }
    return variable;
  }

  @Nullable Variable find(String name, int place, Space space) {
    for (Scope scope = this; scope != null; scope = scope.outer) {
      Variable variable = scope.variables == null ? null : scope.variables.get(name);
      if (variable != null
          && (variable.sort != Sort.VALUE || space.seesVariables())
          && (facts.hoistsLocals || variable.visibleFrom <= place)) {
        return variable;
      }
    }
    return null;
  }

  /** What a variable that is visible from here holds at a place. */
  Expr valueOf(Variable variable, int place) {
    for (Scope scope = this; scope != variable.scope.outer && scope != null; scope = scope.outer) {
      List<Assignment> found =
          scope.narrowings == null ? null : scope.narrowings.get(variable.name);
      for (int i = found == null ? -1 : found.size() - 1; found != null && i >= 0; i--) {
        if (found.get(i).from() <= place && place < found.get(i).to()) {
          return found.get(i).value();
        }
      }
    }
    return variable.valueAt(place);
  }
}
