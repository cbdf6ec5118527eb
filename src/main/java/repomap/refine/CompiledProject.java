package repomap.refine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import repomap.clang.Freshness;
import repomap.clang.UnitInputs;
import repomap.clang.UnitLog;
import repomap.clang.WorkerLimits;
import repomap.resolve.Refiner;
import repomap.source.AcDc;
import repomap.source.Failures;
import repomap.source.Listing;
import repomap.source.Stamp;
import repomap.store.StateFile;

/**
 * A project's units, kept up to date from one refresh to the next. While their inputs stand, a
 * refresh only compares stamps: it reads no compilation database and starts no worker.
 */
public final class CompiledProject {
  private static final String LEDGER = "repomap/clang/ledger";

  private final Path root;
  private final StateFile ledgerFile;
  private final List<String> flags;
  private final WorkerLimits limits;
  private final AcDc folder;
  private final VerdictStore verdicts;
  private final OsyFolder osy;
  private Ledger ledger = Ledger.EMPTY;
  private @Nullable Stamp ledgerStamp;
  private @Nullable Refinement refinement;

  /** Why the last update could not use libclang. */
  private Optional<String> refusal = Optional.empty();

  /**
   * @param build differs between builds of repomap, so that none reads another's ledger
   * @param flags added to every unit's own, as far as they are safe
   */
  public CompiledProject(Path root, String build, List<String> flags, WorkerLimits limits) {
    this.root = root;
    this.flags = flags;
    this.limits = limits;
    this.folder = AcDc.of(root);
    this.ledgerFile = new StateFile(folder, LEDGER, "libclang units 1 " + build + " " + root);
    this.verdicts = new VerdictStore(folder);
    this.osy = new OsyFolder(folder);
  }

  /**
   * Parses what has changed. Only a database that cannot be read is an {@link InputException}.
   *
   * @param database null to infer the flags
   * @param writable whether the caller holds the folder's lock
   */
  public Refiner refresh(Listing listing, @Nullable Path database, boolean writable, UnitLog log) {
    loadIfReplaced();
    Freshness freshness = new Freshness();
    List<CompiledUnit> current =
        ledger.units().stream()
            .filter(unit -> freshness.holds(unit.inputs()) && (!writable || osy.has(unit)))
            .toList();
    long key = Plan.key(listing, database, flags, limits);
    if (key != ledger.plan()
        || current.size() < ledger.units().size()
        || !freshness.holds(ledger.planInputs())) {
      update(Plan.of(root, listing, database, flags, log::warn), key, current, writable, log);
    }
    for (CompiledUnit unit : ledger.units()) {
      if (unit.hasFailed()) {
        log.failed(unit.name(), unit.failure());
      }
      log.parsed(unit.name(), unit.errors());
    }
    log.flush();
    refusal.ifPresent(why -> log.warn(why + "; mapping without it"));
    refinement = refinement == null ? new Refinement(ledger, verdicts) : refinement;
    return refinement;
  }

  /**
   * Brings the merged file up to date with the last refresh. The map does not need it, so this can
   * follow its saving. The caller still holds the folder's lock.
   */
  public void merge(UnitLog log) {
    if (osy.hasMerged(ledger)) {
      return;
    }
    try {
      ledger = ledger.withMergedBytes(osy.merge(ledger.units(), log::warn));
      save(ledger, true, log);
    } catch (IOException e) {
      warnUnsaved(e, log);
      ledger = ledger.withMergedBytes(-1);
    }
  }

  /** Makes the next refresh start from nothing. */
  public void discard() {
    ledger = Ledger.EMPTY;
    ledgerStamp = Stamp.of(folder.path(LEDGER));
    refinement = null;
  }

  /** Another process may have brought the folder up to date meanwhile. */
  private void loadIfReplaced() {
    Stamp stamp = Stamp.of(folder.path(LEDGER));
    if (!Objects.equals(stamp, ledgerStamp)) {
      ledger = Objects.requireNonNullElse(ledgerFile.read(Ledger::read), Ledger.EMPTY);
      ledgerStamp = stamp;
      refusal = Optional.empty();
      refinement = null;
    }
  }

  private void update(
      Plan plan, long key, List<CompiledUnit> current, boolean writable, UnitLog log) {
    verdicts.forgetDisk();
    UnitParser parser = new UnitParser(root, limits, plan, verdicts, writable ? osy : null, log);
    refusal =
        parser.run(current, sofar -> save(new Ledger(0, UnitInputs.NONE, sofar, 0), writable, log));
    List<CompiledUnit> units = parser.units();
    boolean isMerged =
        parser.parsed() == 0 && units.size() == ledger.units().size() && osy.hasMerged(ledger);
    long mergedBytes = isMerged ? ledger.mergedBytes() : 0;
    try {
      verdicts.keepOnly(units, writable);
    } catch (IOException e) {
      warnUnsaved(e, log);
    }
    save(new Ledger(refusal.isEmpty() ? key : 0, plan.inputs(), units, mergedBytes), writable, log);
    // What failed is tried again by the next run, but by this process only after a change.
    ledger =
        new Ledger(key, plan.inputs(), units, writable && refusal.isEmpty() ? mergedBytes : -1);
    refinement = null;
  }

  private void warnUnsaved(IOException failure, UnitLog log) {
    log.warn(
        "cannot save libclang's detail in " + folder.path("") + ": " + Failures.cause(failure));
  }

  private void save(Ledger next, boolean writable, UnitLog log) {
    try {
      if (writable && !verdicts.isAllSaved()) {
        throw new IOException("a unit's facts could not be written");
      } else if (writable) {
        ledgerFile.write(next::write);
        ledgerStamp = Stamp.of(folder.path(LEDGER));
      }
    } catch (IOException e) {
      log.warn("cannot save " + folder.path(LEDGER) + ": " + Failures.cause(e));
    }
  }
}
