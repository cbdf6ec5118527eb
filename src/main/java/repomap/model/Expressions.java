package repomap.model;

import java.util.Arrays;
import java.util.List;

/**
 * A file's expressions, in columns. An expression is its index; its operands come before it, and
 * equal expressions are stored once.
 */
public final class Expressions {
  /** The index of {@link Op#UNKNOWN} in every table. */
  public static final int UNKNOWN = 0;

  private static final Op[] OPS = Op.values();
  private static final Space[] SPACES = Space.values();
  private static final int SPACE_BITS = 3;

  private final byte[] codes;
  private final String[] names;
  private final int[] numbers;
  private final int[] operandEnds;
  private final int[] operands;

  /** Takes the arrays over. Expression i's operands end at {@code operandEnds[i]}. */
  public Expressions(
      byte[] codes, String[] names, int[] numbers, int[] operandEnds, int[] operands) {
    this.codes = codes;
    this.names = names;
    this.numbers = numbers;
    this.operandEnds = operandEnds;
    this.operands = operands;
  }

  /**
   * This table with two more expressions for each member, the second of which is what the bases of
   * its class have under its name.
   */
  public Expressions withInherited(List<Symbol> members) {
    int size = size() + 2 * members.size();
    Expressions more =
        new Expressions(
            Arrays.copyOf(codes, size),
            Arrays.copyOf(names, size),
            Arrays.copyOf(numbers, size),
            Arrays.copyOf(operandEnds, size),
            Arrays.copyOf(operands, firstOperand(size()) + members.size()));
    int next = size();
    for (Symbol member : members) {
      int operand = more.firstOperand(next);
      more.operands[operand] = next;
      more.set(next++, code(Op.SUPER, Space.ANY), "", member.parent(), operand);
      more.set(next++, code(Op.MEMBER, Space.VALUE), member.name(), 0, operand + 1);
    }
    return more;
  }

  private void set(int expression, byte code, String name, int number, int operandEnd) {
    codes[expression] = code;
    names[expression] = name;
    numbers[expression] = number;
    operandEnds[expression] = operandEnd;
  }

  /** Packs an operation and a space into one byte. */
  public static byte code(Op op, Space space) {
    return (byte) (op.ordinal() << SPACE_BITS | space.ordinal());
  }

  public byte code(int expression) {
    return codes[expression];
  }

  public int size() {
    return codes.length;
  }

  public Op op(int expression) {
    return OPS[(codes[expression] & 0xff) >>> SPACE_BITS];
  }

  public Space space(int expression) {
    return SPACES[codes[expression] & ((1 << SPACE_BITS) - 1)];
  }

  public String name(int expression) {
    return names[expression];
  }

  public int number(int expression) {
    return numbers[expression];
  }

  public int operandCount(int expression) {
    return operandEnds[expression] - firstOperand(expression);
  }

  public int operand(int expression, int index) {
    return operands[firstOperand(expression) + index];
  }

  private int firstOperand(int expression) {
    return expression == 0 ? 0 : operandEnds[expression - 1];
  }
}
