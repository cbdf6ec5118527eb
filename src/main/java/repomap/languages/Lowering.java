package repomap.languages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import repomap.model.Expressions;
import repomap.model.IntSet;
import repomap.model.Op;
import repomap.model.Space;
import repomap.model.Symbol;

/**
 * Turns an extractor's {@link Expr} objects into one {@link Expressions} table: locals give way to
 * their values, what is built on the unknown becomes unknown, and equal expressions become one.
 */
final class Lowering {
  static final int NOT_YET = -1;

  /** Far past what the resolver follows; it bounds the recursion along chains of locals. */
  private static final int MAX_DEPTH = 1_000;

  private static final int MAX_ALTERNATIVES = 12;

  private byte[] codes = new byte[256];
  private String[] names = new String[256];
  private int[] numbers = new int[256];
  private int[] operandEnds = new int[256];
  private int[] hashes = new int[256];
  private int[] operands = new int[256];
  private int size = 1;

  /** An open-addressed set of the expressions so far; 0 is a free slot. */
  private int[] slots = new int[512];

  private int depth;

  Lowering() {
    names[Expressions.UNKNOWN] = "";
  }

  List<Integer> lower(List<Expr> exprs) {
    List<Integer> lowered = new ArrayList<>(exprs.size());
    for (Expr expr : exprs) {
      lowered.add(lower(expr));
    }
    return List.copyOf(lowered);
  }

  int lower(Expr expr) {
    // The two constants are shared between threads, so they are never marked.
    if (expr.op == Op.UNKNOWN || depth > MAX_DEPTH) {
      return Expressions.UNKNOWN;
    }
    if (expr.op == Op.NOTHING) {
      return intern(expr, 0, new int[0]);
    }
    if (expr.lowered == NOT_YET) {
      expr.lowered = Expressions.UNKNOWN; // what a local that is defined by itself sees
      depth++;
      expr.lowered = expr.scope == null ? lowerOperation(expr) : lowerName(expr, expr.scope);
      depth--;
    }
    return expr.lowered;
  }

  private int lowerName(Expr name, Scope scope) {
    Variable variable = scope.find(name.name, name.number, name.space);
    if (variable != null) {
      return lower(scope.valueOf(variable, name.number));
    }
    Definition owner = scope.owner();
    return intern(name, owner == null ? Symbol.FILE : owner.index, new int[0]);
  }

  private int lowerOperation(Expr expr) {
    if (expr.op == Op.UNION || expr.op == Op.FIRST) {
      return lowerChoice(expr);
    }
    int[] lowered = new int[expr.operands.length];
    for (int i = 0; i < lowered.length; i++) {
      lowered[i] = lower(expr.operands[i]);
      if (i == 0
          && lowered[0] == Expressions.UNKNOWN
          && expr.op != Op.TUPLE
          && expr.op != Op.NAMED) {
        return Expressions.UNKNOWN;
      }
    }
    return intern(expr, expr.number, lowered);
  }

  private int lowerChoice(Expr choice) {
    int[] distinct = new int[Math.min(choice.operands.length, MAX_ALTERNATIVES)];
    int count = 0;
    boolean onlyNothing = choice.operands.length > 0;
    for (int i = 0; i < choice.operands.length && count < distinct.length; i++) {
      int lowered = lower(choice.operands[i]);
      boolean nothing = codes[lowered] == Expressions.code(Op.NOTHING, Space.ANY);
      onlyNothing &= nothing;
      boolean wanted = lowered != Expressions.UNKNOWN && !nothing;
      for (int j = 0; j < count; j++) {
        wanted &= distinct[j] != lowered;
      }
      if (wanted) {
        distinct[count++] = lowered;
      }
    }
    if (count == 0) {
      return onlyNothing ? lower(Expr.NOTHING) : Expressions.UNKNOWN;
    }
    return count == 1 ? distinct[0] : intern(choice, 0, Arrays.copyOf(distinct, count));
  }

  private int intern(Expr expr, int number, int[] lowered) {
    byte code = Expressions.code(expr.op, expr.space);
    int hash =
        ((expr.name.hashCode() * 31 + code) * 8191 + number) * 524_287 + Arrays.hashCode(lowered);
    int slot = firstSlot(hash);
    for (int known; (known = slots[slot]) != 0; slot = (slot + 1) & (slots.length - 1)) {
      if (hashes[known] == hash
          && codes[known] == code
          && numbers[known] == number
          && names[known].equals(expr.name)
          && Arrays.equals(
              operands, operandEnds[known - 1], operandEnds[known], lowered, 0, lowered.length)) {
        return known;
      }
    }
    int from = operandEnds[size - 1];
    if (from + lowered.length > operands.length) {
      operands = Arrays.copyOf(operands, (from + lowered.length) * 2);
    }
    System.arraycopy(lowered, 0, operands, from, lowered.length);
    codes[size] = code;
    names[size] = expr.name;
    numbers[size] = number;
    operandEnds[size] = from + lowered.length;
    hashes[size] = hash;
    slots[slot] = size++;
    if (size == codes.length) {
      grow();
    }
    return size - 1;
  }

  private int firstSlot(int hash) {
    return IntSet.firstSlot(hash, slots.length);
  }

  private void grow() {
    codes = Arrays.copyOf(codes, size * 2);
    names = Arrays.copyOf(names, size * 2);
    numbers = Arrays.copyOf(numbers, size * 2);
    operandEnds = Arrays.copyOf(operandEnds, size * 2);
    hashes = Arrays.copyOf(hashes, size * 2);
    slots = new int[size * 4];
    for (int known = 1; known < size; known++) {
      int slot = firstSlot(hashes[known]);
      while (slots[slot] != 0) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = known;
    }
  }

  Expressions finish() {
    return new Expressions(
        Arrays.copyOf(codes, size),
        Arrays.copyOf(names, size),
        Arrays.copyOf(numbers, size),
        Arrays.copyOf(operandEnds, size),
        Arrays.copyOf(operands, operandEnds[size - 1]));
  }
}
