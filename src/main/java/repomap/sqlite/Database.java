package repomap.sqlite;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import repomap.model.InputException;
import repomap.source.Resources;

/**
 * One open SQLite file. Values always travel as parameters, never in the text of a statement. A
 * failure is an {@link InputException} that names the file, with the driver's error as its cause.
 */
public final class Database implements AutoCloseable {
  private static final int BATCH_ROWS = 4096;

  /** Another repomap may hold the file for as long as it takes to parse a project. */
  private static final int BUSY_MILLIS = 600_000;

  private static final Set<Integer> DAMAGE =
      Set.of(
          SQLiteErrorCode.SQLITE_ERROR.code,
          SQLiteErrorCode.SQLITE_CORRUPT.code,
          SQLiteErrorCode.SQLITE_NOTADB.code);

  /** Makes a value of the current row. */
  @FunctionalInterface
  public interface Row<T> {
    T read(ResultSet row) throws SQLException;
  }

  /** Does something with the current row. */
  @FunctionalInterface
  public interface RowAction {
    void accept(ResultSet row) throws SQLException;
  }

  private final String name;
  private final Connection connection;
  private final Map<String, PreparedStatement> statements = new HashMap<>();
  private final Set<PreparedStatement> batched = new LinkedHashSet<>();
  private int batchedRows;

  private Database(String name, String address) {
    this.name = name;
    SQLiteConfig config = new SQLiteConfig();
    config.setBusyTimeout(BUSY_MILLIS);
    config.setGetGeneratedKeys(false);
    try {
      connection = config.createConnection("jdbc:sqlite:" + address);
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  /** Opens or creates the file. As a URI, its name cannot be mistaken for driver options. */
  public static Database open(Path file) {
    return new Database(file.toString(), file.toAbsolutePath().toUri().toASCIIString());
  }

  /** A database that is gone when it is closed. */
  public static Database temporary() {
    return new Database("the temporary database", ":memory:");
  }

  /** Runs statements that take no values and whose rows nobody wants. */
  public void execute(String sql) {
    try (Statement statement = connection.createStatement()) {
      flush();
      statement.executeUpdate(sql);
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  /** Runs the statements in a resource beside the class. */
  public void runScript(Class<?> owner, String resource) {
    execute(Resources.text(owner, resource));
  }

  /** Does all of the work or none of it, as the only writer. */
  public void inTransaction(Runnable work) {
    execute("BEGIN IMMEDIATE");
    try {
      work.run();
    } catch (RuntimeException e) {
      batched.clear();
      try {
        execute("ROLLBACK");
      } catch (InputException alreadyRolledBack) {
        e.addSuppressed(alreadyRolledBack);
      }
      throw e;
    }
    execute("COMMIT");
  }

  /** Changes rows now. */
  public void update(String sql, @Nullable Object... values) {
    try {
      flush();
      bind(sql, values).executeUpdate();
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  /** Changes rows before the next query or update, in no set order with other batches. */
  public void batch(String sql, @Nullable Object... values) {
    try {
      PreparedStatement statement = bind(sql, values);
      statement.addBatch();
      batched.add(statement);
      if (++batchedRows == BATCH_ROWS) {
        flush();
      }
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  public <T> List<T> query(String sql, Row<T> reader, @Nullable Object... values) {
    List<T> all = new ArrayList<>();
    forEach(sql, row -> all.add(reader.read(row)), values);
    return all;
  }

  public void forEach(String sql, RowAction action, @Nullable Object... values) {
    try {
      flush();
      try (ResultSet rows = bind(sql, values).executeQuery()) {
        while (rows.next()) {
          action.accept(rows);
        }
      }
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  /** The first column of the first row; 0 if there is no row. */
  public long number(String sql, @Nullable Object... values) {
    List<Long> numbers = query(sql, row -> row.getLong(1), values);
    return numbers.isEmpty() ? 0 : numbers.get(0);
  }

  private PreparedStatement bind(String sql, @Nullable Object... values) throws SQLException {
    PreparedStatement statement = statements.get(sql);
    if (statement == null) {
      statement = connection.prepareStatement(sql);
      statements.put(sql, statement);
    }
    for (int i = 0; i < values.length; i++) {
      statement.setObject(i + 1, values[i]);
    }
    return statement;
  }

  private void flush() throws SQLException {
    for (PreparedStatement statement : batched) {
      statement.executeBatch();
    }
    batched.clear();
    batchedRows = 0;
  }

  /** Whether this failure says that the file is not what SQLite or our schema expects. */
  public static boolean isDamage(InputException failure) {
    return failure.getCause() instanceof SQLException cause
        && DAMAGE.contains(cause.getErrorCode() & 0xff);
  }

  private InputException failure(SQLException e) {
    return new InputException(name + ": " + e.getMessage(), e);
  }

  @Override
  public void close() {
    try {
      connection.close();
    } catch (SQLException e) {
      throw failure(e);
    }
  }
}
