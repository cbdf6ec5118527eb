package repomap.symdb;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import repomap.clang.CompileCommand;
import repomap.clang.CompileErrors;
import repomap.clang.Freshness;
import repomap.clang.Outcome;
import repomap.clang.RealPaths;
import repomap.clang.SourceNames;
import repomap.clang.UnitInputs;
import repomap.clang.UnitLog;
import repomap.clang.WorkerPool;
import repomap.sqlite.Database;

/** Brings the wanted units up to date, parsing only those whose flags or inputs have changed. */
final class Updater {
  private final Database database;
  private final Path root;
  private final WorkerPool workers;
  private final UnitLog log;
  private int parsed;

  private record Identity(String file, String command) {}

  private record Stored(long id, Identity identity, boolean failed, boolean isCurrent) {}

  Updater(Database database, Path root, WorkerPool workers, UnitLog log) {
    this.database = database;
    this.root = root;
    this.workers = workers;
    this.log = log;
  }

  /** How many units this has parsed so far. */
  int parsed() {
    return parsed;
  }

  /**
   * Any other unit stays while it is current, so that no answer ever rests on an old one.
   *
   * @param retry whether to parse a failed unit again though nothing has changed
   */
  void update(Planner planner, List<Path> wanted, boolean retry) {
    List<CompileCommand> commands = planner.commands(wanted);
    Map<Identity, CompileCommand> missing = new LinkedHashMap<>();
    commands.forEach(own -> missing.put(new Identity(own.file(), UnitWriter.key(own)), own));
    Set<String> files = new HashSet<>();
    commands.forEach(command -> files.add(command.file()));
    UnitWriter writer = new UnitWriter(database);
    for (Stored unit : stored()) {
      boolean keep = unit.isCurrent() && !(retry && unit.failed());
      if (!keep
          || (files.contains(unit.identity().file()) && missing.remove(unit.identity()) == null)) {
        writer.remove(unit.id());
      }
    }
    parse(planner, List.copyOf(missing.values()), writer);
    dropHeadersNowIncluded(writer);
    writer.finish();
    report(files);
  }

  private List<Stored> stored() {
    Freshness freshness = new Freshness();
    return database.query(
        "SELECT u.id, fullName, command, hasError, inputs FROM iFile u"
            + " JOIN chFile f ON f.id = mainFileID",
        row ->
            new Stored(
                row.getLong(1),
                new Identity(row.getString(2), row.getString(3)),
                row.getInt(4) == UnitWriter.FAILED,
                isCurrent(row.getBytes(5), freshness)));
  }

  private static boolean isCurrent(byte @Nullable [] inputs, Freshness freshness) {
    try {
      return inputs != null
          && freshness.holds(
              UnitInputs.read(new DataInputStream(new ByteArrayInputStream(inputs))));
    } catch (IOException damaged) {
      return false;
    }
  }

  private void parse(Planner planner, List<CompileCommand> commands, UnitWriter writer) {
    List<SymdbJob> jobs = new ArrayList<>();
    commands.forEach(command -> jobs.add(new SymdbJob(command, root.toString())));
    int before = parsed;
    workers.runAll(
        jobs,
        (job, outcome) -> {
          if (outcome instanceof Outcome.Done<UnitReport> done) {
            writer.add(job.command(), done.result());
          } else if (outcome instanceof Outcome.Failed<UnitReport> failed) {
            writer.addFailed(job.command(), failed.reason(), planner.likelyInputs(job.command()));
          }
          log.progress(++parsed - before, jobs.size());
        });
  }

  /** A header is a unit of its own only while no other unit includes it. */
  private void dropHeadersNowIncluded(UnitWriter writer) {
    database
        .query(
            "SELECT u.id, fullName FROM iFile u JOIN chFile f ON f.id = mainFileID"
                + " WHERE EXISTS (SELECT 1 FROM UnitFile r JOIN iFile o ON o.id = r.iFileID"
                + " WHERE r.fileID = u.mainFileID AND o.mainFileID != u.mainFileID"
                + " AND NOT EXISTS (SELECT 1 FROM FileDependence WHERE hID = o.mainFileID))",
            row -> Map.entry(row.getLong(1), row.getString(2)))
        .stream()
        .filter(unit -> SourceNames.isHeader(unit.getValue()))
        .forEach(unit -> writer.remove(unit.getKey()));
  }

  private void report(Set<String> files) {
    database.forEach(
        "SELECT fullName, hasError, errorCount, firstError, missingLibraryHeader FROM iFile"
            + " JOIN chFile f ON f.id = mainFileID WHERE hasError ORDER BY fullName",
        row -> {
          String path = RealPaths.display(root, row.getString(1));
          if (!files.contains(row.getString(1))) {
            return;
          } else if (row.getInt(2) == UnitWriter.FAILED) {
            log.failed(path, row.getString(4));
          } else {
            log.parsed(path, new CompileErrors(row.getInt(3), row.getString(4), row.getString(5)));
          }
        });
    log.flush();
  }
}
