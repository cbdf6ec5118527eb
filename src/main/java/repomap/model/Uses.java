package repomap.model;

import java.util.function.IntUnaryOperator;

/** A file's uses of names that are not its locals, in source order and in columns. */
public final class Uses {
  /** The ints of one use: line, column, role, enclosing symbol, expression. */
  public static final int COLUMNS = 5;

  private static final Role[] ROLES = Role.values();

  private final String[] names;
  private final int[] rows;

  /** Takes the arrays over. */
  public Uses(String[] names, int[] rows) {
    this.names = names;
    this.rows = rows;
  }

  public int size() {
    return names.length;
  }

  /** The identifier as written. */
  public String name(int use) {
    return names[use];
  }

  public int line(int use) {
    return rows[use * COLUMNS];
  }

  public int column(int use) {
    return rows[use * COLUMNS + 1];
  }

  public Role role(int use) {
    return ROLES[rows[use * COLUMNS + 2]];
  }

  /** The nearest listed symbol around the use, or {@link Symbol#FILE}. */
  public int enclosing(int use) {
    return rows[use * COLUMNS + 3];
  }

  /** The name or member that is used; for a call, the call of it. */
  public int expression(int use) {
    return rows[use * COLUMNS + 4];
  }

  /** These uses, each inside the symbol that the function gives for its index. */
  public Uses withEnclosing(IntUnaryOperator enclosing) {
    int[] changed = rows.clone();
    for (int use = 0; use < size(); use++) {
      changed[use * COLUMNS + 3] = enclosing.applyAsInt(use);
    }
    return new Uses(names, changed);
  }
}
