package repomap.symdb;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import repomap.clang.CompileCommand;
import repomap.clang.CompileErrors;
import repomap.clang.Freshness;
import repomap.clang.InputFile;
import repomap.clang.UnitInputs;
import repomap.sqlite.Database;
import repomap.symdb.preprocessor.MacroUse;
import repomap.symdb.preprocessor.ResultToken;

/**
 * Adds and removes units within one transaction. A token's class depends on every unit that reads
 * its file, so the tokens of the files concerned are written once, by {@link #finish}.
 */
final class UnitWriter {
  /** Values of {@code iFile.hasError}. */
  static final int COMPILE_ERRORS = 1;

  static final int FAILED = 2;

  private final Database database;
  private final Map<InputFile, Long> fileIds = new HashMap<>();
  private final Map<Long, Long> textChecksums = new HashMap<>();
  private final Map<Long, Map<Variant, Long>> macroIds = new HashMap<>();
  private final Set<Long> touchedFiles = new TreeSet<>();
  private boolean changed;
  private long lastMacroId;
  private long lastMacroTokenId;

  private record Variant(long leader, long checksum) {}

  UnitWriter(Database database) {
    this.database = database;
    lastMacroId = database.number("SELECT max(id) FROM MacroDescription");
    lastMacroTokenId = database.number("SELECT max(id) FROM MacroToken");
  }

  /** What tells one way of compiling a file from another. */
  static String key(CompileCommand command) {
    return command.directory() + "\n" + String.join("\n", command.flags());
  }

  void remove(long unit) {
    touchedFiles.addAll(
        database.query(
            "SELECT fileID FROM UnitFile WHERE iFileID = ?", row -> row.getLong(1), unit));
    database.update("DELETE FROM iFile WHERE id = ?", unit);
    changed = true;
  }

  void addFailed(CompileCommand command, String reason, UnitInputs inputs) {
    addUnit(command, FAILED, new CompileErrors(0, reason, ""), inputs);
  }

  void add(CompileCommand command, UnitReport report) {
    int hasError = report.errors().count() > 0 ? COMPILE_ERRORS : 0;
    long unit = addUnit(command, hasError, report.errors(), report.inputs());
    report.files().forEach(this::fileId);
    for (InputFile header : report.files().subList(1, report.files().size())) {
      database.batch("INSERT INTO FileDependence VALUES (NULL, ?, ?)", unit, fileId(header));
    }
    for (Map.Entry<InputFile, Set<InputFile>> from : report.includes().entrySet()) {
      for (InputFile header : from.getValue()) {
        database.batch(
            "INSERT OR IGNORE INTO Include VALUES (?, ?, ?)",
            unit,
            fileId(from.getKey()),
            fileId(header));
      }
    }
    report.userFiles().forEach(file -> addFile(unit, file, command.isCpp()));
    for (UnitReport.VirtualMethod method : report.methods()) {
      for (String base : method.baseKeys().isEmpty() ? List.of("") : method.baseKeys()) {
        database.batch(
            "INSERT INTO VirtualMethod VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
            unit,
            method.key(),
            base,
            method.className(),
            method.name(),
            method.signature(),
            method.isPure(),
            fileId(method.file()),
            method.line());
      }
    }
  }

  /** Drops what no unit reads any more, and classifies the tokens of the files that are left. */
  void finish() {
    for (long file : touchedFiles) {
      database.update(
          "DELETE FROM MacroDescription WHERE leaderchTokenID BETWEEN ? AND ?"
              + " AND NOT EXISTS (SELECT 1 FROM UnitMacro WHERE macroID = id)",
          TokenWriter.id(file, 0),
          TokenWriter.id(file, -1));
      database.update(
          "DELETE FROM Source WHERE fileID = ?1"
              + " AND NOT EXISTS (SELECT 1 FROM UnitFile WHERE fileID = ?1)",
          file);
      TokenWriter.rewrite(database, file);
    }
    if (changed) {
      database.execute(
          "DELETE FROM chFile WHERE id NOT IN (SELECT mainFileID FROM iFile)"
              + " AND NOT EXISTS (SELECT 1 FROM FileDependence WHERE hID = chFile.id)"
              + " AND id NOT IN (SELECT hID FROM Include)");
    }
  }

  private long addUnit(
      CompileCommand command, int hasError, CompileErrors errors, UnitInputs inputs) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      inputs.write(new DataOutputStream(bytes));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    changed = true;
    return database.number(
        "INSERT INTO iFile VALUES (NULL, ?, ?, ?, ?, ?, ?, ?) RETURNING id",
        fileId(new InputFile(command.file(), command.file(), false)),
        hasError,
        errors.count(),
        errors.first(),
        errors.missingLibraryHeader(),
        key(command),
        bytes.toByteArray());
  }

  /** A file is a system header only while every unit finds it as one. */
  private long fileId(InputFile file) {
    return fileIds.computeIfAbsent(
        file,
        unused ->
            database.number(
                "INSERT INTO chFile VALUES (NULL, ?1, ?2, ?3) ON CONFLICT (fullName) DO UPDATE SET"
                    + " mtime = ?2,"
                    + " sysHeader = ?3 AND NOT EXISTS (SELECT 1 FROM UnitFile WHERE fileID = id)"
                    + " RETURNING id",
                file.path(),
                new File(file.path()).lastModified() / 1000,
                file.system()));
  }

  private void addFile(long unit, UnitReport.UserFile file, boolean isCpp) {
    long id = fileId(file.file());
    touchedFiles.add(id);
    storeText(id, file.text());
    database.update("UPDATE Source SET isCpp = 1 WHERE fileID = ? AND ? AND NOT isCpp", id, isCpp);
    UnitReport.Counts counts = file.counts();
    database.batch(
        "INSERT OR IGNORE INTO UnitFile VALUES (?, ?, ?, ?, ?, ?, ?)",
        unit,
        id,
        file.preprocessed().readings(),
        counts.functions(),
        counts.variables(),
        counts.branches(),
        counts.macros());
    file.preprocessed()
        .taken()
        .forEach(
            (start, times) ->
                database.batch(
                    "INSERT OR IGNORE INTO UnitIfdef VALUES (?, ?, ?, ?)", unit, id, start, times));
    file.preprocessed()
        .uses()
        .forEach(
            (use, times) ->
                database.batch(
                    "INSERT OR IGNORE INTO UnitMacro VALUES (?, ?, ?)",
                    unit,
                    macroId(id, use),
                    times));
  }

  /** Macro uses are placed by offset, so those found in another text of the file must go. */
  private void storeText(long file, byte[] text) {
    Long checksum = Freshness.checksum(text);
    if (!checksum.equals(textChecksums.put(file, checksum))
        && database.number("SELECT text = ? FROM Source WHERE fileID = ?", text, file) == 0) {
      database.update("INSERT OR REPLACE INTO Source VALUES (?, 0, ?)", file, text);
      database.update(
          "DELETE FROM MacroDescription WHERE leaderchTokenID BETWEEN ? AND ?",
          TokenWriter.id(file, 0),
          TokenWriter.id(file, -1));
      macroIds.remove(file);
    }
  }

  private long macroId(long file, MacroUse use) {
    Variant variant = new Variant(TokenWriter.id(file, use.start()), checksum(use));
    return macroIds
        .computeIfAbsent(file, this::storedMacros)
        .computeIfAbsent(variant, unused -> addMacro(variant, use));
  }

  private Map<Variant, Long> storedMacros(long file) {
    Map<Variant, Long> stored = new HashMap<>();
    database
        .query(
            "SELECT leaderchTokenID, checksum, id FROM MacroDescription"
                + " WHERE leaderchTokenID BETWEEN ? AND ?",
            row -> Map.entry(new Variant(row.getLong(1), row.getLong(2)), row.getLong(3)),
            TokenWriter.id(file, 0),
            TokenWriter.id(file, -1))
        .forEach(entry -> stored.put(entry.getKey(), entry.getValue()));
    return stored;
  }

  private long addMacro(Variant variant, MacroUse use) {
    database.batch(
        "INSERT INTO MacroDescription VALUES"
            + " (?, ?, ?, ?, ?, ?, ?, ?, (SELECT id FROM chFile WHERE fullName = ?), ?, ?)",
        ++lastMacroId,
        variant.leader(),
        use.tokenCount(),
        use.result().size(),
        lastMacroTokenId + 1,
        use.name(),
        use.end(),
        use.system(),
        use.definitionFile(),
        use.definitionLine(),
        variant.checksum());
    for (ResultToken token : use.result()) {
      database.batch(
          "INSERT INTO MacroToken VALUES (?, ?, ?)",
          ++lastMacroTokenId,
          token.flags(),
          token.text());
    }
    return lastMacroId;
  }

  private static long checksum(MacroUse use) {
    StringBuilder text = new StringBuilder(use.definitionFile());
    text.append('\0').append(use.definitionLine()).append(use.system()).append(use.end());
    use.result().forEach(token -> text.append('\0').append(token.flags()).append(token.text()));
    return Freshness.checksum(text.toString().getBytes(StandardCharsets.UTF_8));
  }
}
