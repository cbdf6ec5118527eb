package repomap.symdb;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import repomap.sqlite.Database;
import repomap.symdb.preprocessor.LexedFile;
import repomap.symdb.preprocessor.LexedFile.Branch;
import repomap.symdb.preprocessor.Lexeme;

/** One of the user's files as the database has it: its text, and what each unit made of it. */
final class StoredFile {
  /** A macro use with one of its results, and the readings that gave that result. */
  record Use(
      long id,
      String name,
      int start,
      int end,
      boolean system,
      String definitionFile,
      int definitionLine,
      Tally readings) {}

  private final LexedFile source;
  private final Tally readings = new Tally();
  private final Map<Integer, Tally> taken = new HashMap<>();
  private final List<Use> uses = new ArrayList<>();
  private final List<Tally> live = new ArrayList<>();

  private StoredFile(LexedFile source) {
    this.source = source;
  }

  /** Empty for a file that no unit reads, or reads only as a system header. */
  static Optional<StoredFile> load(Database database, long id) {
    return database
        .query(
            "SELECT text, isCpp FROM Source WHERE fileID = ?",
            row -> new StoredFile(new LexedFile(orEmpty(row.getBytes(1)), row.getBoolean(2))),
            id)
        .stream()
        .findFirst()
        .map(file -> file.fill(database, id));
  }

  private static byte[] orEmpty(byte @Nullable [] text) {
    return text == null ? new byte[0] : text;
  }

  private StoredFile fill(Database database, long id) {
    database.forEach(
        "SELECT iFileID, readings FROM UnitFile WHERE fileID = ?",
        row -> readings.add(row.getLong(1), row.getInt(2)),
        id);
    database.forEach(
        "SELECT startOffset, iFileID, taken FROM UnitIfdef WHERE fileID = ?",
        row ->
            taken
                .computeIfAbsent(row.getInt(1), start -> new Tally())
                .add(row.getLong(2), row.getInt(3)),
        id);
    database.forEach(
        "SELECT d.id, name, leaderchTokenID & 0xffffffff, endOffset, sysMacro,"
            + " coalesce(fullName, ''), definitionLine, iFileID, times"
            + " FROM MacroDescription d JOIN UnitMacro ON macroID = d.id"
            + " LEFT JOIN chFile f ON f.id = definitionFileID"
            + " WHERE leaderchTokenID BETWEEN ? AND ? ORDER BY leaderchTokenID, d.id",
        row -> {
          if (uses.isEmpty() || uses.get(uses.size() - 1).id() != row.getLong(1)) {
            uses.add(
                new Use(
                    row.getLong(1),
                    row.getString(2),
                    row.getInt(3),
                    row.getInt(4),
                    row.getBoolean(5),
                    row.getString(6),
                    row.getInt(7),
                    new Tally()));
          }
          uses.get(uses.size() - 1).readings().add(row.getLong(8), row.getInt(9));
        },
        TokenWriter.id(id, 0),
        TokenWriter.id(id, -1));
    findLiveReadings();
    return this;
  }

  private void findLiveReadings() {
    List<Branch> branches = source.branches();
    Deque<Branch> around = new ArrayDeque<>();
    int next = 0;
    for (Lexeme lexeme : source.lexemes()) {
      while (next < branches.size() && branches.get(next).start() <= lexeme.offset()) {
        around.push(branches.get(next++));
      }
      while (!around.isEmpty() && around.element().end() <= lexeme.offset()) {
        around.pop();
      }
      live.add(around.isEmpty() ? readings : taken(around.element()));
    }
  }

  LexedFile source() {
    return source;
  }

  /** Every reading of the file. */
  Tally readings() {
    return readings;
  }

  /** The readings that did not skip the branch. */
  Tally taken(Branch branch) {
    return taken.computeIfAbsent(branch.start(), start -> new Tally());
  }

  /** The readings that did not skip the lexeme at this index. */
  Tally live(int index) {
    return live.get(index);
  }

  /** By offset; the results of one use are neighbours. */
  List<Use> uses() {
    return uses;
  }

  /** The text between two offsets, with line feeds for line ends and no byte-order mark. */
  String text(int start, int end) {
    String text = new String(source.text(), start, end - start, StandardCharsets.UTF_8);
    String unmarked = start == 0 && text.startsWith("\ufeff") ? text.substring(1) : text;
    return unmarked.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** {@code line:column}, the column in characters. */
  String position(int offset) {
    int line = source.lineOf(offset);
    String before = text(source.lineStart(line), offset);
    return line + ":" + (before.codePointCount(0, before.length()) + 1);
  }
}
