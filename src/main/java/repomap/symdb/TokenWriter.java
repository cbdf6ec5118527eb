package repomap.symdb;

import java.util.List;
import repomap.sqlite.Database;
import repomap.symdb.preprocessor.LexedFile.Branch;
import repomap.symdb.preprocessor.Lexeme;

/** Writes one file's rows of {@code chToken} and {@code Ifdef}, from what its units made of it. */
final class TokenWriter {
  /** Bits of {@code Ifdef.flag}. */
  private static final int SKIPPED = 1;

  private static final int TAKEN = 2;

  private TokenWriter() {}

  /** A token's id follows from its place, so it outlives the row. Offset -1 is past all others. */
  static long id(long file, int offset) {
    return file << 32 | Integer.toUnsignedLong(offset);
  }

  static void rewrite(Database database, long id) {
    database.update("DELETE FROM chToken WHERE id BETWEEN ? AND ?", id(id, 0), id(id, -1));
    database.update("DELETE FROM Ifdef WHERE fileID = ?", id);
    StoredFile.load(database, id).ifPresent(file -> write(database, id, file));
  }

  private static void write(Database database, long id, StoredFile file) {
    List<Lexeme> lexemes = file.source().lexemes();
    int[] flags = TokenClasses.of(file);
    int[] partners = Brackets.match(file);
    for (int i = 0; i < lexemes.size(); i++) {
      Lexeme lexeme = lexemes.get(i);
      database.batch(
          "INSERT INTO chToken VALUES (?, ?, ?, ?, ?, ?, ?)",
          id(id, lexeme.offset()),
          flags[i],
          lexeme.length(),
          id,
          lexeme.offset(),
          lexeme.line(),
          partners[i] == Brackets.NONE ? null : (Object) lexemes.get(partners[i]).offset());
    }
    for (Branch branch : file.source().branches()) {
      int taken = file.taken(branch).total();
      if (branch.start() < branch.end()) {
        database.batch(
            "INSERT INTO Ifdef VALUES (?, ?, ?, ?, ?, ?)",
            id,
            (taken < file.readings().total() ? SKIPPED : 0) | (taken > 0 ? TAKEN : 0),
            branch.start(),
            branch.end(),
            branch.firstLine(),
            branch.lastLine());
      }
    }
  }
}
