package repomap.osy;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import repomap.sqlite.Database;

/** Exports a file as a SQLite database, streaming the nodes. */
public final class OsySqlite {
  private final Database database;
  private final KindNames cursorKinds = KindNames.ofCursors();
  private final KindNames typeKinds = KindNames.ofTypes();

  private OsySqlite(Database database) {
    this.database = database;
  }

  /** Fills {@code target}, which must be absent or empty. */
  public static void export(Path file, Path target) {
    try (OsyReader reader = OsyReader.open(file);
        Database database = Database.open(target)) {
      database.execute("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF");
      database.inTransaction(() -> new OsySqlite(database).fill(reader));
    }
  }

  private void fill(OsyReader reader) {
    database.runScript(OsySqlite.class, "tables.sql");
    OsyTables tables = reader.tables();
    for (int key = 1; key <= tables.files().size(); key++) {
      database.batch("INSERT INTO SourceFiles VALUES (?, ?)", key, tables.file(key));
    }
    for (int key = 0; key < tables.tokens().size(); key++) {
      database.batch("INSERT INTO Tokens VALUES (?, ?)", key, tables.token(key));
    }
    for (int key = 0; key < tables.types().size(); key++) {
      insert(key, tables.types().get(key));
    }
    reader.forEachNode(this::insert);
    for (Map.Entry<Integer, String> kind : cursorKinds.all().entrySet()) {
      database.batch("INSERT INTO CursorKinds VALUES (?, ?)", kind.getKey(), kind.getValue());
    }
    for (Map.Entry<Integer, String> kind : typeKinds.all().entrySet()) {
      database.batch("INSERT INTO TypeKinds VALUES (?, ?)", kind.getKey(), kind.getValue());
    }
    database.runScript(OsySqlite.class, "indexes.sql");
  }

  private void insert(int key, OsyType type) {
    typeKinds.include(type.kind());
    database.batch(
        "INSERT INTO Types VALUES (?, ?, ?, ?, ?)",
        key,
        type.hash(),
        orNull(type.token()),
        type.kind(),
        type.isConst() ? 1 : 0);
    for (int child : type.children()) {
      database.batch("INSERT INTO TypeChildren VALUES (?, ?)", key, child);
    }
  }

  private void insert(OsyNode node, int key) {
    cursorKinds.include(node.kind());
    database.batch(
        "INSERT INTO Nodes VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        key,
        orNull(node.compilingFile()),
        orNull(node.parent()),
        orNull(node.referenced()),
        node.kind(),
        node.flags(),
        orNull(node.type()),
        orNull(node.token()),
        Integer.toUnsignedLong(node.line()),
        Integer.toUnsignedLong(node.column()),
        Integer.toUnsignedLong(node.startOffset()),
        Integer.toUnsignedLong(node.endOffset()),
        orNull(node.sourceFile()));
  }

  private static @Nullable Integer orNull(int key) {
    return key == OsyNode.ABSENT ? null : key;
  }
}
