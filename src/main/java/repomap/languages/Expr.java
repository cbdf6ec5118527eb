package repomap.languages;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import repomap.model.Op;
import repomap.model.Space;
import repomap.model.Symbol;

/**
 * An expression while a file is being extracted; see {@link Op} for what each means.
 *
 * <p>A type is written as a value of that type: the annotation {@code Box[Cat]} is {@code
 * box.instance(cat.instance())}. Nothing here records a use: {@link Scope} does that.
 */
public final class Expr {
  private static final Expr[] NO_OPERANDS = {};

  public static final Expr UNKNOWN = leaf(Op.UNKNOWN, "", 0);
  public static final Expr NOTHING = leaf(Op.NOTHING, "", 0);

  final Op op;
  final Space space;
  final String name;
  final int number;
  final Expr[] operands;

  /** For a name, where it stands; {@code number} is then its offset. */
  @Nullable Scope scope;

  /** The use that made it, which a call of it turns into a call. */
  @Nullable PendingUse use;

  /** Its index in the finished table, once {@link Lowering} has been here. */
  int lowered = Lowering.NOT_YET;

  Expr(Op op, Space space, String name, int number, Expr... operands) {
    this.op = op;
    this.space = space;
    this.name = name;
    this.number = number;
    this.operands = operands;
  }

  static Expr leaf(Op op, String name, int number) {
    return new Expr(op, Space.ANY, name, number, NO_OPERANDS);
  }

  /** A class or function of the prelude. */
  public static Expr builtin(String name) {
    return leaf(Op.BUILTIN, name, 0);
  }

  /**
   * The prelude's class of this name, or else one without members that stands for the library's:
   * enough to tell overloads apart. Other library classes may extend such a class and the prelude's
   * interfaces, but not the prelude's classes.
   */
  public static Expr libraryType(String name) {
    return leaf(Op.BUILTIN, name, 1);
  }

  /** The class that every value is an instance of, such as Java's {@code Object}. */
  public static Expr anyType() {
    return libraryType(Symbol.ANY_TYPE);
  }

  /** The global namespace. */
  public static Expr root() {
    return leaf(Op.ROOT, "", 0);
  }

  /** An unknown number of arguments. */
  public static Expr spread() {
    return leaf(Op.SPREAD, "", 0);
  }

  /** Any of these; also serves for an intersection, whose members are found the same way. */
  public static Expr union(List<Expr> alternatives) {
    return alternatives.size() == 1 ? alternatives.get(0) : of(Op.UNION, alternatives);
  }

  /** The first of these of which anything is known. */
  public static Expr first(Expr... choices) {
    return of(Op.FIRST, Arrays.asList(choices));
  }

  public static Expr tuple(List<Expr> items) {
    return of(Op.TUPLE, items);
  }

  private static Expr of(Op op, List<Expr> operands) {
    return new Expr(op, Space.ANY, "", 0, operands.toArray(NO_OPERANDS));
  }

  public boolean isUnknown() {
    return op == Op.UNKNOWN;
  }

  public Expr member(String member) {
    return member(member, Space.ANY);
  }

  public Expr member(String member, Space memberSpace) {
    return apply(Op.MEMBER, memberSpace, member, 0, List.of());
  }

  /** The result of calling or constructing this. */
  public Expr call(List<Expr> arguments) {
    return apply(Op.CALL, Space.ANY, "", 0, arguments);
  }

  /** The result of an operator or protocol method, such as {@code __getitem__}. */
  public Expr invoke(String method, Expr... arguments) {
    return apply(Op.INVOKE, Space.CALLEE, method, 0, Arrays.asList(arguments));
  }

  /** This as an argument passed by name. */
  public Expr named(String parameter) {
    return new Expr(Op.NAMED, Space.ANY, parameter, 0, this);
  }

  /** A value of the type that this names, given a value of each type argument. */
  public Expr instance(Expr... typeArguments) {
    return instance(Arrays.asList(typeArguments));
  }

  public Expr instance(List<Expr> typeArguments) {
    return apply(Op.INSTANCE, Space.ANY, "", 0, typeArguments);
  }

  /** The class of this value. */
  public Expr typeOf() {
    return apply(Op.TYPE_OF, Space.ANY, "", 0, List.of());
  }

  /** That item of this tuple; any item for a negative index; unknown if this is no tuple. */
  public Expr item(int index) {
    return apply(Op.ITEM, Space.ANY, "", index, List.of());
  }

  /** What this callee expects as the argument that follows these. */
  public Expr expectedAfter(List<Expr> earlierArguments) {
    return apply(Op.EXPECTED, Space.ANY, "", 0, earlierArguments);
  }

  /** What this callee expects as the argument of this name, after these. */
  public Expr expectedAs(String parameter, List<Expr> earlierArguments) {
    return apply(Op.EXPECTED, Space.ANY, parameter, 0, earlierArguments);
  }

  /**
   * What this function receives as a parameter. An untyped lambda's parameters are {@code
   * callee.expectedAfter(earlier).parameter(i)}.
   */
  public Expr parameter(int index) {
    return apply(Op.PARAMETER, Space.ANY, "", index, List.of());
  }

  private Expr apply(Op outer, Space outerSpace, String outerName, int index, List<Expr> others) {
    if (op == Op.UNKNOWN) {
      return UNKNOWN;
    }
    Expr[] all = new Expr[others.size() + 1];
    all[0] = this;
    for (int i = 1; i < all.length; i++) {
      all[i] = others.get(i - 1);
    }
    return new Expr(outer, outerSpace, outerName, index, all);
  }
}
