package repomap.symdb;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import repomap.model.InputException;
import repomap.source.AcDc;
import repomap.source.Failures;
import repomap.sqlite.Database;

/** Opens the database file, creating it or starting it afresh where that is ours to do. */
final class SymdbFile {
  private static final int VERSION = 1;
  private static final String NAME = "symdb.sqlite";

  /** "symd" in ASCII. */
  private static final int APPLICATION_ID = 0x73796d64;

  private static final int HEADER_BYTES = 100;
  private static final int VERSION_AT = 60;
  private static final int APPLICATION_ID_AT = 68;
  private static final List<String> COMPANIONS = List.of("-journal", "-wal", "-shm");

  private SymdbFile() {}

  /** The one under {@code .ac-dc/}, or a temporary one where that cannot be written. */
  static Database openDefault(Path root, boolean afresh, Consumer<String> warnings) {
    try {
      AcDc folder = AcDc.of(root);
      Path file = folder.writable(NAME);
      for (String companion : COMPANIONS) {
        folder.writable(NAME + companion);
      }
      if (!Files.isWritable(file.resolveSibling(""))) {
        throw new IOException(file.resolveSibling("") + " is read-only");
      }
      if (Files.exists(file) && Files.size(file) > 0 && (afresh || version(file) != VERSION)) {
        delete(file);
      }
      return initialised(Database.open(file), root);
    } catch (IOException e) {
      warnings.accept("the symbol database will not be saved: " + Failures.cause(e));
      return initialised(Database.temporary(), root);
    }
  }

  /** The one that the user names. A file that is something else is never touched. */
  static Database open(Path file, Path root) {
    try {
      if (Files.exists(file) && (!Files.isRegularFile(file) || Files.size(file) > 0)) {
        int version = version(file);
        if (version < 0) {
          throw new InputException(file + ": exists, and is not a symbol database of repomap");
        } else if (version != VERSION) {
          delete(file);
        }
      } else if (!Files.isDirectory(file.resolveSibling(""))) {
        throw new InputException(file + ": no such folder");
      }
      return initialised(Database.open(file), root);
    } catch (IOException e) {
      throw new InputException(file + ": " + Failures.cause(e), e);
    }
  }

  /** From SQLite's file header; -1 for a file that is not ours. */
  private static int version(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return -1;
    }
    try (InputStream in = Files.newInputStream(file)) {
      ByteBuffer header = ByteBuffer.wrap(in.readNBytes(HEADER_BYTES));
      boolean isOurs =
          header.limit() == HEADER_BYTES && header.getInt(APPLICATION_ID_AT) == APPLICATION_ID;
      return isOurs ? header.getInt(VERSION_AT) : -1;
    }
  }

  private static void delete(Path file) throws IOException {
    Files.delete(file);
    for (String companion : COMPANIONS) {
      Files.deleteIfExists(Path.of(file + companion));
    }
  }

  private static Database initialised(Database database, Path root) {
    try {
      database.execute("PRAGMA trusted_schema = OFF; PRAGMA cache_size = -65536");
      database.inTransaction(
          () -> {
            if (database.number("PRAGMA user_version") == 0) {
              database.execute(
                  "PRAGMA application_id = "
                      + APPLICATION_ID
                      + "; PRAGMA user_version = "
                      + VERSION);
              database.runScript(SymdbFile.class, "schema.sql");
              database.update(
                  "INSERT INTO ProjectOverview VALUES (?, ?, NULL)", VERSION, root.toString());
            }
          });
      return database;
    } catch (InputException e) {
      database.close();
      throw e;
    }
  }
}
